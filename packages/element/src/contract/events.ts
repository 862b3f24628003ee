import type { Link, LinkRequest, Outcome, SenderOptions } from '#links';
import type { BasicOutput, FormStatus, Json, JsonPatch, LeaveDetail } from '#model';

export type SendingOptions = Pick<SenderOptions, 'otherOrigins' | 'fetch'>;

export interface SchemaRequestDetail {
  link: Link;
  request: LinkRequest;
}

export interface SchemaResponseDetail extends SchemaRequestDetail {
  outcome: Outcome;
}

export interface SchemaSubmitDetail<T = Json> {
  value: T;
  /** Keeps the form busy until the promise settles. It gives errors as for `errors`, or nothing for success. */
  respondWith(response: unknown): void;
}

export interface SchemaStatusDetail {
  status: FormStatus;
}

export interface SchemaInvalidDetail {
  output: BasicOutput;
}

export interface SchemaEditDetail {
  /** From the value before to the value now. */
  patch: JsonPatch;
}

export interface SchemaStepDetail {
  /** The `id` of its section. */
  step: string;
}

export type SchemaLeaveDetail = LeaveDetail;

export interface SchemaErrorDetail {
  error: Error;
}

export interface SchemaFormEventMap {
  'sf-submit': CustomEvent<SchemaSubmitDetail>;
  'sf-edit': CustomEvent<SchemaEditDetail>;
  'sf-leave': CustomEvent<SchemaLeaveDetail>;
  'sf-invalid': CustomEvent<SchemaInvalidDetail>;
  'sf-status': CustomEvent<SchemaStatusDetail>;
  'sf-step': CustomEvent<SchemaStepDetail>;
  'sf-blur': CustomEvent<null>;
  'sf-error': CustomEvent<SchemaErrorDetail>;
  'sf-request': CustomEvent<SchemaRequestDetail>;
  'sf-response': CustomEvent<SchemaResponseDetail>;
}

declare global {
  // The events bubble, so any element can listen for them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends SchemaFormEventMap {}
}

/** @returns Whether no listener cancelled it. */
export function emit<T extends keyof SchemaFormEventMap>(
  target: EventTarget,
  type: T,
  detail: SchemaFormEventMap[T]['detail'],
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: /submit|request/.test(type) }),
  );
}
