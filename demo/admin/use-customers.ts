import { useState } from 'react';
import type { SaveRequest } from 'schema-form';
import useSWR, { mutate, type SWRConfiguration, type SWRResponse } from 'swr';
import type { Customer, CustomerSummary } from './customer.js';
import { patchCustomer } from './patch-customer.js';

const LIST = 'v1/customers';
/** By default SWR skips a refetch that follows another within seconds, and a change of tabs is often that quick. */
const ALWAYS_REFETCH: SWRConfiguration = { focusThrottleInterval: 0, dedupingInterval: 0 };

async function getJson<T>(url: string): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

export function useCustomerList(): SWRResponse<CustomerSummary[], Error> {
  return useSWR(LIST, getJson<CustomerSummary[]>, ALWAYS_REFETCH);
}

export function useCustomer(id: string): SWRResponse<Customer, Error> {
  return useSWR(`${LIST}/${id}`, getJson<Customer>, ALWAYS_REFETCH);
}

/** Fetches a customer and the list again. */
export function refetch(id: string): Promise<unknown> {
  return Promise.all([mutate(`${LIST}/${id}`), mutate(LIST)]);
}

export interface Saves {
  /** The ids of the customers that are being saved. The form's status knows only of the one that it shows. */
  running: readonly string[];
  save: (request: SaveRequest<Customer>) => Promise<Customer>;
}

export function useSaves(): Saves {
  const [running, setRunning] = useState<readonly string[]>([]);
  async function save(request: SaveRequest<Customer>): Promise<Customer> {
    const { id } = request.saved;
    setRunning((ids) => [...ids, id]);
    try {
      const stored = await patchCustomer(request, () => refetch(id));
      void mutate(`${LIST}/${id}`, stored, { revalidate: false });
      void mutate(LIST);
      return stored;
    } finally {
      setRunning((ids) => ids.filter((other) => other !== id));
    }
  }
  return { running, save };
}
