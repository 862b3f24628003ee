import { LIMITS } from '../limits.js';
import type { Pattern } from '../needs-extras.js';
import { backtrack } from './backtrack.js';
import { engineSteps } from './engine-steps.js';
import { parse, type Tree } from './parse.js';
import { simulate } from './simulate.js';

function stepsFor(length: number): number {
  return LIMITS.patternSteps + length * LIMITS.perCharacter;
}

/** Whether RegExp is sure to be quick on any text of this length. Its steps are much faster than ours. */
export function suitsEngine({ root, brackets }: Tree, length: number): boolean {
  // V8 takes seconds to compile a thousand groups that are repeated inside each other.
  return brackets < 300 && engineSteps(root, length) < stepsFor(length) * 8;
}

/** Makes any expression take a bounded number of steps. */
export function bounded(regexp: RegExp): Pattern {
  let tree: Tree | undefined;
  let safeLength = -1;
  return {
    regexp,
    tooComplex: (pattern) => [
      `cannot be checked: the pattern ${pattern} takes too many steps`,
      { pattern, tooComplex: true },
    ],
    test(text) {
      const { length } = text;
      let left = stepsFor(length);
      const spend = (steps: number) => {
        if ((left -= steps) < 0) throw new RangeError();
      };
      try {
        tree ??= parse(regexp);
        if (length > safeLength && suitsEngine(tree, length)) safeLength = length;
        if (length <= safeLength) return regexp.test(text);
        const characters = regexp.unicode ? [...text] : text.split('');
        return tree.references[0] ? backtrack(tree, characters, spend) : simulate(tree.root, characters, spend);
      } catch {
        // Out of steps, or nested too deeply for the call stack.
        return undefined;
      }
    },
  };
}
