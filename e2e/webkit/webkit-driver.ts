import { inPage, type Driver, type Target } from '../support/cases/driver.js';
import type { FormElement } from '../support/form-page.js';
import type { Session } from './session.js';

/** WebDriver's codes for the keys that are no character. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

function chord(keys: string[]): object[] {
  const values = keys.map((key) => {
    if ([...key].length > 1 && !KEYS[key]) throw new Error(`Unknown key "${key}"`);
    return KEYS[key] ?? key;
  });
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
}

/** Runs in the page: brings the target into view, and gives its middle. */
function reveal({ shadowRoot }: FormElement, { selector, index }: Target): { x: number; y: number } {
  const matches = shadowRoot.querySelectorAll(selector);
  const element = matches[index ?? 0];
  if (!element || (index === undefined && matches.length > 1)) throw new Error(`${matches.length} of ${selector}`);
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  if (!element.contains(shadowRoot.elementFromPoint(x, y))) throw new Error(`${selector} is hidden or covered`);
  return { x, y };
}

/** Runs in the page. WebDriver does not reach the native pop-ups of a select or a date, so their events are made up. */
function enter({ shadowRoot }: FormElement, { selector, index = 0 }: Target, text: string): void {
  const control = shadowRoot.querySelectorAll<HTMLInputElement | HTMLSelectElement>(selector)[index]!;
  control.focus();
  if ('options' in control) {
    const option = [...control.options].find(({ label, disabled }) => label === text && !disabled);
    if (!option) throw new Error(`No option "${text}" in ${selector}`);
    option.selected = true;
  } else if (/date|time|color|range/.test(control.type)) {
    control.value = text;
  } else {
    control.select();
    return void document.execCommand(text ? 'insertText' : 'delete', false, text);
  }
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

export function webkitDriver(session: Session, url: string): Driver {
  const act = (type: string, actions: object[]): Promise<void> =>
    session.send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const fill = async (target: Target, text: string): Promise<void> => {
    await inPage(driver, reveal, target);
    await inPage(driver, enter, target, text);
  };
  let offset = 4;
  const driver: Driver = {
    open: () => session.send('POST', '/url', { url }),
    evaluate: (expression) => session.send('POST', '/execute/sync', { script: `return ${expression}`, args: [] }),
    // WebKit's own command for a click refuses an element in a shadow root.
    async click(target) {
      const { x, y } = await inPage(driver, reveal, target);
      // Two steps of a case follow faster than a user's, and two clicks on one spot would be a double click.
      offset = -offset;
      await act('pointer', [
        { type: 'pointerMove', x: x + offset, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]);
    },
    fill,
    pick: fill,
    press: (key) => act('key', chord(key.split(/\+(?=.)/))),
    async type(text) {
      for (const character of text) await act('key', chord([character]));
    },
  };
  return driver;
}
