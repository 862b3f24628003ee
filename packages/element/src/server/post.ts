import { namesOf } from '../posting/page.js';
import type { PostLimits } from './options.js';

const LIMITS: PostLimits = { size: 16_000_000, rows: 1000, depth: 32, values: 50_000, fields: 10_000 };

/** A post that is past one of its limits. */
export class PostLimitError extends Error {
  constructor(
    readonly limit: keyof PostLimits,
    readonly most: number,
  ) {
    super(`The post is past the limit "${limit}" of ${most}`);
  }
}

/** What a request's body holds for one form. */
export class Post {
  readonly #entries = new Map<string, FormDataEntryValue[]>();
  readonly #limits: PostLimits;
  readonly #names: ReturnType<typeof namesOf>;
  #values = 0;
  /** Whether a button of another form in the same `<form>` was pressed. */
  readonly isForOther: boolean;

  /** @throws PostLimitError */
  constructor(body: FormData | URLSearchParams, name: string, limits: Partial<PostLimits> = {}) {
    this.#limits = { ...LIMITS, ...limits };
    this.#names = namesOf(name);
    const entries: [string, FormDataEntryValue][] = [];
    let size = 0;
    for (const [key, value] of body) {
      this.check('size', (size += key.length + (typeof value === 'string' ? value.length : value.size)));
      this.check('values', (this.#values = entries.push([key, value])));
    }
    const own: string[] = Object.values(this.#names);
    const isOthers = (key: string, kind: 'page' | 'action') =>
      !own.includes(key) && /^[^/]/.test(key) && key.endsWith(namesOf('')[kind]);
    this.isForOther = entries.some(([key]) => isOthers(key, 'action'));
    // Several forms in one `<form>` may have the same pointers. Each has its inputs just before its draft.
    const end = entries.findIndex(([key]) => key === this.#names.page);
    const start = entries.findLastIndex(([key], index) => index < end && isOthers(key, 'page'));
    const isAlone = !entries.some(([key]) => isOthers(key, 'page'));
    entries.forEach(([key, value], index) => {
      if (!isAlone && key.startsWith('/') && !(index > start && index < end)) return;
      if (!this.#entries.get(key)?.push(value)) this.#entries.set(key, [value]);
    });
  }

  /** Whether the element has posted it, and not the browser alone. */
  get isOfScript(): boolean {
    return !this.has('page') && (this.has('value') || this.has('draft'));
  }

  has(name: keyof ReturnType<typeof namesOf>): boolean {
    return this.#entries.has(this.#names[name]);
  }

  get action(): string | undefined {
    return this.textsOf(this.#names.action)[0];
  }

  textsOf(name: string): string[] {
    return (this.#entries.get(name) ?? []).filter((value) => typeof value === 'string');
  }

  /** An input in which none was chosen posts an empty one without a name. */
  filesOf(name: string): File[] {
    return (this.#entries.get(name) ?? []).filter((value) => typeof value !== 'string').filter((file) => file.name);
  }

  /** @throws PostLimitError, or a `SyntaxError` for one that is missing or no JSON. */
  json(name: 'value' | 'draft' | 'page'): unknown {
    const data: unknown = JSON.parse(this.textsOf(this.#names[name])[0] ?? '');
    if (name === 'value') this.#count(data, 1);
    // A draft's account of the fields takes two levels for each of the value.
    else
      for (const [key, member] of Object.entries(Object(data)))
        this.#count(member, key === 'fields' ? -this.#limits.depth - 3 : 1);
    return data;
  }

  /** For the text of an input that takes JSON. @throws PostLimitError */
  checkText(text: string): void {
    try {
      this.#count(JSON.parse(text), 1);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }

  #count(data: unknown, depth: number): void {
    this.check('values', ++this.#values);
    if (!data || typeof data !== 'object') return;
    const members = Object.values(data);
    this.check('depth', depth);
    this.check('rows', members.length);
    for (const member of members) this.#count(member, depth + 1);
  }

  /** @throws PostLimitError */
  check(limit: keyof PostLimits, amount: number): void {
    if (amount > this.#limits[limit]) throw new PostLimitError(limit, this.#limits[limit]);
  }
}
