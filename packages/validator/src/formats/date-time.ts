// RFC 3339. Each parser gives seconds, so that values can be compared, or NaN for a text of another form.

const TIME = /^([01]\d|2[0-3]):([0-5]\d):((?:[0-5]\d|60)(?:\.\d+)?)(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

export function parseDate(text: string): number {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? text : NaN);
  // Some engines turn 30 February into a day in March.
  return date.getUTCDate() === +text.slice(8) ? +date / 1000 : NaN;
}

export function parseTime(text: string): number {
  const [, hour, minute, second = '', sign, zoneHour = 0, zoneMinute = 0] = TIME.exec(text) ?? [];
  const minutes = +hour! * 60 + +minute! - (+zoneHour * 60 + +zoneMinute) * (sign === '-' ? -1 : 1);
  // A leap second ends a day in UTC.
  return second.startsWith('60') && (minutes + 1) % 1440 ? NaN : minutes * 60 + +second;
}

export function parseDateTime(text: string): number {
  return /^.{10}t/i.test(text) ? parseDate(text.slice(0, 10)) + parseTime(text.slice(11)) : NaN;
}
