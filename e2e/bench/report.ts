export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** With three significant digits. */
export function figure(value: number | undefined): string {
  return value === undefined || isNaN(value) ? '' : value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

/** A figure, and its ratio to another if that is known. */
export function withRatio(value: number | undefined, base: number | undefined): string {
  return value && base ? `${figure(value)} (${(value / base).toFixed(2)}×)` : figure(value);
}

/** Prints the head of a table, and returns what prints each row as it comes. */
export function table(title: string, ...columns: string[]): (...cells: string[]) => void {
  const row = (...cells: string[]) =>
    console.log(
      cells
        .map((cell) => cell.padEnd(17))
        .join(' ')
        .trimEnd(),
    );
  console.log(`\n${title}`);
  row(...columns);
  return row;
}
