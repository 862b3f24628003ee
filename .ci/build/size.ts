import { gzipSync } from 'node:zlib';
import { minifySync, type Rolldown } from 'vite';

type Chunk = Rolldown.OutputChunk;

/** In bytes, minified and gzipped. */
export const FIRST_LOAD_LIMIT = 45_000;

/** The entry and all that it imports statically. */
export function firstLoad(chunks: Chunk[]): Chunk[] {
  const loaded = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of loaded) for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return [...loaded];
}

/** Each file is compressed alone and at gzip's default level, as a server would. */
export function gzipSize(chunks: Chunk[]): number {
  return chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
}

/** Shares out the compressed size among the modules, largest first. */
export function sizeByModule(chunks: Chunk[]): [name: string, bytes: number][] {
  const lengths = chunks
    .flatMap(({ modules }) => Object.entries(modules))
    .map(([id, { code }]): [string, number] => [
      id.replace(/.*\/(node_modules|packages)\//, ''),
      minifySync('module.js', code ?? '', { compress: false }).code.length,
    ]);
  const ratio = gzipSize(chunks) / lengths.reduce((sum, [, length]) => sum + length, 0);
  return lengths.sort((a, b) => b[1] - a[1]).map(([name, length]) => [name, Math.round(length * ratio)]);
}
