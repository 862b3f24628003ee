import { isMailbox } from '../formats/email.js';
import { ascii, COMMON_FORMATS, type Formats } from '../formats/formats.js';
import { isIdnHostname } from '../formats/hostname.js';
import { isUriTemplate } from '../formats/uri-template.js';
import { isDataPointer } from '../place.js';

const isPointer = (text: string) => isDataPointer(text) && !/~(?![01])/.test(text);

export const ALL_FORMATS: Formats = {
  ...COMMON_FORMATS,
  duration: /^P(\d+W|(?!$)(\d+Y(?!\d+D))?(\d+M)?(\d+D)?(T(?!$)(\d+H(?!\d+S))?(\d+M)?(\d+S)?)?)$/,
  'idn-email': (text) => isMailbox(text, isIdnHostname),
  hostname: ascii(isIdnHostname),
  'idn-hostname': isIdnHostname,
  'uri-template': isUriTemplate,
  'json-pointer': (text) => !/^\d/.test(text) && isPointer(text),
  'relative-json-pointer': (text) => /^\d/.test(text) && isPointer(text),
};
