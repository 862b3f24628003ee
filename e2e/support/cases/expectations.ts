import { expect } from '@playwright/test';
import { controlSelector, partSelector, wrapperSelector } from '../selectors.js';
import { inPage, type Driver } from './driver.js';
import { findAll, type Found } from './find-all.js';

const shown = async (driver: Driver, selector: string): Promise<Found[]> =>
  (await findAll(driver, selector)).filter(({ visible }) => visible);

const shownText = async (driver: Driver, selector: string): Promise<string> =>
  (await shown(driver, selector)).map(({ text }) => text).join('\n');

/** The one visible box or select, if there is one. */
async function shownControl(driver: Driver, selector: string): Promise<Found | undefined> {
  const controls = await shown(driver, selector);
  expect(controls.length, 'number of controls').toBeLessThan(2);
  return controls[0];
}

type Expectation = (driver: Driver, expected: never) => Promise<void>;

/** Makes an expectation that takes a table by pointer. */
function byPointer<T>(check: (driver: Driver, pointer: string, expected: T) => Promise<void>): Expectation {
  return async (driver, table: Record<string, T>) => {
    for (const [pointer, expected] of Object.entries(table)) await check(driver, pointer, expected);
  };
}

const partContains = (part: string): Expectation =>
  byPointer(async (driver, pointer, text: string) => {
    expect(await shownText(driver, partSelector(part, pointer)), `${part} of "${pointer}"`).toContain(text);
  });

/** Playwright's own comparison mistakes a property named `constructor` for the object's class. */
export function canonical(value: unknown): string | undefined {
  const sorted = (_: string, part: unknown): unknown =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted, 2);
}

const EXPECTATIONS: Record<string, Expectation> = {
  async value(driver, value: unknown) {
    expect(canonical(await inPage(driver, ({ value }) => value)), 'value').toBe(canonical(value));
  },
  async valueIsNot(driver, value: unknown) {
    expect(canonical(await inPage(driver, ({ value }) => value)), 'value').not.toBe(canonical(value));
  },
  async fields(driver, names: string[]) {
    const controls = await shown(driver, ':is(input, select, textarea)[name]');
    expect([...new Set(controls.map(({ name }) => name))], 'fields').toEqual(names);
  },
  async errors(driver, pointers: string[]) {
    const errors = await shown(driver, partSelector('error'));
    const texts = JSON.stringify(errors.map(({ text }) => text));
    expect(errors.map(({ pointer }) => pointer).sort(), `errors ${texts}`).toEqual(pointers.toSorted());
  },
  message: partContains('error'),
  label: partContains('label'),
  text: byPointer(async (driver, pointer, text: string) => {
    expect((await shownControl(driver, controlSelector(pointer)))?.content, `text of "${pointer}"`).toBe(text);
  }),
  options: byPointer(async (driver, pointer, labels: string[]) => {
    expect((await shownControl(driver, controlSelector(pointer)))?.offered, `options of "${pointer}"`).toEqual(labels);
  }),
  variant: byPointer(async (driver, pointer, label: string | null) => {
    expect(await findAll(driver, wrapperSelector(pointer)), `field "${pointer}"`).not.toEqual([]);
    const picker = await shownControl(driver, partSelector('variant', pointer));
    expect(picker?.content ?? null, `variant of "${pointer}"`).toBe(label);
  }),
  async focus(driver, pointer: string) {
    const focused = await inPage(driver, ({ shadowRoot }) =>
      (shadowRoot.activeElement ?? document.activeElement)?.closest('[data-pointer]')?.getAttribute('data-pointer'),
    );
    expect(focused, 'focus').toBe(pointer);
  },
  async submitted(driver, submitted: boolean) {
    expect(await inPage(driver, () => window.submitted ?? false), 'submitted').toBe(submitted);
  },
  async summary(driver, text: string) {
    expect(await shownText(driver, partSelector('summary')), 'summary').toContain(text);
  },
  async problem(driver, text: string) {
    expect(await shownText(driver, partSelector('problem')), 'problem').toContain(text);
  },
};

/** Throws unless one entry of a case's `expect` step holds now. */
export async function checkExpectation(driver: Driver, name: string, expected: unknown): Promise<void> {
  const expectation = EXPECTATIONS[name];
  if (!expectation) throw new Error(`Unknown expectation "${name}"`);
  await expectation(driver, expected as never);
}
