/** The states that a value passes through while a model writes it, a few characters at a time. */
function* statesOf(value: unknown): Generator<unknown> {
  if (typeof value === 'string') for (let end = 4; end < value.length; end += 4) yield value.slice(0, end);
  else if (Array.isArray(value))
    for (const [index, row] of value.entries())
      for (const state of statesOf(row)) yield [...value.slice(0, index), state];
  else if (value && typeof value === 'object') {
    const members = Object.entries(value);
    for (const [index, [name, item]] of members.entries())
      for (const state of statesOf(item)) yield { ...Object.fromEntries(members.slice(0, index)), [name]: state };
  }
  yield value;
}

/** Stands in for a model: it gives a fixed value bit by bit. */
export async function* scriptedStream(value: unknown, pause = 80): AsyncGenerator<unknown> {
  for (const state of statesOf(value)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    yield state;
  }
}
