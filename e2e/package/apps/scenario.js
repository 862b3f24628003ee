/** What the tests read and call. */
export const probe = (globalThis.probe = { calls: [], loads: 0, saves: [] });

/** Props as a careless host writes them: all new on each render. */
export function inlineProps(options, renderedWith) {
  return {
    schema: options.broken
      ? { $ref: '#/$defs/missing' }
      : {
          type: 'object',
          required: ['name'],
          properties: {
            name: { type: 'string', minLength: 2 },
            greeting: { type: 'string', default: 'Hi' },
            code: { $ref: 'https://example.com/code' },
            tags: { type: 'array', items: { type: 'string' } },
          },
        },
    uiSchema: { 'ui:order': ['name', '*'] },
    loadSchema: async () => (probe.loads++, { type: 'string', format: 'code' }),
    formats: { code: (text) => text.startsWith(renderedWith.prefix) },
    translator: (text) => (text === 'Name' ? renderedWith.label : undefined),
    widgets: { unused: () => undefined },
    html: options.html,
    lightDom: Boolean(options.lightDom),
    ...(options.inlineErrors && { errors: taken() }),
    onSubmit: (value) => probe.calls.push(['submit', value]),
    onInvalid: (output) => probe.calls.push(['invalid', output.valid]),
    onError: (error) => probe.calls.push(['error', error.message]),
  };
}

function taken() {
  return { valid: false, errors: [{ keywordLocation: '/not', instanceLocation: '/name', error: 'Taken' }] };
}

/** The ways in which a parent can answer an edit. */
export const PARENTS = {
  prompt: (value, set) => set(value),
  late: (value, set) => setTimeout(set, 60, structuredClone(value)),
  upperCase: (value, set) => set({ ...value, name: value.name?.toUpperCase() }),
  refusing: (value, set) => /\d/.test(value.name) || set(value),
};

/** A form of custom widgets: rows that can move, and a field whose widget fails. */
export const WITH_WIDGETS = {
  schema: {
    type: 'object',
    properties: {
      rows: { type: 'array', items: { type: 'string', format: 'box' } },
      other: { type: 'string', 'ui:widget': 'broken' },
    },
  },
  value: { rows: ['ac', 'x'], other: 'kept' },
};

/** A form for records, with a field that a condition hides. The test answers each save and finishes each upload. */
export function recordProps(Upload) {
  return {
    schema: {
      type: 'object',
      properties: {
        name: { type: 'string' },
        town: { type: 'string' },
        photo: { type: 'string', 'ui:widget': 'upload' },
        rev: { type: 'integer', readOnly: true },
        ill: { type: 'boolean' },
      },
      if: { properties: { ill: { const: true } }, required: ['ill'] },
      then: { properties: { diagnosis: { type: 'string' } } },
    },
    widgets: { upload: { component: Upload } },
    saveRecord: (request) => new Promise((answer) => probe.saves.push({ request, answer })),
    onEdit: (patch) => probe.calls.push(['edit', patch]),
    onLeave: (detail) => probe.calls.push(['leave', detail]),
  };
}
