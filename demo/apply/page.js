// Functions cannot travel in the HTML.
Object.assign(document.querySelector('schema-form') ?? {}, {
  /** @type {import('schema-form').Upload} */
  async upload(file, { signal }) {
    const response = await fetch(`/uploads/${encodeURIComponent(file.name)}`, { method: 'PUT', body: file, signal });
    if (!response.ok) throw response;
    return response.text();
  },
});
