import { defineCases } from './support/cases/define-cases.js';
import { playwrightDriver } from './support/cases/playwright-driver.js';
import { test } from './support/fixtures.js';

defineCases(test.extend({ driver: ({ form }, use) => use(playwrightDriver(form)) }));
