import type { ReactElement } from 'react';
import { useCustomerList } from './use-customers.js';
import { Workspace } from './workspace.js';

export function AdminScreen(): ReactElement {
  const { data: customers, error } = useCustomerList();
  if (customers) return <Workspace customers={customers} />;
  return (
    <p role="status">
      {error ? 'The customers could not be loaded. This page needs the server of npm start.' : 'Loading…'}
    </p>
  );
}
