import { EMPTY_DRAFT, type Draft } from '../state/documents.js';
import { toText } from '../text/to-text.js';
import { booking } from './booking.js';
import { checkout } from './checkout.js';
import { deployment } from './deployment.js';
import type { Example } from './example.js';
import { library } from './library.js';
import { signUp } from './sign-up.js';
import { talk } from './talk.js';

export type { Example };

/** The gallery. A new visitor sees the first. */
export const EXAMPLES: Example[] = [signUp, checkout, booking, library, deployment, talk];

export function draftOf({ id, schema, uiSchema, value }: Example): Draft {
  return { ...EMPTY_DRAFT, example: id, schema: toText(schema), uiSchema: toText(uiSchema), value: toText(value) };
}
