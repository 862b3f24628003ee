import type { SchemaNode } from '#validator';
import { latestAnswers } from '../common/memoize.js';
import type { Applied, Option } from './applied.js';
import { declaredIn } from './closure.js';
import { onlyAddOptions, questionOf, type Question } from './question.js';
import { intersect } from './types.js';
import { addsStructure, mergePlain, sharedType, unionOf, type Branch, type Tag } from './union.js';

/** How a form presents a union. With none of the optional members, its branches only constrain one control. */
export interface UnionPlan {
  /** Those that the type around the union allows. */
  readonly branches: readonly Branch[];
  /** The answer that decides the branch, and the tag if that is the answer. */
  readonly question?: Question;
  readonly tag?: Tag | undefined;
  /** Whether all branches apply. */
  readonly followsAll?: true;
  /** What the user picks from. */
  readonly options?: readonly Option[];
}

const latestPlans = latestAnswers<UnionPlan>();

/**
 * It depends on no value, so the rows of a list share it.
 * @param by The properties that have brought the union in.
 */
export function planUnion(
  listed: readonly SchemaNode[],
  { nodes, types }: Applied,
  by: readonly string[] | undefined,
): UnionPlan {
  return latestPlans(listed, [...nodes, `${types}`, ...(by ?? [])], () => {
    const { tag, titledNull, branches: all } = unionOf(listed);
    const branches = all.filter((branch) => intersect(types, branch.types)?.length !== 0);
    const question = branches[0] && questionOf(branches, nodes, by);
    if (question) return { branches, question };
    if (!branches[1] || (listed[0]!.keyword === 'anyOf' && !tag && onlyAddOptions(branches)))
      return { branches, followsAll: true };

    const declared = new Set(declaredIn(nodes));
    const hasOwnControl = !!tag && declared.has(tag.name);
    const type = sharedType(branches);
    const onlyConstrains = type && !branches.some((branch) => addsStructure(branch.nodes, declared, !hasOwnControl));
    // Inside a condition the question has been asked already: a picker must not take its control away.
    if (hasOwnControl && (onlyConstrains || by?.includes(tag.name)))
      return { branches, question: { names: [tag.name] }, tag };
    // Only an input can offer constants as suggestions.
    const hidesConstants = /object|array/.test(type ?? '') && branches.some((branch) => branch.constants);
    if (onlyConstrains && !hidesConstants) return { branches };
    const options = mergePlain(branches.concat(titledNull ?? [])).map((branch) => ({ types: branch.types, branch }));
    return { branches, options, tag };
  });
}
