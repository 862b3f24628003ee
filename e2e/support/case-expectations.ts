import { expect, type Locator } from '@playwright/test';
import type { FormPage } from './form-page.js';

interface Shown {
  text: string;
  name: string | null;
  pointer: string | null | undefined;
}

/**
 * Describes the visible ones among the elements. Those that `content-visibility: auto` skips count as visible, since
 * scrolling shows them; they have no `innerText`.
 */
function shown(locator: Locator): Promise<Shown[]> {
  return locator.evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility({ visibilityProperty: true }))
      .map((element) => ({
        text: element.textContent.replace(/\s+/g, ' ').trim(),
        name: element.getAttribute('name'),
        pointer: element.closest('[data-pointer]')?.getAttribute('data-pointer'),
      })),
  );
}

const shownText = async (locator: Locator): Promise<string> =>
  (await shown(locator)).map(({ text }) => text).join('\n');

/** What the one visible box or select shows, or `null` if there is none. */
async function content(locator: Locator): Promise<string | null> {
  const contents = await locator.evaluateAll((controls: (HTMLInputElement | HTMLSelectElement)[]) =>
    controls
      .filter((control) => control.checkVisibility({ visibilityProperty: true }))
      .map((control) => ('options' in control ? (control.selectedOptions[0]?.label ?? '') : control.value)),
  );
  expect(contents.length, 'number of controls').toBeLessThan(2);
  return contents[0] ?? null;
}

type Expectation = (form: FormPage, expected: never) => Promise<void>;

/** Makes an expectation that takes a table by pointer. */
function byPointer<T>(check: (form: FormPage, pointer: string, expected: T) => Promise<void>): Expectation {
  return async (form, table: Record<string, T>) => {
    for (const [pointer, expected] of Object.entries(table)) await check(form, pointer, expected);
  };
}

const partContains = (part: string): Expectation =>
  byPointer(async (form, pointer, text: string) => {
    expect(await shownText(form.part(part, pointer)), `${part} of "${pointer}"`).toContain(text);
  });

/** Playwright's own comparison mistakes a property named `constructor` for the object's class. */
function canonical(value: unknown): string | undefined {
  const sorted = (_: string, part: unknown): unknown =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted, 2);
}

const EXPECTATIONS: Record<string, Expectation> = {
  async value(form, value: unknown) {
    expect(canonical(await form.value()), 'value').toBe(canonical(value));
  },
  async fields(form, names: string[]) {
    const controls = await shown(form.element.locator(':is(input, select, textarea)[name]'));
    expect([...new Set(controls.map(({ name }) => name))], 'fields').toEqual(names);
  },
  async errors(form, pointers: string[]) {
    const errors = await shown(form.part('error'));
    expect(errors.map(({ pointer }) => pointer).sort(), `errors ${JSON.stringify(errors)}`).toEqual(
      pointers.toSorted(),
    );
  },
  message: partContains('error'),
  label: partContains('label'),
  text: byPointer(async (form, pointer, text: string) => {
    expect(await content(form.control(pointer)), `text of "${pointer}"`).toBe(text);
  }),
  options: byPointer(async (form, pointer, labels: string[]) => {
    const offered = await form
      .control(pointer)
      .evaluate(({ options }: HTMLSelectElement) =>
        [...options].filter(({ value, hidden, disabled }) => value && !hidden && !disabled).map(({ label }) => label),
      );
    expect(offered, `options of "${pointer}"`).toEqual(labels);
  }),
  variant: byPointer(async (form, pointer, label: string | null) => {
    await expect(form.field(pointer)).toBeAttached();
    expect(await content(form.part('variant', pointer)), `variant of "${pointer}"`).toBe(label);
  }),
  async focus(form, pointer: string) {
    const focused = await form.element.evaluate(({ shadowRoot }) =>
      (shadowRoot?.activeElement ?? document.activeElement)?.closest('[data-pointer]')?.getAttribute('data-pointer'),
    );
    expect(focused, 'focus').toBe(pointer);
  },
  async submitted(form, submitted: boolean) {
    expect(await form.page.evaluate(() => window.submitted ?? false), 'submitted').toBe(submitted);
  },
  async problem(form, text: string) {
    expect(await shownText(form.part('problem')), 'problem').toContain(text);
  },
};

/** Throws unless one entry of a case's `expect` step holds now. */
export async function checkExpectation(form: FormPage, name: string, expected: unknown): Promise<void> {
  const expectation = EXPECTATIONS[name];
  if (!expectation) throw new Error(`Unknown expectation "${name}"`);
  await expectation(form, expected as never);
}
