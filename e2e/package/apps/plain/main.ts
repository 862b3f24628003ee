import 'schema-form';

// The tag map types the element.
const form = document.createElement('schema-form');
form.schema = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string', minLength: 2 }, tags: { type: 'array', items: { type: 'string' } } },
};
document.querySelector('main')!.append(form);
