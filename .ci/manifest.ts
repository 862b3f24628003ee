// Writes only dist/custom-elements.json, which is all that Storybook needs of the build.
import { mkdirSync } from 'node:fs';
import { writeManifest } from './build/write-manifest.js';

mkdirSync('dist', { recursive: true });
writeManifest();
