import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** One WebKitGTK window, driven through the W3C WebDriver protocol. */
export class Session {
  #url = '';
  #server?: ChildProcess;

  /** WebDriver cannot change the time zone, so the browser gets it from its environment. */
  static async open(timeZone: string): Promise<Session> {
    const session = new Session();
    try {
      await session.#start(timeZone);
    } catch (error) {
      session.#server?.kill();
      throw error;
    }
    return session;
  }

  async #start(timeZone: string): Promise<void> {
    const port = await freePort();
    this.#server = spawn('WebKitWebDriver', [`--port=${port}`], {
      stdio: 'ignore',
      env: { ...process.env, TZ: timeZone, LC_ALL: 'C.UTF-8', LANGUAGE: 'en_US', GDK_BACKEND: 'x11' },
    });
    await once(this.#server, 'spawn');
    this.#url = `http://127.0.0.1:${port}`;
    await expect(() => this.send('GET', '/status')).toPass({ timeout: 30_000 });
    const { sessionId } = await this.send<{ sessionId: string }>('POST', '/session', { capabilities: {} });
    this.#url += `/session/${sessionId}`;
  }

  async close(): Promise<void> {
    try {
      await this.send('DELETE', '');
    } finally {
      this.#server?.kill();
    }
  }

  async send<Result = void>(method: string, path: string, body?: object): Promise<Result> {
    const response = await fetch(this.#url + path, { method, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: Result & { error?: string; message?: string } };
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
}
