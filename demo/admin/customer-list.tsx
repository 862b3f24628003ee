import { useEffect, useRef, type ReactElement } from 'react';
import type { CustomerSummary } from './customer.js';

interface Props {
  customers: readonly CustomerSummary[];
  selected: string;
  onSelect: (id: string) => void;
  /** A word on the state of a customer's work, or nothing. */
  noteOf: (id: string) => string | undefined;
}

/** Radio buttons, which bring one tab stop and the arrow keys with them. */
export function CustomerList({ customers, selected, onSelect, noteOf }: Props): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const radio = list.current!.querySelector<HTMLElement>(':checked')!;
    if (list.current!.contains(document.activeElement)) radio.focus();
    // Sideways only: `scrollIntoView` would also move the page away from the field that has the focus.
    const { offsetLeft, offsetWidth } = radio.parentElement!;
    list.current!.scrollLeft = offsetLeft - (list.current!.clientWidth - offsetWidth) / 2;
  }, [selected]);

  return (
    <div className="sidebar">
      <div ref={list} className="customers" role="radiogroup" aria-label="Customers" aria-describedby="keys">
        {customers.map(({ id, name, email }) => (
          <label key={id}>
            <input type="radio" name="customer" checked={id === selected} onChange={() => onSelect(id)} />
            <strong>{name}</strong> <small>{email}</small> {noteOf(id) && <em>{noteOf(id)}</em>}
          </label>
        ))}
      </div>
      <p id="keys">
        <kbd>↑</kbd> <kbd>↓</kbd> switch in the list,
        <br />
        <kbd>Alt+PgUp</kbd> <kbd>Alt+PgDn</kbd> anywhere
      </p>
    </div>
  );
}
