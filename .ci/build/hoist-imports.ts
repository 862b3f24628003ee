import type { Plugin, Rolldown } from 'vite';

/** Has a lazy chunk import all that its imports import, so that the browser asks for them together and not in turn. */
export function hoistImports() {
  return {
    name: 'hoist-imports',
    generateBundle(_options: unknown, bundle: Rolldown.OutputBundle) {
      const chunks = new Map(
        Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? [[file.fileName, file]] : [])),
      );
      for (const chunk of chunks.values()) {
        const all = new Set(chunk.imports);
        for (const name of all) for (const deeper of chunks.get(name)!.imports) all.add(deeper);
        const hidden = [...all].filter((name) => !chunk.imports.includes(name) && !chunks.get(name)!.isEntry);
        // On a last line, so that the source map and the order of evaluation stay as they are.
        const line = hidden.map((name) => `import"./${name}";`).join('');
        if (line) chunk.code = chunk.code.replace(/(\n\/\/# sourceMappingURL=.*)?\n?$/, (end) => `\n${line}${end}`);
      }
    },
  } satisfies Plugin;
}
