import { pathToFileURL } from 'node:url';
import { createHandler } from '../demo/apply/handler.js';
import { ROOT } from './support/build-package.js';
import { expect, test } from './support/fixtures.js';
import { importServer } from './support/server-pages.js';

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });

    test('the application form is filled in, refused by its server, and sent', async ({ site, page }) => {
      const saved = [];
      const handler = createHandler(await importServer(), pathToFileURL(`${ROOT}dist/`), (value) => saved.push(value));
      site.fallback = handler;
      const upgraded = () => expect(page.locator('[server-rendered]')).toHaveCount(javaScriptEnabled ? 0 : 1);
      const press = (name) => page.getByRole('button', { name, exact: true }).click();
      const inSight = (label) => page.getByLabel(label, { exact: true }).filter({ visible: true });

      await page.goto(site.url);
      await upgraded();
      await press('Next');
      await expect(page.locator('[part~=summary]')).toContainText('First name: Enter a value');
      const answers = {
        'First name': 'Ada',
        'Last name': 'King',
        Day: '10',
        Month: '3',
        Year: '1990',
        Town: 'Hull',
        Postcode: 'HU1',
      };
      for (const [name, answer] of Object.entries(answers)) await page.getByRole('textbox', { name }).fill(answer);
      await page
        .getByLabel('Proof of address (optional)')
        .setInputFiles({ name: 'bill.pdf', mimeType: 'application/pdf', buffer: Buffer.from('x') });
      await page.getByRole('textbox', { name: 'Email address' }).fill('taken@example.com');
      await page.keyboard.press('Enter');

      await page.getByRole('radio', { name: 'A full plot' }).check();
      await page.getByRole('checkbox', { name: 'I want to keep hens' }).check();
      if (!javaScriptEnabled) await press('Next');
      await page.getByLabel('Which animals').fill('Two hens');
      await page.getByRole('button', { name: 'Add Person' }).click();
      await inSight('Name').fill('Bo');
      await press('Next');

      await page.getByRole('combobox').selectOption('By invoice');
      await page.getByLabel('Donation').fill('£1,950.5');
      await page.getByLabel('I have read').check();
      await press('Next');
      const review = page.locator('[part~=review]');
      for (const answer of ['Mar 10, 1990', 'bill.pdf', '£1,950.50', 'Not provided', 'By invoice'])
        await expect(review).toContainText(answer);
      await press('Change Town');
      await page.getByRole('textbox', { name: 'Town' }).fill('York');
      await press('Next');
      await expect(review).toContainText('York');
      await press('Send the application');
      await expect(page.locator('[part~=error]')).toHaveText('Somebody has applied with this address already');
      await upgraded();
      await page.getByRole('textbox', { name: 'Email address' }).fill('ada@example.com');
      await page.getByRole('button', { name: 'Check your answers' }).click();
      await press('Send the application');

      await expect(page.getByText('We have your application')).toBeVisible();
      expect(saved).toEqual([
        {
          firstName: 'Ada',
          lastName: 'King',
          town: 'York',
          postcode: 'HU1',
          proof: '/uploads/bill.pdf',
          donation: 1950.5,
          email: 'ada@example.com',
          dateOfBirth: '1990-03-10',
          plot: 'full',
          keepsAnimals: true,
          animals: 'Two hens',
          helpers: [{ name: 'Bo' }],
          payment: { by: 'invoice' },
          agreed: true,
        },
      ]);
    });
  });
}
