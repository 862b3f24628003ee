import { onTestFinished, vi } from 'vitest';

/** Collects what the console is warned of, until the test ends. */
export function warnings(): string[] {
  const logged: string[] = [];
  const warn = vi.spyOn(console, 'warn').mockImplementation((text: string) => void logged.push(text));
  onTestFinished(() => warn.mockRestore());
  return logged;
}
