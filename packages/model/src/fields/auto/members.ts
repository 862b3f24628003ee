import type { SchemaNode } from '#validator';
import { annotationIn, closure, declaredIn, isReadOnly, propertyIn, requiredIn } from '../../schema/closure.js';
import type { Shape } from '../../schema/shape.js';
import { readable } from '../labels.js';

/** A property, as far as no answer changes it. So nothing that is typed can move a field. */
export interface FixedMember {
  readonly name: string;
  readonly nodes: readonly SchemaNode[];
  readonly isRequired: boolean;
  readonly isDeprecated: boolean;
}

export function fixedMembers({ applied: { nodes, deciders, pickers }, members }: Shape): FixedMember[] {
  const fixed = nodes.filter((node) => !deciders.get(node)?.length);
  const [declared, required] = [new Set(declaredIn(fixed)), new Set(requiredIn(fixed))];
  return [...members.keys()]
    .filter((name) => declared.has(name) && !pickers.some(({ tag }) => tag?.name === name))
    .map((name) => {
      const own = closure(propertyIn(fixed, name));
      return {
        name,
        nodes: own,
        isRequired: required.has(name) && !isReadOnly(own),
        isDeprecated: annotationIn(own, 'deprecated') === true,
      };
    });
}

export function inWords(name: string | number | undefined): string {
  return typeof name === 'string' ? readable(name).toLowerCase() : '';
}
