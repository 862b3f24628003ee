import type { SaveRequest } from 'schema-form';
import type { Customer } from './customer.js';

export async function patchCustomer(
  { saved, patch }: SaveRequest<Customer>,
  refetch: () => Promise<unknown>,
): Promise<Customer> {
  const response = await fetch(`v1/customers/${saved.id}`, {
    method: 'PATCH',
    headers: { 'content-type': 'application/json-patch+json', 'if-match': `"${saved.revision}"` },
    body: JSON.stringify(patch),
  });
  if (response.ok) return response.json();
  if (response.status === 412) await refetch();
  throw response.status === 422 ? response : new Error(`The server answered ${response.status}`);
}
