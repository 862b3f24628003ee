import type { FormElement } from '../form-page.js';

/** The match at `index` of a selector in the form's shadow root. Without an index, there must be just one. */
export interface Target {
  selector: string;
  index?: number;
}

/** What the cases need from a browser. */
export interface Driver {
  /** Opens a page that holds one `<schema-form>`. */
  open(): Promise<void>;
  /** Evaluates an expression that gives a promise of a string. */
  evaluate(expression: string): Promise<string>;
  click(target: Target): Promise<void>;
  /** Replaces the content of a box. */
  fill(target: Target, text: string): Promise<void>;
  /** Focuses a select and picks an option. */
  pick(target: Target, label: string): Promise<void>;
  /** Presses a key or a chord, by Playwright's names: `a`, `Tab`, `Control+End`. */
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
}

/** Calls a function in the page with the form and `args`. All travels as JSON text, which keeps a key `__proto__`. */
export async function inPage<Args extends unknown[], Result>(
  driver: Pick<Driver, 'evaluate'>,
  run: (form: FormElement, ...args: Args) => Result,
  ...args: Args
): Promise<Awaited<Result>> {
  const call = `(${run})(document.querySelector('schema-form'), ...JSON.parse(${JSON.stringify(JSON.stringify(args))}))`;
  return JSON.parse(await driver.evaluate(`(async () => JSON.stringify({ result: await ${call} }))()`)).result;
}
