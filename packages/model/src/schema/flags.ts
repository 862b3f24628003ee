import { isObject, type BuiltInKeyword, type Json, type SchemaNode } from '#validator';
import { memoize } from '../common/memoize.js';
import type { Choice } from './choices.js';

function isMask(value: Json | undefined): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** BigInt, because the bit operators on numbers stop at 32 bits. */
const bitsOf = (value: Json | undefined) => (isMask(value) ? BigInt(value) : 0n);

interface Holder {
  readonly part: { readonly value: Json | undefined; readonly loaded: Json | undefined };
  readonly required: boolean;
  readonly isSlot: boolean;
}

/** The named bits of a number that is edited as a checkbox group. */
export class Flags {
  constructor(readonly choices: readonly Choice[]) {}

  isSet(value: Json | undefined, flag: Json): boolean {
    return isMask(value) && isMask(flag) && flag !== 0 ? !(bitsOf(flag) & ~bitsOf(value)) : value === flag;
  }

  /** The set bits that no flag names, or the whole value if it is no mask. */
  strays(value: Json): Json[] {
    if (!isMask(value)) return [value];
    return [Number(this.choices.reduce((rest, flag) => rest & ~bitsOf(flag.value), bitsOf(value)))].filter(Boolean);
  }

  /** Without its last flag, an optional property that was not loaded leaves the value. */
  toggled({ part, required, isSlot }: Holder, flag: Json, ticked: boolean): number | undefined {
    const [mask, bit] = [bitsOf(part.value), bitsOf(flag)];
    const next = Number(ticked ? bit && mask | bit : mask & ~bit);
    const staysAtZero = required || isSlot || part.loaded !== undefined || (ticked && flag === 0);
    return next === 0 && !staysAtZero ? undefined : next;
  }
}

/** Those of `flags`, where it has the expected shape. */
export const flagsOf = memoize((node: SchemaNode): Flags | undefined => {
  const flags = node.get('flags');
  const entries = isObject(flags) ? Object.entries(flags) : [];
  const choices = entries.map(([name, value]) => ({ value, label: { node, path: ['flags', name] } }));
  return choices[0] && choices.every(({ value }) => isMask(value)) ? new Flags(choices) : undefined;
});

export const flagsKeyword: BuiltInKeyword = {
  compile(_, { node }) {
    const flags = flagsOf(node);
    if (!flags) return undefined;
    return (instance, run) => {
      if (typeof instance === 'number' && flags.strays(instance).length > 0) run.fail('must have only named flags set');
    };
  },
};
