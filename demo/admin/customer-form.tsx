import { useEffect, useRef, type ReactElement } from 'react';
import type { SchemaFormElement } from 'schema-form';
import { SchemaForm } from 'schema-form/react';
import type { Customer } from './customer.js';
import type { CustomerFormProps } from './customer-form-props.js';

export function CustomerForm({ id, customer, save, drafts, ...rest }: CustomerFormProps): ReactElement {
  const form = useRef<SchemaFormElement>(null);
  const draft = drafts.byId.get(id);
  const { keep, drop } = drafts;
  useEffect(() => {
    // It rejects if the user has moved on meanwhile. The draft then waits for the next visit.
    if (draft) form.current!.loadDraft(draft).then(() => drop(draft), console.warn);
  }, [draft, drop]);
  return (
    <SchemaForm
      ref={form}
      recordKey={id}
      saved={customer}
      versionOf={({ revision }: Customer) => revision}
      saveRecord={save}
      autosave={800}
      onLeave={(left) => keep(left.draft)}
      {...rest}
    />
  );
}
