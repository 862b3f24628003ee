import { str, type I18n } from '#model';
import type { Exchange } from './exchange.js';

export function statusText({ msg }: I18n, { status, detail }: Exchange): string {
  switch (status) {
    case undefined:
      return '';
    case 'sending':
    case 'busy':
      return msg('Sending…', { id: 'linkSending' });
    case 'success':
      return msg('Done', { id: 'linkDone' });
    case 'refused':
      return msg(str`The server did not accept this (${detail})`, { id: 'linkRefused' });
    case 'failed':
      return msg('No answer came. What you entered is still here: try again', { id: 'linkFailed' });
    case 'disabled':
      return msg('Not sent: this page does not send requests', { id: 'linkDisabled' });
    case 'origin':
      return msg('Not sent: this page may not send to that address', { id: 'linkOrigin' });
    case 'unbuilt':
      return msg(str`Not sent: ${detail}`, { id: 'linkUnbuilt' });
  }
}
