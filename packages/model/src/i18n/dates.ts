export const DATE_FORMATS = ['date', 'time', 'date-time'] as const;
export type DateFormat = (typeof DATE_FORMATS)[number];

/** The name of a format or a control, if it is one of these. */
export function asDateFormat(name: unknown): DateFormat | undefined {
  return DATE_FORMATS.find((format) => format === name);
}

const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/i;

function isDate(text: string): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);
}

/** Minutes east of UTC. Whole ones, as RFC 3339 has no seconds in an offset. */
function offsetAt(moment: Date): number {
  return -Math.round(moment.getTimezoneOffset());
}

function offsetText(minutes: number): string {
  return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toJSON().slice(11, 16);
}

/**
 * What a native control shows for a value, in local time; `undefined` if it cannot show it.
 * @param isLoose Whether it may lack the seconds and the zone that RFC 3339 asks for.
 */
export function toLocalText(format: DateFormat, value: string, isLoose = false): string | undefined {
  if (format === 'date') return isDate(value) ? value : undefined;
  const full = format === 'time' ? `2000-01-01T${value}` : value;
  const [time, , seconds, zone] = TIME.exec(full.slice(11)) ?? [];
  if (!isDate(full.slice(0, 10)) || !/t/i.test(full[10] ?? '') || !(isLoose ? time : seconds && zone)) return undefined;
  const moment = new Date(full.toUpperCase() + (zone ? '' : 'Z'));
  // A time has no date of its own, so it goes by today's offset.
  const offset = zone ? offsetAt(format === 'time' ? new Date() : moment) : 0;
  const local = new Date(moment.getTime() + offset * 60_000).toJSON() as string | null;
  if (!local || !isDate(local.slice(0, 10))) return undefined;
  return local.slice(format === 'time' ? 11 : 0, 19).replace(/:00$/, '');
}

/** The value for what a native control holds, with the local offset. A time that the clocks skip moves forward. */
export function fromLocalText(format: DateFormat, text: string): string {
  if (format === 'date') return text;
  const withSeconds = /(^|T)\d\d:\d\d$/.test(text) ? `${text}:00` : text;
  const moment = format === 'time' ? new Date() : new Date(text);
  const offset = offsetAt(moment);
  if (Number.isNaN(offset)) return text;
  const clock = moment.getTime() + offset * 60_000;
  // Up to a minute comes from rounding a historical offset.
  const isSkipped = clock - Date.parse(`${text}Z`) > 60_000;
  return (isSkipped ? new Date(clock).toJSON().slice(0, 19) + text.slice(19) : withSeconds) + offsetText(offset);
}
