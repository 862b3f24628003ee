import { readdirSync, readFileSync } from 'node:fs';
import { actAsHost, runStep } from './support/case-steps.js';
import { expect, test } from './support/fixtures.js';

const folder = new URL('cases/', import.meta.url);

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  const cases = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
  for (const { name, schema, value, props, timezone, echo = false, steps, ...unknown } of cases) {
    test.describe(file, () => {
      if (timezone) test.use({ timezoneId: timezone });

      test(name, async ({ form }) => {
        expect(unknown, 'unknown keys of the case').toEqual({});
        await form.mount({ ...props, schema, value });
        await actAsHost(form, echo);
        for (const step of steps) await test.step(JSON.stringify(step), () => runStep(form, step));
      });
    });
  }
}
