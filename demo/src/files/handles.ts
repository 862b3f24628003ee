// Where the browser has the File System Access API, a file comes with a handle by which it can be written in place.

declare global {
  interface Window {
    showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
  }
  interface DataTransferItem {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  }
}

const byFile = new WeakMap<File, FileSystemFileHandle>();
const byId = new Map<string, FileSystemFileHandle | undefined>();

export function withHandle(file: File, handle: FileSystemHandle | null | undefined): File {
  if (handle?.kind === 'file') byFile.set(file, handle as FileSystemFileHandle);
  return file;
}

/** @returns An id that a draft can hold. It finds no handle after a reload, and never another file's. */
export function remember(file?: File): string {
  const id = Math.random().toString(36).slice(2);
  byId.set(id, file && byFile.get(file));
  return id;
}

export const handleOf = (id: string): FileSystemFileHandle | undefined => byId.get(id);
