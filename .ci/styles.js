// Writes dist/styles.css, from the modules that the build has just written.
import { writeFileSync } from 'node:fs';

/** @param {string} path */
const inDist = (path) => new URL(`../dist/${path}`, import.meta.url);

const { renderStyles } = await import(inDist('element/src/server/index.js').href);
const themes = await Promise.all(['bootstrap', 'tailwind'].map((name) => import(inDist(`themes/src/${name}.js`).href)));
writeFileSync(inDist('styles.css'), renderStyles(themes.map(({ theme }) => theme)));
