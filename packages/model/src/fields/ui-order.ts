import type { Part } from '../parts/part.js';
import { ranking } from '../ui-schema/ranking.js';
import type { Field } from './field.js';

/** For each property that only a condition brings in: the ones that decide it. */
function questionsOf({ shape }: Field): Map<string, readonly string[]> {
  const { nodes, deciders } = shape.applied;
  const questions = new Map<string, readonly string[]>();
  for (const [node, by] of deciders) for (const name of node.map('properties').keys()) questions.set(name, by);
  for (const node of nodes) {
    if (!deciders.get(node)?.length) for (const name of node.map('properties').keys()) questions.delete(name);
  }
  return questions;
}

/** An object's children by `ui:order`. A follow-up that it does not name stays under its question. */
export function inOrder(field: Field, children: readonly Part[], order: readonly string[]): Part[] {
  const rank = ranking(order);
  const name = (child: Part) => child.name!;
  const sorted = [...children].sort((a, b) => rank(name(a)) - rank(name(b)));
  const questions = questionsOf(field);
  if (questions.size === 0) return sorted;

  const positions = new Map(sorted.map((child, index) => [name(child), index]));
  const followers = new Map<Part, Part[]>();
  const leaders = sorted.filter((child) => {
    const deciding = order.includes(name(child)) ? [] : (questions.get(name(child)) ?? []);
    const question = sorted[Math.max(...deciding.map((decider) => positions.get(decider) ?? -1))];
    if (question) followers.set(question, [...(followers.get(question) ?? []), child]);
    return !question;
  });
  const placed = new Set<Part>();
  const place = (child: Part): void => {
    if (placed.has(child)) return;
    placed.add(child);
    followers.get(child)?.forEach(place);
  };
  // Follow-ups that decide each other have no leader.
  [...leaders, ...sorted].forEach(place);
  return [...placed];
}
