import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.js';

// First by its file's name, so that the other tests find their apps made.
test('every app installs and builds', async ({ installs }) => {
  test.slow();
  for (const { folder } of await installs.all()) expect(existsSync(join(folder, 'dist/index.html')), folder).toBe(true);
});
