import { expect, test } from 'vitest';
import { messageIds } from './message-ids.js';
import { keyOf, withMessageIds } from './with-message-ids.js';

const code = `
  const str = (strings, ...values) => ({ strings, values });
  const language = new (class { constructor() { this.msg = ((source, { id }) => id); } })();
  const { msg } = language;
  export const ids = [
    msg('Add', { id: 'add' }),
    language.msg(str\`Move \${1} up\`, { id: 'moveUp' }),
    msg('None', { id: 'none' }),
    msg('None', { id: 'noChoice' }),
  ];`;

test('takes the ids out of the calls, and the reader still gets each', async () => {
  const built = messageIds(new Map([['a.ts', code]])).transform(code, 'a.ts').code;
  expect(built.match(/(?<=id: ')\w+/g)).toEqual(['none', 'noChoice']);
  const runnable = `${built.replace(/^import .*/m, '')} ${withMessageIds} ${keyOf}`;
  const { ids } = await import(`data:text/javascript,${encodeURIComponent(runnable)}`);
  expect(ids).toEqual(['add', 'moveUp', 'none', 'noChoice']);
});
