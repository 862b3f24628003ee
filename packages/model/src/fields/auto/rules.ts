import type { UiOptions } from '../../ui-schema/ui-options.js';

/** What the rules read of a field. */
export interface Facts {
  /** Its property name in small words, such as `postal code`. */
  readonly name: string;
  readonly format: string;
}

export interface Rule extends Pick<UiOptions, 'autocomplete' | 'inputType' | 'widget'> {
  /** About how many characters it holds. */
  readonly width?: number;
  /** Neighbours of the same line share it. */
  readonly line?: string;
  /** The group that it must be in, unless it shares its line, as "state" or "first" alone may mean anything. */
  readonly within?: RegExp;
}

const NAME = /name|person|contact|customer|user/;
const ADDRESS = /address|location|billing|shipping/;

/** By a field's name, or by its format in brackets. The first that fits counts. */
const RULES: readonly (readonly [RegExp, Rule])[] = [
  [/^(first|given) ?name$|^forename$/, { width: 16, line: 'name', autocomplete: 'given-name' }],
  [/^middle ?name$/, { width: 16, line: 'name', autocomplete: 'additional-name' }],
  [/^(last|family) ?name$|^surname$/, { width: 16, line: 'name', autocomplete: 'family-name' }],
  [/^first$/, { width: 16, line: 'name', autocomplete: 'given-name', within: NAME }],
  [/^middle$/, { width: 16, line: 'name', autocomplete: 'additional-name', within: NAME }],
  [/^last$/, { width: 16, line: 'name', autocomplete: 'family-name', within: NAME }],
  [/^(name )?(prefix|suffix)$|^salutation$/, { width: 8, line: 'name', within: NAME }],
  [/^full ?name$/, { width: 30, autocomplete: 'name' }],
  [/^user ?name$/, { width: 20, autocomplete: 'username' }],
  [/^(company|organi[sz]ation)( name)?$/, { width: 30, autocomplete: 'organization' }],
  [/^(street( address)?|address ?line)( ?1)?$/, { width: 30, autocomplete: 'address-line1' }],
  [/^(street|address ?line) ?2$/, { width: 20, line: 'street', autocomplete: 'address-line2' }],
  [/^(street|address ?line) ?3$/, { width: 20, line: 'street', autocomplete: 'address-line3' }],
  [/^(city|town|locality)$/, { width: 20, line: 'town', autocomplete: 'address-level2' }],
  [
    /^(state|province|county|region)( code)?$/,
    { width: 16, line: 'town', autocomplete: 'address-level1', within: ADDRESS },
  ],
  [/^(post(al)? ?code|zip( ?code)?)$/, { width: 10, line: 'town', autocomplete: 'postal-code' }],
  [/^country( code)?$/, { width: 16, line: 'town', autocomplete: 'country' }],
  [/^e ?mail( address)?$/, { width: 30, autocomplete: 'email' }],
  [
    /^((home|work|mobile|cell) )?((tele)?phone( number)?|mobile)$/,
    { width: 16, line: 'phone', autocomplete: 'tel', inputType: 'tel' },
  ],
  [/^(date of birth|birth ?da(te|y)|dob)$/, { autocomplete: 'bday' }],
  [
    /^(from|to|since|until)$|^(start|end|valid (from|to|until))( (date|time|at))?$|(start|end) (date|time)$/,
    { width: 16, line: 'span' },
  ],
  [/^(min|max)(imum)?( |$)/, { line: 'range' }],
  [/^(lat(itude)?|lo?ng|lon(gitude)?)$/, { width: 12, line: 'place' }],
  [/^(width|height|depth|length)$/, { line: 'size' }],
  [/^(host(name)?|port)$/, { line: 'host' }],
  [
    /^(description|comments?|message|notes?|body|bio|summary|remarks|instructions|prompt|content)$/,
    { widget: 'textarea' },
  ],
  [/\[(email|idn-email|hostname)]/, { width: 30 }],
  [/\[uuid]/, { width: 38 }],
  [/\[(ipv4|duration|colou?r)]/, { width: 16 }],
  [/\[password]/, { width: 24 }],
];

export function ruleFor({ name, format }: Facts): Rule {
  return Object.assign({}, ...[`[${format}]`, name].map((text) => RULES.find(([pattern]) => pattern.test(text))?.[1]));
}

export const AUTO_LIMITS = {
  /** Radio buttons stand for this many choices at most, of labels this long. */
  radioChoices: 4,
  radioLabel: 24,
  /** A text that may be longer is a text area. */
  longText: 500,
  /** A description that is longer needs a line of its own. */
  besideDescription: 60,
  tableColumns: 5,
  /** So many checkboxes in a row stand in two columns. */
  checkboxesInColumns: 6,
  /** Of at least this many fields, the optional ones fold away if at most so many, and a quarter, are required. */
  manyFields: 10,
  fewRequired: 5,
  /** An optional group of at least this many fields waits for its button, in a group that has many. */
  closedGroup: 2,
};
