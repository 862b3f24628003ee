import { isObject, member, type Json } from '#validator';
import { isJson } from '../common/differs.js';
import { outlineOf } from '../parts/merge.js';
import { newPart, type Part } from '../parts/part.js';

const isResponse = (value: unknown): value is Response => typeof Response === 'function' && value instanceof Response;

/** The stored record in an answer. What is no record, such as `true` or `{ ok: true }`, must not take the place of one. */
export async function recordIn(answer: unknown, sent: Part): Promise<Json | undefined> {
  if (isResponse(answer) && !answer.ok) throw answer;
  if ((answer ?? null) === null || isResponse(answer)) return undefined;
  const names = isObject(sent.value) ? Object.keys(sent.value) : [];
  const isReceipt = names.length > 0 && names.every((name) => member(answer, name) === undefined);
  const isRecord =
    !isReceipt && isJson(answer) && (typeof sent.value !== 'object' || outlineOf(newPart(answer)) === outlineOf(sent));
  if (!isRecord) console.warn('schema-form: `saveRecord` must give the stored record as JSON, or nothing.', answer);
  return isRecord ? answer : undefined;
}

/** The errors that a failure carries, as `fetch`, Axios, ofetch and validation libraries have them. */
export async function errorsIn(reason: unknown): Promise<unknown> {
  const { errors, issues, data, body, response } = Object(reason) as Record<string, unknown>;
  const answer = isResponse(reason) ? reason : isResponse(response) && !response.bodyUsed && response;
  if (answer) return answer.json().catch(() => undefined);
  if (!(reason instanceof Error)) return reason || undefined;
  if (errors ?? issues) return errors ?? { issues };
  return [data, body, Object(response).data].find((part) => isObject(part) || Array.isArray(part));
}
