import { EXTRAS } from '#validator';
import { DISCRIMINATOR_KEYWORDS } from './discriminator.js';
import { setExtras } from './form-schema.js';

/** Lets `compileForm` take any schema. The element gets this with the code that loads schemas. */
export function provideExtras(): void {
  setExtras({ extras: EXTRAS, keywords: DISCRIMINATOR_KEYWORDS });
}
