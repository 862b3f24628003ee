import type { ElementProperties, SchemaFormElement } from 'schema-form';

export type Book = { id: number };

/** One form for each book, so that no news of one book touches what is being typed for another. */
export class BookList {
  readonly #forms = new Map<number, SchemaFormElement>();

  /** @param template Holds the form of one book, which also gets `properties`. */
  constructor(
    private readonly parent: Element,
    private readonly template: HTMLTemplateElement,
    private readonly properties: Partial<ElementProperties>,
  ) {}

  /** The other books are only hidden, and so still have what was typed when a search has ended. */
  show(books: readonly Book[]): void {
    for (const book of books) (this.#forms.get(book.id) ?? this.#add(book.id)).saved = book;
    for (const [id, form] of this.#forms) form.hidden = !books.some((book) => book.id === id);
  }

  #add(id: number): SchemaFormElement {
    const form = document.importNode(this.template.content, true).querySelector('schema-form')!;
    this.parent.append(Object.assign(form, this.properties, { recordKey: id }));
    this.#forms.set(id, form);
    return form;
  }
}
