// Prints how many forms `ours` or `rjsf` renders in each of some seconds, after five that warm it up.
const [name, job = ''] = process.argv.slice(2);
const { schema, value, controls, repetitions } = JSON.parse(job);
const WARM_UP = 5;

/** @param {string} path */
const fromDist = (path) => import(new URL(`../../dist/${path}`, import.meta.url).href);

/** @returns {Promise<() => string | Promise<string>>} */
async function load() {
  if (name === 'ours') {
    const [{ PreparedSchema }, { renderForm }] = [
      await fromDist('model/src/core.js'),
      await fromDist('element/src/server/index.js'),
    ];
    const prepared = new PreparedSchema(schema);
    return () => renderForm({ schema: prepared, value });
  }
  const [{ createElement }, { renderToString }] = [await import('react'), await import('react-dom/server')];
  const [{ default: Form }, { default: validator }] = [
    await import('@rjsf/core'),
    await import('@rjsf/validator-ajv8'),
  ];
  return () => renderToString(createElement(Form, { schema, formData: value, validator }));
}

const render = await load();
const found = (await render()).match(/<(select|input(?![^>]*"hidden"))/g)?.length;
if (found !== controls) throw new Error(`The HTML has ${found} of ${controls} controls`);

const rates = [];
for (let round = 0; round < WARM_UP + repetitions; round++) {
  // CPU time counts the garbage collector's threads too.
  const start = process.cpuUsage();
  let count = 0;
  for (const end = performance.now() + 1000; performance.now() < end; count++) await render();
  const { user, system } = process.cpuUsage(start);
  rates.push(count / ((user + system) / 1e6));
}
console.log(JSON.stringify(rates.slice(WARM_UP)));
