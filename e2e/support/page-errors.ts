import { expect, type Page } from '@playwright/test';

/** Runs in the page. */
export function logViolations(): void {
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    console.error(`Content Security Policy: ${violatedDirective} refused ${blockedURI}`),
  );
}

/** Collects a page's uncaught errors, console errors and violations of the Content Security Policy. */
export class PageErrors {
  readonly #seen: string[] = [];
  readonly #expected: RegExp[] = [];

  async watch(page: Page): Promise<void> {
    page.on('pageerror', (error) => this.#seen.push(error.stack || String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error') this.#seen.push(`${message.text()} ${message.location().url}`);
    });
    await page.addInitScript(logViolations);
  }

  /** Lets errors that match pass. The browser itself logs one for each failed request. */
  allow(pattern: RegExp): void {
    this.#expected.push(pattern);
  }

  check(): void {
    const unexpected = this.#seen.filter((text) => !this.#expected.some((pattern) => pattern.test(text)));
    expect(unexpected, 'errors on the page').toEqual([]);
  }
}
