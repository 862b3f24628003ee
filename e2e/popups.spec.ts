import { expect, test } from './support/fixtures.js';

const names = Array.from({ length: 30 }, (_, n) => `name${n}`);
const inputs = {
  combobox: ['control', { schema: { properties: { town: { enum: names, 'ui:widget': 'combobox' } } } }],
  'add-property': [
    'add-property',
    { mode: 'document', schema: { properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) } },
  ],
};

// The padding and the gap share a fixed height, so a shift resizes nothing and scrolls nothing.
const css = `
  #scroller { height: 90vh; width: 70vw; overflow: auto; overflow-anchor: none }
  #content { height: 3000px }
  #gap { height: 100px }
  dialog { transform: translateX(10px) }`;
const scroller = '<div id="scroller"><div id="content"><div id="gap"></div><schema-form></schema-form></div></div>';

async function openList(form, [part, properties], { body = scroller, lang = 'en' } = {}) {
  form.site.serve('/page.css', css);
  await form.mount(properties, { body, lang, head: '<link rel="stylesheet" href="/page.css">' });
  await form.page.evaluate(() => document.querySelector('dialog')?.showModal());
  const input = form.part(part);
  await input.click();
  await expect(form.part('option').first()).toBeVisible();
  return input;
}

const setGap = (page, height) => page.locator('#gap').evaluate((gap, px) => (gap.style.height = `${px}px`), height);
const scrollTo = (page, top) => page.locator('#scroller').evaluate((box, top) => (box.scrollTop = top), top);

for (const [name, subject] of Object.entries(inputs)) {
  for (const [where, options] of Object.entries({
    'in a page': {},
    'in a dialog, right to left': { body: `<dialog dir="rtl">${scroller}</dialog>`, lang: 'ar' },
  })) {
    test(`the list of ${name} follows its input ${where}`, async ({ form, page }) => {
      const input = await openList(form, subject, options);
      const expectList = (side) =>
        expect(async () => {
          const [box, list] = [await input.boundingBox(), await form.part('list').boundingBox()];
          const gap = side === 'below' ? list.y - box.y - box.height : box.y - list.y - list.height;
          expect([list.x, list.width, gap]).toEqual([box.x, box.width, 4].map((px) => expect.closeTo(px, 0)));
        }).toPass({ intervals: [50] });
      await expectList('below');
      await setGap(page, 130);
      await expectList('below');
      await scrollTo(page, 60);
      await expectList('below');
      await page.setViewportSize({ width: 700, height: 700 });
      await expectList('below');
      await setGap(page, 540);
      await expectList('above');
      await setGap(page, 2000);
      await expect(input).not.toBeInViewport();
      await setGap(page, 100);
      await expectList('below');
    });
  }

  test(`the list of ${name} does no work while nothing moves, or once it is closed`, async ({ form, page }) => {
    await page.clock.install();
    const input = await openList(form, subject);
    await input.evaluate((box) => {
      const measure = box.getBoundingClientRect.bind(box);
      window.measured = 0;
      box.getBoundingClientRect = () => (window.measured++, measure());
    });
    const measured = () => page.evaluate(() => window.measured);
    // The clock is fake, so an observer tells when the browser has drawn a frame.
    const drawFrames = () =>
      page.evaluate(async () => {
        for (let frame = 0; frame < 10; frame++)
          await new Promise((resolve) => {
            const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
            observer.observe(document.body);
          });
      });
    const expectNoWork = async (act = () => page.clock.runFor(5000)) => {
      await drawFrames();
      const before = await measured();
      await act();
      await drawFrames();
      expect(await measured()).toBe(before);
    };
    await expectNoWork();
    const atRest = await measured();
    await scrollTo(page, 1000);
    await expect.poll(measured).toBeGreaterThan(atRest);
    await expectNoWork();
    await page.keyboard.press('Escape');
    await expectNoWork(() => scrollTo(page, 20));
  });
}
