import { type FormField, type Upload } from '#model';
import type { FormView } from '../../contract/view.js';
import { fileValue } from './stored-file.js';

/** A file, and the value that came of it. */
export interface Taken {
  readonly file: File;
  readonly value: string;
}

export function uploadOf({ form }: FormView): Upload | undefined {
  return form.store.options.upload;
}

function readBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Turns chosen files into values: by the host's `upload`, or else by reading them. */
export class Transfer {
  /** From 0 to 1, once the host has reported any. */
  progress: number | undefined;
  /** The file at which it has stopped. */
  failed: File | undefined;
  readonly #values = new Map<File, string>();
  readonly #shares = new Map<File, number>();
  readonly #controller = new AbortController();

  constructor(
    readonly files: readonly File[],
    private readonly field: FormField,
    private readonly view: FormView,
  ) {
    field.signal.addEventListener('abort', () => this.cancel(), { signal: this.#controller.signal });
  }

  cancel(): void {
    this.#controller.abort();
  }

  /** After a failure it goes on with the files that are left. @returns Nothing if it has failed or was cancelled. */
  async run(): Promise<Taken[] | undefined> {
    const { signal } = this.#controller;
    this.failed = undefined;
    const left = this.files.filter((file) => !this.#values.has(file));
    // The host's function may take no notice of the signal.
    const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
    await Promise.race([cancelled, Promise.all(left.map((file) => this.#send(file)))]);
    if (signal.aborted) return undefined;
    this.failed = this.files.find((file) => !this.#values.has(file));
    return this.failed ? undefined : this.files.map((file) => ({ file, value: this.#values.get(file)! }));
  }

  async #send(file: File): Promise<void> {
    const { field, view, files } = this;
    const { signal } = this.#controller;
    const upload = uploadOf(view);
    const onProgress = (share: number) => {
      this.#shares.set(file, Math.min(1, share) || 0);
      this.progress = [...this.#shares.values()].reduce((sum, one) => sum + one) / files.length;
      // It may be called at once, and so in the middle of an event.
      queueMicrotask(() => signal.aborted || view.rerender(field));
    };
    try {
      const value = upload
        ? await upload(file, { signal, onProgress })
        : fileValue(field, file, await readBase64(file));
      if (typeof value !== 'string') throw new TypeError('`upload` must resolve to a string');
      this.#values.set(file, value);
    } catch (error) {
      if (!signal.aborted) console.warn(`schema-form: "${file.name}" was not taken.`, error);
    }
  }
}
