import 'schema-form';
import type { SchemaFormElement, Source, SourceOption } from 'schema-form';
import { BookList, type Book } from './book-list.js';

const shelf = document.querySelector<SchemaFormElement>('#shelf')!;
const status = document.querySelector<HTMLElement>('#status')!;
const showAll = document.querySelector<HTMLElement>('#show-all')!;
const ALL_BOOKS = 'v1/books';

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

const linkOptions = { sending: true, sources: { 'urn:shelf:authors': authors } };
Object.assign(shelf, linkOptions);
const books = new BookList(document.querySelector('#books')!, document.querySelector('template')!, linkOptions);

/** The list that is shown: all books, or the last search. */
let listUrl = ALL_BOOKS;
let listing: AbortController | undefined;

/** Names the search, because its own form may have been closed or changed since. */
function show(url: string, list: Book[]): void {
  const words = new URL(url, location.href).searchParams.get('q')?.trim();
  listUrl = url;
  books.show(list);
  status.textContent = `${list.length} ${list.length === 1 ? 'book' : 'books'}${words ? ` for “${words}”` : ''}`;
  showAll.hidden = !words;
}

async function load(url: string): Promise<void> {
  listing?.abort();
  const { signal } = (listing = new AbortController());
  try {
    show(url, await getJson(url, signal));
  } catch {
    if (!signal.aborted) status.textContent = 'The books could not be loaded. This page needs the server of npm start.';
  }
}

showAll.addEventListener('click', () => {
  status.focus({ preventScroll: true });
  void load(ALL_BOOKS);
});

addEventListener('sf-response', ({ target, detail: { request, outcome } }) => {
  if (outcome.type !== 'success') return;
  if (request.method === 'GET') {
    listing?.abort();
    return show(request.url, outcome.body as Book[]);
  }
  // The book takes the focus with it when it goes.
  if (request.method === 'DELETE' && (target as Element).matches(':focus-within'))
    status.focus({ preventScroll: true });
  // The search may not fit a new or changed book, which would then look lost.
  void load(request.method === 'DELETE' ? listUrl : ALL_BOOKS);
});

void load(ALL_BOOKS);
