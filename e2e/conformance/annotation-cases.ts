import { isDeepStrictEqual } from 'node:util';
import { compile, type CompileOptions } from '../../packages/validator/src/public.js';
import { compileNodes, EXTRAS, type SchemaNode } from '../../packages/validator/src/index.js';
import { readFolder, type Case, type Group } from './suite.js';

interface Assertion {
  location: string;
  keyword: string;
  /** Annotations by the location of their schema. */
  expected: Record<string, unknown>;
}

interface AnnotationGroup extends Group<{ instance: unknown; assertions: Assertion[] }> {
  compatibility?: string;
  externalSchemas?: Record<string, unknown>;
}

function isCompatible(release: number, compatibility = '0'): boolean {
  return compatibility.split(',').every((rule) => {
    const bound = Number(rule.replace(/^<?=/, ''));
    return rule.startsWith('<=') ? release <= bound : rule.startsWith('=') ? release === bound : release >= bound;
  });
}

function holds(schema: unknown, options: CompileOptions, instance: unknown, assertion: Assertion): boolean {
  const { location, keyword, expected } = assertion;
  const found = compile(schema, options)
    .validate(instance, 'list')
    .details.filter((unit) => unit.instanceLocation === location && unit.annotations?.[keyword] !== undefined)
    .map((unit) => [unit.schemaLocation, unit.annotations![keyword]]);
  // The suite points from the document's root, and the output from the nearest identifier.
  const registry = compileNodes(schema, { ...options, extras: EXTRAS });
  const nodeAt = (uri: string): SchemaNode | undefined =>
    registry.find(uri.startsWith('#') ? registry.root.resource.uri + uri : uri);
  const wanted = Object.entries(expected).map(([uri, annotation]) => [nodeAt(uri)?.location, annotation]);
  return isDeepStrictEqual(Object.fromEntries(found), Object.fromEntries(wanted));
}

/** One case for each assertion that is meant for the draft. */
export function annotationCases(folder: string, release: number, dialect: string): Case[] {
  return readFolder<{ suite: AnnotationGroup[] }>(folder).flatMap(([file, { suite }]) =>
    suite
      .filter((group) => isCompatible(release, group.compatibility))
      .flatMap(({ description, schema, externalSchemas: schemas, tests }) =>
        tests.flatMap(({ instance, assertions }) =>
          assertions.map((assertion) => ({
            name: `${release} ${file}: ${description}: ${assertion.keyword} at "${assertion.location}"`,
            passes: () => holds(schema, { schemas, dialect }, instance, assertion),
          })),
        ),
      ),
  );
}
