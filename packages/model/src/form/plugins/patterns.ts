import { respellDate } from '../../edits/respell-date.js';
import { patternExample } from '../../errors/pattern-example.js';
import type { Plugin } from '../plugin.js';

export function createPlugin(): Plugin {
  return { configure: () => ({ patternExample, respellDate }) };
}
