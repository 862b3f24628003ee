import { createSender, type Link, type LinkRequest, type Method, type Outcome } from '#links';
import { emit } from '../contract/events.js';
import type { LinkHost } from './link-host.js';

/** The requests of one link's form: at most one at a time, and what came of the last. */
export class Exchange {
  status: 'sending' | 'success' | 'refused' | 'failed' | 'disabled' | 'origin' | 'busy' | 'unbuilt' | undefined;
  request: LinkRequest | undefined;
  /** Why the request could not be built, or the status of the answer. */
  detail = '';
  #running: AbortController | undefined;

  constructor(
    private readonly host: LinkHost,
    private readonly changed: () => void,
  ) {}

  /** @returns Nothing when no request went out, or a newer one has replaced it. */
  async send(link: Link, method: Method, build: () => LinkRequest): Promise<Outcome | undefined> {
    const { host } = this;
    // A look-up changes nothing, so the newest one wins. Anything else is sent once.
    if (this.#running && method !== 'GET') return undefined;
    let request, send;
    try {
      const { sending } = host;
      const origin = /^https?:/.test(location.origin) ? location.origin : undefined;
      request = build();
      send = createSender({ ...(typeof sending === 'object' && sending), enabled: !!sending, origin });
    } catch (error) {
      return this.#show('unbuilt', (error as Error).message);
    }
    if (this.#running && request.url === this.request?.url) return undefined;
    this.#running?.abort();
    this.#running = undefined;
    this.request = request;
    if (!emit(host, 'sf-request', { link, request })) return this.#show(undefined);
    const { signal } = (this.#running = new AbortController());
    this.#show('sending');
    const outcome = await send(request, signal);
    if (signal.aborted) return undefined;
    this.#running = undefined;
    this.#show(
      outcome.type === 'not-sent' ? outcome.reason : outcome.type,
      'status' in outcome ? `${outcome.status}` : '',
    );
    emit(host, 'sf-response', { link, request, outcome });
    return outcome;
  }

  /** A success is about the value that was sent, and must not stand beside another. */
  readonly outdate = (): void => void (this.status === 'success' && this.#show(undefined));

  #show(status: Exchange['status'], detail = ''): undefined {
    this.status = status;
    this.detail = detail;
    this.changed();
  }
}
