import { EXTRAS, type Extras } from '#validator';
import { warnOnce } from '../common/warn-once.js';
import { DISCRIMINATOR_KEYWORDS, discriminatorOf } from './discriminator.js';
import { flagsKeyword, flagsOf } from './flags.js';
import { setExtras } from './form-extras.js';
import { guardKeyword } from './guard-keyword.js';
import { pairedChoices } from './paired-choices.js';
import { readPattern } from './patterns/read-pattern.js';
import { RANGE_KEYWORDS } from './range-keywords.js';
import { DRAFT_3, upgrade } from './upgrade.js';

const warn = warnOnce();

const VALIDATOR_EXTRAS: Extras = {
  ...EXTRAS,
  readPattern,
  // `upgrade` has what draft 3 spells otherwise.
  dialectOf: (uri, ...rest) =>
    EXTRAS.dialectOf(uri?.replace(DRAFT_3, 'http://json-schema.org/draft-04/schema#'), ...rest),
  skipPattern(source) {
    warn(`the pattern ${source} cannot be read, and is not checked.`);
    return true;
  },
};

/** Lets `compileForm` take any schema. The element gets this with the code that loads schemas. */
export function provideExtras(): void {
  setExtras({
    validator: VALIDATOR_EXTRAS,
    keywords: { ...DISCRIMINATOR_KEYWORDS, ...RANGE_KEYWORDS, flags: flagsKeyword },
    rewrite: upgrade,
    guardKeyword,
    discriminatorOf,
    flagsOf,
    pairedChoices,
  });
}
