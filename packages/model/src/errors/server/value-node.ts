import { appendKey, isObject, member, type Json, type Place, type SchemaNode } from '#validator';
import { fieldsByOrigin, type Field } from '../../fields/field.js';
import { partAt } from '../../parts/pair.js';
import type { Part } from '../../parts/part.js';
import { declaredIn, propertyIn, reachOf } from '../../schema/closure.js';

/** The same for `first_name`, `first-name`, `firstName` and `FirstName`. */
const ignoreCase = (name: string) =>
  name
    .replace(/(?<=.)[\s_-]+(?=\D)/g, '')
    .replace(/(?<=\D)[\s_-]+(?=\d)/g, '')
    .toLowerCase();

/** A location in the form's value, whether or not anything is there. There is one object for each pointer. */
export class ValueNode implements Place {
  readonly value: Json | undefined;
  readonly field: Field | undefined;
  readonly pointer: string;
  readonly depth: number;
  #children: Map<string, ValueNode> | undefined;
  #schemas: readonly SchemaNode[] | undefined;
  #names: Map<string, Set<string>> | undefined;

  /** @param part As it was when it was sent. Its field may have moved since. */
  constructor(
    readonly part: Part | undefined,
    readonly parent?: ValueNode,
    readonly key?: string,
  ) {
    this.value = part?.value;
    this.field = part && fieldsByOrigin.get(part.origin);
    this.pointer = parent ? appendKey(parent.pointer, key!) : '';
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The nodes from below the root down to this one. */
  get path(): ValueNode[] {
    return this.parent ? [...this.parent.path, this] : [];
  }

  /** Whether the value or the form has such a member. */
  has(key: string): boolean {
    return member(this.value, key) !== undefined || !!this.field?.child(key);
  }

  child(key: string): ValueNode {
    const child = this.#children?.get(key) ?? new ValueNode(this.part && partAt(this.part, key), this, key);
    (this.#children ??= new Map()).set(key, child);
    return child;
  }

  /** The key that a server's name stands for, in any naming convention, unless there are none or several. */
  findKey(name: string, isLast: boolean): string | undefined {
    if (this.has(name)) return name;
    // Rails names an association, where the form posts `lines_attributes`, `author_id` or `tag_ids`.
    const posted = [`${name}_id`, `${name.replace(/s$/, '')}_ids`, `${name}_attributes`];
    for (const spelling of [name, name.replace(/_attributes$/, ''), ...(isLast ? posted : posted.reverse())]) {
      const keys = this.#keysByName().get(ignoreCase(spelling));
      if (keys) return keys.has(name) ? name : keys.size === 1 ? [...keys][0] : undefined;
    }
    return undefined;
  }

  #keysByName(): Map<string, Set<string>> {
    if (!this.#names) {
      this.#names = new Map();
      const shown = this.field?.children.map(({ key }) => String(key)) ?? [];
      const held = isObject(this.value) ? Object.keys(this.value) : [];
      for (const key of [...shown, ...held, ...declaredIn(this.#allSchemas())]) {
        const name = ignoreCase(key);
        this.#names.set(name, (this.#names.get(name) ?? new Set<string>()).add(key));
      }
    }
    return this.#names;
  }

  /** With those of branches and conditions, because an error can bring out a field that is not rendered yet. */
  #allSchemas(): readonly SchemaNode[] {
    return (this.#schemas ??= reachOf(
      this.field?.shape.nodes ?? (this.parent ? propertyIn(this.parent.#allSchemas(), this.key!) : []),
    ));
  }
}
