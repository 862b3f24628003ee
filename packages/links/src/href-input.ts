import {
  Compiler,
  Evaluator,
  member,
  validate,
  type Json,
  type JsonObject,
  type Result,
  type SchemaNode,
} from '#validator';
import type { LinkTarget } from './link-target.js';
import type { Source } from './source.js';

/** The variables of a link that a user may give. */
export interface HrefInput {
  readonly names: ReadonlySet<string>;
  readonly prepopulated: JsonObject;
  /** Those of them that `templateRequired` lists. */
  readonly required: string[];
  /** @throws Error when the link must not be used with this input. */
  check(input: Json): void;
}

const ALWAYS_APPLIED = new Set(['$ref', '$dynamicRef', '$recursiveRef', 'allOf']);

/** A failed compilation leaves its nodes half done, so it must not be tried again. */
const failures = new WeakMap<SchemaNode, unknown>();

/** `undefined` when `hrefSchema` accepts none of the target's variables. */
export function hrefInput(
  source: Source,
  schemaUri: string,
  target: LinkTarget,
  templateRequired: readonly string[],
): HrefInput | undefined {
  const node = compiled(source, schemaUri);
  const names = new Set<string>();
  const prepopulated: [string, Json][] = [];
  for (const name of target.names) {
    const value = target.read(name);
    const whole = withInPlace(new Evaluator().evaluateRoot(node, { [name]: value ?? null }));
    const own = whole.flatMap(({ steps }) =>
      steps.filter(({ key, keyword }) => key === name && keyword !== 'propertyNames'),
    );
    const applied = own.flatMap(({ result }) => withInPlace(result));
    if ([...whole, ...applied].some((result) => result.node.schema === false)) continue;
    names.add(name);
    if (value !== undefined && applied.every(({ valid }) => valid)) prepopulated.push([name, value]);
  }
  if (names.size === 0) return undefined;
  const required = templateRequired.filter((name) => names.has(name));
  return {
    names,
    prepopulated: Object.fromEntries(prepopulated),
    required,
    check(input) {
      const output = validate(node, input);
      if (!output.valid) {
        const unit = output.errors?.at(-1);
        throw new Error(`The link's input is not valid at "${unit?.instanceLocation}": ${unit?.error}`, {
          cause: output,
        });
      }
      const missing = required.find((name) => member(input, name) === undefined);
      if (missing !== undefined) throw new Error(`The link's input must have "${missing}"`);
    },
  };
}

function compiled({ registry, options }: Source, uri: string): SchemaNode {
  const node = registry.find(uri)!;
  if (failures.has(node)) throw failures.get(node);
  try {
    if (!node.rules) new Compiler(registry, options).compile(node);
  } catch (error) {
    failures.set(node, error);
    throw error;
  }
  return node;
}

/** A result, and those of the schemas that always apply to the same value with it. */
function withInPlace(result: Result): Result[] {
  const steps = result.steps.filter(({ keyword }) => ALWAYS_APPLIED.has(keyword));
  return [result, ...steps.flatMap((step) => withInPlace(step.result))];
}
