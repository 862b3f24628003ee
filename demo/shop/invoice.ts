import { createElement as h, useActionState, useRef, useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { Computed, SchemaFormElement } from 'schema-form';
import { SchemaForm } from 'schema-form/react';
import { post } from './post.js';
import { invoice, type Invoice } from './schemas.js';
import { useKeptDraft } from './use-kept-draft.js';

type Saved = Awaited<ReturnType<typeof post<{ number: number }>>>;

const toCents = (amount: number) => Math.round(amount * 100) / 100;
const computed: Computed = {
  '/lines/*/sum': ({ read }) => toCents(read<number>('1/qty') * read<number>('1/price')),
  '/total': ({ read }) =>
    toCents((read<Invoice['lines'] | undefined>('/lines') ?? []).reduce((total, { sum = 0 }) => total + sum, 0)),
};
const uiSchema = { lines: { 'ui:layout': 'table' } } as const;

function save(_: Saved, data: FormData): Promise<Saved> {
  return post<{ number: number }>('invoices', data.get('invoice') as string).catch(() => ({
    errors: new Error('The invoice could not be saved. Try again.'),
  }));
}

function InvoiceForm(): ReactElement {
  const [value, setValue] = useState<unknown>({ customer: 'Ada', lines: [{ item: 'Tea', qty: 2, price: 4.5 }] });
  const [saved, action, isSaving] = useActionState(save, {});
  const { made, errors } = saved;
  // The answer that an edit or a refused submit has come after.
  const [outdated, setOutdated] = useState<Saved>();
  const [isEditedSinceSubmit, setEditedSinceSubmit] = useState(false);
  const form = useRef<SchemaFormElement>(null);
  const keepDraft = useKeptDraft(form, 'schema-form-invoice');
  const without = isEditedSinceSubmit ? ', without your latest changes' : '';
  const outcome = made && !isSaving && saved !== outdated && `Saved as invoice ${made.number}${without}.`;
  return h(
    'form',
    { action },
    h(SchemaForm, {
      ref: form,
      name: 'invoice',
      schema: invoice,
      uiSchema,
      computed,
      value,
      errors,
      onChange: (edited) => {
        setValue(edited);
        setOutdated(saved);
        setEditedSinceSubmit(true);
        keepDraft();
      },
      onInvalid: () => setOutdated(saved),
      // React would queue a second action.
      onSubmit: (_, event) => (isSaving ? event.preventDefault() : setEditedSinceSubmit(false)),
    }),
    h('p', null, h('button', null, isSaving ? 'Saving…' : 'Save')),
    h('p', { id: 'status', className: 'outcome', role: 'status' }, outcome),
  );
}

createRoot(document.querySelector('#invoice')!).render(h(InvoiceForm));
