export type InTimeZone<Window> = (timeZone: string) => Promise<Window>;

/** A worker's fixture. Opening a window takes longer than a case, so cases share one until the time zone changes. */
export async function sharePerTimeZone<Window extends { close(): Promise<void> }>(
  open: InTimeZone<Window>,
  use: (windowIn: InTimeZone<Window>) => Promise<void>,
): Promise<void> {
  let current: { timeZone: string; window: Window } | undefined;
  await use(async (timeZone) => {
    if (current?.timeZone !== timeZone) {
      await current?.window.close();
      current = { timeZone, window: await open(timeZone) };
    }
    return current.window;
  });
  await current?.window.close();
}
