const $schema = 'https://json-schema.org/draft/2019-09/hyper-schema';
const id = { type: 'integer', title: 'Number', readOnly: true };

/** All that the page knows of the API. Each is served at `schemas/<name>`. */
export const SCHEMAS = {
  shelf: {
    $schema,
    title: 'Bookshelf',
    type: 'object',
    additionalProperties: false,
    links: [
      {
        rel: 'search',
        title: 'Search',
        href: 'books{?q}',
        hrefSchema: { type: 'object', properties: { q: { type: 'string', title: 'Title or author' } } },
      },
      {
        rel: 'create-form',
        title: 'Add a book',
        href: 'books',
        targetHints: { allow: ['POST'] },
        submissionSchema: { $ref: 'book' },
      },
    ],
  },
  books: {
    $schema,
    type: 'array',
    items: {
      title: 'Book',
      $ref: 'book',
      properties: { id },
      links: [
        { rel: 'self', title: 'JSON', href: 'books/{id}' },
        {
          rel: 'edit',
          title: 'Edit',
          href: 'books/{id}',
          targetHints: { allow: ['PATCH'] },
          targetSchema: { $ref: 'book', properties: { id } },
        },
        {
          rel: 'urn:shelf:remove',
          title: 'Remove',
          description: 'This takes the book off the shelf for good.',
          href: 'books/{id}',
          targetHints: { allow: ['DELETE'] },
        },
      ],
    },
  },
  book: {
    $schema,
    type: 'object',
    required: ['title', 'author'],
    properties: {
      title: { type: 'string', minLength: 1, maxLength: 200 },
      author: { type: 'string', valueRange: 'urn:shelf:authors' },
      year: { type: 'integer', minimum: 1000, maximum: 2100 },
    },
  },
};
