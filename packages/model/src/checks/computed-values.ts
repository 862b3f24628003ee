import {
  appendKey,
  checkValue,
  equal,
  isObject,
  keysOf,
  parsePointer,
  startOf,
  member,
  valueAt,
  type Json,
  type Place,
} from '#validator';
import { hasNoMembers } from '../common/blank.js';
import type { Field } from '../fields/field.js';
import { isListAt } from '../fields/values.js';
import { newPart, type Part } from '../parts/part.js';
import { setAt } from '../parts/patch.js';
import type { FormState } from '../state/form-state.js';
import { cellsOf, type Cell, type Formula } from './computed-cells.js';

/** A cell's last run. */
interface Run {
  readonly compute: Cell['compute'];
  /** By the pointer as it was written, so that they still hold for a row that has moved. */
  readonly reads: Map<string, Json | undefined>;
  /** Set if the function asked for it. */
  pointer?: string;
  result?: Json | undefined;
  failed?: boolean;
}

export class CircleError extends Error {
  constructor(pointers: readonly string[]) {
    super(`The computed values read each other in a circle: ${pointers.join(' → ')}`);
  }
}

/** So many cells may wait for each other on the call stack. */
const DEEPEST = 100;

/** Ends the calls that wait for a cell, so that it can be worked out first. */
class Detour extends Error {
  constructor(readonly cell: Cell) {
    super();
  }
}

/** Works out `computed`, and runs a function again only when what it has read has changed. */
export class ComputedValues {
  #runs = new Map<Field | string, Run>();
  #cells = new Map<string, Cell>();
  #part!: Part;
  readonly #done = new Set<Cell>();
  /** The cells that wait for another one, outermost first. */
  readonly #open = new Set<string>();
  /** What ends the calls that are running. */
  #stop: CircleError | Detour | undefined;
  /** Whether the last round went through the cells from first to last, and changed one. */
  #wentForward = false;

  constructor(private readonly form: FormState) {}

  /** The pointers of the cells whose function threw, or gave what is not JSON. */
  get failed(): string[] {
    return [...this.#cells.values()].filter((cell) => this.#runs.get(idOf(cell))?.failed).map(({ pointer }) => pointer);
  }

  /**
   * @returns The root part with each cell worked out. One that reads a whole group may need another round.
   * @throws CircleError
   */
  apply(formulas: readonly Formula[]): Part {
    this.#cells = cellsOf(formulas, this.form);
    this.#part = this.form.part;
    const cells = [...this.#cells.values()];
    const ids = new Set(cells.map(idOf));
    this.#runs = new Map([...this.#runs].filter(([id]) => ids.has(id)));
    this.#done.clear();
    // Rows that read the next one through their list would take a round each in one direction.
    for (const cell of this.#wentForward ? cells.reverse() : cells) this.#updateChain(cell);
    this.#wentForward = !this.#wentForward && this.#part !== this.form.part;
    return this.#part;
  }

  #updateChain(first: Cell): void {
    for (const waiting = [first]; waiting[0];) {
      this.#stop = undefined;
      this.#open.clear();
      try {
        this.#update(waiting.at(-1)!);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Detour)) throw error;
        if (waiting.includes(error.cell)) throw new CircleError([error.cell.pointer, '…', error.cell.pointer]);
        waiting.push(error.cell);
      }
    }
  }

  #update(cell: Cell): void {
    const { pointer, keys } = cell;
    if (this.#done.has(cell)) return;
    if (this.#open.has(pointer)) {
      const open = [...this.#open];
      throw (this.#stop ??= new CircleError([...open.slice(open.indexOf(pointer)), pointer]));
    }
    if (this.#open.size === DEEPEST) throw (this.#stop ??= new Detour(cell));
    this.#open.add(pointer);
    const last = this.#runs.get(idOf(cell));
    const { result } = last && this.#holds(last, cell) ? last : this.#run(cell);
    this.#open.delete(pointer);
    this.#done.add(cell);
    if (equal(result, valueAt(this.#part.value, keys))) return;
    this.#part = setAt(this.#part, keys, result, (at) => isListAt(this.form.root, at));
    // An optional group that held nothing else goes too, or its required fields would block the submit.
    for (let group = cell.field?.parent; group?.role === 'property' && !group.required; group = group.parent) {
      const groupKeys = keys.slice(0, group.depth);
      if (result === undefined && hasNoMembers(valueAt(this.#part.value, groupKeys)))
        this.#part = setAt(this.#part, groupKeys, undefined);
    }
  }

  #holds({ compute, pointer, reads }: Run, cell: Cell): boolean {
    if (compute !== cell.compute || (pointer ?? cell.pointer) !== cell.pointer) return false;
    return [...reads].every(([read, value]) => equal(this.#read(cell, read), value));
  }

  #run(cell: Cell): Run {
    const run: Run = { compute: cell.compute, reads: new Map() };
    try {
      const result = cell.compute({
        get pointer() {
          return (run.pointer = cell.pointer);
        },
        read: <T>(pointer: string) => run.reads.set(pointer, this.#read(cell, pointer)).get(pointer) as T,
      });
      run.result = toJson(result);
    } catch (error) {
      run.failed = true;
      if (!this.#stop) console.warn(`schema-form: "${cell.pointer}" could not be computed.`, error);
    }
    // Also where the function has caught it.
    if (this.#stop) throw this.#stop;
    this.#runs.set(idOf(cell), run);
    return run;
  }

  /** Brings the cell that a pointer leads to, or into, up to date first. */
  #read(cell: Cell, pointer: string): Json | undefined {
    const place = cell.keys.reduce<Place>(
      (parent, key) => ({
        parent,
        key: Array.isArray(parent.value) ? Number(key) : key,
        value: member(parent.value, key),
      }),
      { value: this.#part.value },
    );
    const [start, rest] = startOf(place, pointer);
    if (rest === '#') return start?.key;
    const keys = parsePointer(rest);
    if (!keys)
      throw new TypeError(`"${pointer}" is no JSON Pointer. One starts with a slash, or with a number of levels`);
    if (!start) return undefined;
    for (let step = start; step.parent; step = step.parent) keys.unshift(String(step.key));
    let prefix = '';
    for (const key of keys) {
      const source = this.#cells.get((prefix = appendKey(prefix, key)));
      if (source) this.#update(source);
    }
    const value = valueAt(this.#part.value, keys);
    // A function that reads the group around it does not see its own last result.
    const isAround = keys.every((key, index) => key === cell.keys[index]);
    return isAround && !Array.isArray(place.parent!.value)
      ? setAt(newPart(value), cell.keys.slice(keys.length), undefined).value
      : value;
  }
}

function idOf({ field, pointer }: Cell): Field | string {
  return field ?? pointer;
}

/** Arithmetic on a field that is still empty gives `NaN`, which means no value yet. */
function toJson(result: unknown): Json | undefined {
  if (result === undefined || (typeof result === 'number' && !Number.isFinite(result))) return undefined;
  checkValue(result);
  return rounded(result as Json);
}

/** Binary fractions make 3.3000000000000003 of 3 × 1.1, and are right to 15 digits. */
function rounded(value: Json): Json {
  if (typeof value === 'number') return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15));
  if (Array.isArray(value)) return value.map(rounded);
  return isObject(value) ? Object.fromEntries(keysOf(value).map((key) => [key, rounded(value[key]!)])) : value;
}
