import type { Browser, CDPSession, Page } from 'playwright-core';
import type {} from './pages/contender.js';
import { median } from './report.js';
import type { Workload } from './workloads.js';

/** One fresh page with a contender and a workload. Times are milliseconds of its main thread's CPU time. */
export class Trial {
  /** What measuring costs when nothing happens. */
  #overhead = 0;

  private constructor(
    readonly page: Page,
    readonly session: CDPSession,
    private readonly workload: Workload,
  ) {}

  /** Closes the page after `use`, or fails once `seconds` have passed. */
  static async run<T>(
    browser: Browser,
    url: string,
    workload: Workload,
    seconds: number,
    use: (trial: Trial) => Promise<T>,
  ): Promise<T> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    let timer: NodeJS.Timeout | undefined;
    const failed = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`Stopped after ${seconds} s`)), seconds * 1000);
      page.on('pageerror', reject);
    });
    try {
      const trial = new Trial(page, await page.context().newCDPSession(page), workload);
      return await Promise.race([failed, trial.#open(url).then(() => use(trial))]);
    } finally {
      clearTimeout(timer);
      await page.close();
    }
  }

  async mount(): Promise<number> {
    const time = await this.#time(() => this.page.evaluate(() => contender.mount()));
    if (this.workload.controls > 0) await this.#checkControls();
    return time;
  }

  /** Puts a query into a document's search at once, and checks that it gives a control to an absent property. */
  async search(query: string, pointer: string): Promise<number> {
    await this.#time(() => this.page.locator('[part~="search"]').focus());
    const time = await this.#time(() => this.page.keyboard.insertText(query));
    await this.page.evaluate((pointer) => contender.focus(pointer), pointer);
    return time;
  }

  /** The median of some key presses, after one that is not counted. */
  async type(count: number): Promise<number> {
    const { typed, controls } = this.workload;
    const { keyboard } = this.page;
    // In a long list of choices a letter may only search, and picking is a second step.
    const searches = controls === 1;
    const before = await this.#focus(typed);
    const times: number[] = [];
    for (let index = 0; index <= count; index++) {
      if (searches) await this.#time(() => keyboard.press('Control+a').then(() => keyboard.press('Backspace')));
      times.push(await this.#time(() => keyboard.press('o')));
    }
    if (searches) await this.#time(() => keyboard.press('ArrowDown').then(() => keyboard.press('Enter')));
    await this.#checkChange(typed, before);
    return median(times.slice(1));
  }

  /** Likewise for the space bar on the checkbox that swaps fields, if there is one. */
  async toggle(count: number): Promise<number | undefined> {
    const { toggled } = this.workload;
    if (!toggled) return undefined;
    const times: number[] = [];
    for (let index = 0; index <= count; index++) {
      const before = await this.#focus(toggled);
      times.push(await this.#time(() => this.page.keyboard.press('Space')));
      await this.#checkChange(toggled, before);
    }
    return median(times.slice(1));
  }

  /** What is alive after a garbage collection. The heap is in MB. */
  async memory(): Promise<{ heap: number; nodes: number; listeners: number }> {
    await this.session.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize, Nodes, JSEventListeners } = await this.#metrics();
    return { heap: JSHeapUsedSize! / 1e6, nodes: Nodes!, listeners: JSEventListeners! };
  }

  async #open(url: string): Promise<void> {
    await this.page.goto(url, { timeout: 0 });
    await this.page.evaluate((json) => void (contender.workload = JSON.parse(json)), JSON.stringify(this.workload));
    await this.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const rest = () => this.#time(async () => {});
    await this.memory();
    this.#overhead = Math.min(await rest(), await rest(), await rest());
  }

  async #metrics(): Promise<Record<string, number>> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  async #time(act: () => Promise<unknown>): Promise<number> {
    const busy = () => this.#metrics().then((now) => (now.ThreadTime! - now.DevToolsCommandDuration!) * 1000);
    const start = await busy();
    await act();
    await this.page.evaluate(() => contender.settle());
    return (await busy()) - start - this.#overhead;
  }

  /** @returns The control's value. */
  async #focus(pointer: string): Promise<unknown> {
    await this.#time(() => this.page.evaluate((pointer) => contender.focus(pointer), pointer));
    return this.page.evaluate((pointer) => contender.valueAt(pointer), pointer);
  }

  async #checkChange(pointer: string, before: unknown): Promise<void> {
    const after = await this.page.evaluate((pointer) => contender.valueAt(pointer), pointer);
    if (after === before || after === undefined) throw new Error(`The keys gave ${pointer} no new value`);
    await this.#checkControls();
  }

  async #checkControls(): Promise<void> {
    const found = await this.page.evaluate(() => contender.controls());
    if (found !== this.workload.controls) throw new Error(`${found} of ${this.workload.controls} controls are there`);
  }
}
