import { useMemo, useState, type ReactElement } from 'react';
import type { FormStatus } from 'schema-form';
import { CustomerForm } from './customer-form.js';
import { CustomerList } from './customer-list.js';
import { schema, uiSchema, type CustomerSummary } from './customer.js';
import { SaveStatus, type SaveState } from './save-status.js';
import { refetch, useCustomer, useSaves } from './use-customers.js';
import { useDrafts } from './use-drafts.js';
import { useLeaveWarning } from './use-leave-warning.js';
import { useSelection } from './use-selection.js';

/** The list beside the form of the customer that is chosen in it. */
export function Workspace({ customers }: { customers: readonly CustomerSummary[] }): ReactElement {
  const [id, select] = useSelection(useMemo(() => customers.map(({ id }) => id), [customers]));
  const { data: customer, error } = useCustomer(id);
  const { running, save } = useSaves();
  const drafts = useDrafts();
  const [status, setStatus] = useState<FormStatus>();
  useLeaveWarning(!!status?.dirty || running.length > 0 || drafts.byId.size > 0);

  function saveState(): SaveState {
    if (!customer) return error ? 'missing' : 'loading';
    if (running.includes(id)) return 'saving';
    if (status?.dirty) return status.valid && status.errors.length === 0 ? 'unsaved' : 'invalid';
    return drafts.byId.has(id) ? 'unsaved' : 'saved';
  }
  function noteOf(other: string): string | undefined {
    if (other === id) return undefined;
    return drafts.byId.has(other) ? 'Unsaved' : running.includes(other) ? 'Saving…' : undefined;
  }

  return (
    <>
      <CustomerList customers={customers} selected={id} onSelect={select} noteOf={noteOf} />
      <section aria-labelledby="customer-name">
        <div className="bar">
          <h2 id="customer-name" aria-live="polite">
            {customers.find((other) => other.id === id)!.name}
          </h2>
          <SaveStatus state={saveState()} />
          <button onClick={() => void refetch(id)}>Refresh</button>
          {customer && error && <p role="alert">Could not refresh. Someone else may have changed this customer.</p>}
        </div>
        <CustomerForm
          id={id}
          customer={customer}
          save={save}
          drafts={drafts}
          schema={schema}
          uiSchema={uiSchema}
          onStatus={setStatus}
        />
      </section>
    </>
  );
}
