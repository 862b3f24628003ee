import { respellDate } from '../../edits/respell-date.js';
import { patternMessage } from '../../errors/pattern-message.js';
import type { Plugin } from '../plugin.js';

export function createPlugin(): Plugin {
  return { configure: () => ({ patternMessage, respellDate }) };
}
