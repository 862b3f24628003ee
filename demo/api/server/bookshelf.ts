import { compile, type JsonObject } from 'schema-form/validator';
import { problem, type Answer } from '../../server/json-handler.js';
import { SCHEMAS } from './schemas.js';

const AUTHORS = [
  { value: 'austen', label: 'Jane Austen' },
  { value: 'bronte-c', label: 'Charlotte Brontë' },
  { value: 'bronte-e', label: 'Emily Brontë' },
  { value: 'eliot', label: 'George Eliot' },
  { value: 'melville', label: 'Herman Melville' },
  { value: 'shelley', label: 'Mary Shelley' },
  { value: 'tolstoy', label: 'Leo Tolstoy' },
];
const NOT_FOUND = problem(404, 'There is no such thing on this shelf.');

const bookSchema = compile(SCHEMAS.book);
const contains = (text: unknown, query: string) => String(text).toLowerCase().includes(query.trim().toLowerCase());
const authorOf = (book: JsonObject) => AUTHORS.find(({ value }) => value === book.author);

/** The API, without HTTP: books in memory. */
export class Bookshelf {
  readonly #books = new Map<number, JsonObject>([
    [1, { id: 1, title: 'Emma', author: 'austen', year: 1815 }],
    [2, { id: 2, title: 'Frankenstein', author: 'shelley', year: 1818 }],
    [3, { id: 3, title: 'Middlemarch', author: 'eliot', year: 1871 }],
  ]);
  #nextId = 4;

  /** @param path Below the API's root, such as `/books/1`. */
  answer(method: string, path: string, query: URLSearchParams, body: JsonObject): Answer {
    const [, collection, name] = path.split('/');
    const book = this.#books.get(Number(name));
    const words = query.get('q') ?? '';
    switch (`${method} ${collection}${name === undefined ? '' : '/*'}`) {
      case 'GET schemas/*':
        return Object.hasOwn(SCHEMAS, name!) ? { status: 200, body: SCHEMAS[name as keyof typeof SCHEMAS] } : NOT_FOUND;
      case 'GET authors': {
        const id = query.get('id');
        return {
          status: 200,
          body: AUTHORS.filter(({ value, label }) => (id === null ? contains(label, words) : value === id)),
        };
      }
      case 'GET books': {
        const fits = (book: JsonObject) => contains(book.title, words) || contains(authorOf(book)?.label, words);
        return { status: 200, body: [...this.#books.values()].filter(fits) };
      }
      case 'POST books':
        return this.#store(body);
      case 'GET books/*':
        return book ? { status: 200, body: book } : NOT_FOUND;
      case 'PATCH books/*': {
        const patched = Object.entries({ ...book, ...body }).filter(([, value]) => value !== null);
        return book ? this.#store(Object.fromEntries(patched), Number(name)) : NOT_FOUND;
      }
      case 'DELETE books/*':
        return this.#books.delete(Number(name)) ? { status: 204 } : NOT_FOUND;
      default:
        return NOT_FOUND;
    }
  }

  #store(book: JsonObject, id?: number): Answer {
    const output = bookSchema.validate(book);
    if (!output.valid) return { status: 422, body: output };
    const refusal = (instanceLocation: string, error: string) => ({
      status: 422,
      body: { valid: false, errors: [{ instanceLocation, keywordLocation: '', error }] },
    });
    if (!authorOf(book)) return refusal('/author', 'The shelf does not know this author');
    const isTaken = [...this.#books.values()].some((other) => other.id !== id && other.title === book.title);
    if (isTaken) return refusal('/title', 'This book is on the shelf already');
    const stored = { ...book, id: id ?? this.#nextId++ };
    this.#books.set(stored.id, stored);
    return { status: id ? 200 : 201, body: stored };
  }
}
