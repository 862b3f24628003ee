import type { SaveRequest } from 'schema-form';
import type { SchemaFormProps } from 'schema-form/react';
import type { Customer } from './customer.js';
import type { Drafts } from './use-drafts.js';

export interface CustomerFormProps extends Pick<SchemaFormProps, 'schema' | 'uiSchema' | 'onStatus'> {
  id: string;
  /** As the server has it, or `undefined` while it loads. */
  customer: Customer | undefined;
  save: (request: SaveRequest<Customer>) => Promise<Customer>;
  drafts: Drafts;
}
