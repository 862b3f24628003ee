import 'schema-form';
import type { SchemaFormElement, Source, SourceOption } from 'schema-form';

const shelf = document.querySelector<SchemaFormElement>('#shelf')!;
const books = document.querySelector<SchemaFormElement>('#books')!;
const status = document.querySelector<HTMLElement>('#status')!;

async function getJson<T>(url: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

const authors: Source = {
  search: (query, { signal }) => getJson(`v1/authors?q=${encodeURIComponent(query)}`, signal),
  has: async (id, { signal }) =>
    (await getJson<SourceOption[]>(`v1/authors?id=${encodeURIComponent(String(id))}`, signal))[0],
};

/** The list that is shown: all books, or the last search. */
let listUrl = 'v1/books';
let listing: AbortController | undefined;

function show(list: unknown[]): void {
  books.load(list);
  books.hidden = list.length === 0;
  status.textContent = `${list.length} ${list.length === 1 ? 'book' : 'books'}`;
}

async function refresh(): Promise<void> {
  listing?.abort();
  const { signal } = (listing = new AbortController());
  try {
    show(await getJson(listUrl, signal));
  } catch {
    if (!signal.aborted) status.textContent = 'The books could not be loaded. This page needs the server of npm start.';
  }
}

for (const form of [shelf, books]) Object.assign(form, { sending: true, sources: { 'urn:shelf:authors': authors } });

addEventListener('sf-response', ({ target, detail: { request, outcome } }) => {
  if (outcome.type !== 'success') return;
  if (request.method === 'GET') {
    listing?.abort();
    listUrl = request.url;
    return show(outcome.body as unknown[]);
  }
  // The new list closes the form that has the focus.
  if (target === books) status.focus({ preventScroll: true });
  void refresh();
});

void refresh();
