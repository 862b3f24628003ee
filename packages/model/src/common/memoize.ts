import { sameItems } from './same-items.js';

/** Remembers an answer for as long as its key lives. A loop of references that asks again meanwhile gets `undefined`. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const answers = new WeakMap<K, V>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, undefined as V).set(key, compute(key));
    return answers.get(key)!;
  };
}

/** Remembers the latest answer for each key, and gives it again while all else that it depends on is the same. */
export function latestAnswers<V>(): (key: object, inputs: readonly unknown[], compute: () => V) => V {
  const answers = new WeakMap<object, [inputs: readonly unknown[], answer: V]>();
  return (key, inputs, compute) => {
    if (!answers.has(key) || !sameItems(answers.get(key)![0], inputs)) answers.set(key, [inputs, compute()]);
    return answers.get(key)![1];
  };
}
