import { readdirSync, readFileSync } from 'node:fs';
import { expect, type PlaywrightTestOptions, type TestType } from '@playwright/test';
import { inPage, type Driver } from './driver.js';
import { actAsHost, assign, runStep } from './steps.js';

const FOLDER = new URL('../../cases/', import.meta.url);

/** A case about time zones would pass in a browser that ignores the setting. */
async function checkTimeZone(driver: Driver, timeZone: string): Promise<void> {
  const [local, wanted] = await inPage(
    driver,
    (_, timeZone) => {
      const now = new Date();
      const there = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' }).format(now);
      return [now.toTimeString().slice(0, 5), there];
    },
    timeZone,
  );
  expect(local, `the time in ${timeZone}`).toBe(wanted);
}

/** Makes a test of each case in e2e/cases. The fixture `driver` must obey the option `timezoneId`. */
export function defineCases(test: TestType<PlaywrightTestOptions & { driver: Driver }, object>): void {
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.json'))) {
    const cases = JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'));
    for (const { name, schema, value, props, timezone = 'UTC', echo = false, steps, ...unknown } of cases) {
      delete unknown.needsJavaScript;
      test.describe(file, () => {
        test.use({ timezoneId: timezone });

        test(name, async ({ driver }) => {
          expect(unknown, 'unknown keys of the case').toEqual({});
          await driver.open();
          await checkTimeZone(driver, timezone);
          await assign(driver, { ...props, schema, value });
          await actAsHost(driver, echo);
          for (const step of steps) await test.step(JSON.stringify(step), () => runStep(driver, step));
        });
      });
    }
  }
}
