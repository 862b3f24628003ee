/** Runs Vite, which sets `NODE_ENV` for good: later tests, and all that they start, would inherit that. */
export async function keepNodeEnv<T>(runVite: () => Promise<T>): Promise<T> {
  const wasSet = 'NODE_ENV' in process.env;
  try {
    return await runVite();
  } finally {
    if (!wasSet) delete process.env.NODE_ENV;
  }
}
