import type { Theme } from '#element';
import { ACTION, SUBMIT_ACTION } from './actions.js';

// Tailwind finds these classes by reading this file, so each stands written out.

/** The variables of shadcn/ui where the page has them, else its neutral colours. */
const COLOURS = [
  '[--_ui-primary:var(--primary,#171717)] dark:[--_ui-primary:var(--primary,#e5e5e5)]',
  '[--_ui-primary-foreground:var(--primary-foreground,#fafafa)] dark:[--_ui-primary-foreground:var(--primary-foreground,#171717)]',
  '[--_ui-muted-foreground:var(--muted-foreground,#737373)] dark:[--_ui-muted-foreground:var(--muted-foreground,#a1a1a1)]',
  '[--_ui-muted:var(--_paired-muted,#f5f5f5)] dark:[--_ui-muted:var(--_paired-muted,#262626)]',
  '[--_ui-background:var(--background,#fff)] dark:[--_ui-background:var(--background,#0a0a0a)]',
  '[--_ui-popover:var(--popover,#fff)] dark:[--_ui-popover:var(--popover,#171717)]',
  '[--_ui-destructive:var(--destructive,#e7000b)] dark:[--_ui-destructive:var(--destructive,#ff6467)]',
  '[--_ui-border:var(--border,#e5e5e5)] dark:[--_ui-border:var(--border,#ffffff1a)]',
  '[--_ui-input:var(--input,#e5e5e5)] dark:[--_ui-input:var(--input,#ffffff26)]',
  '[--_ui-ring:var(--ring,#a1a1a1)] dark:[--_ui-ring:var(--ring,#737373)]',
  // The page's actions follow the form's own markup, and so inherit nothing from it.
  '[&~[slot=actions]]:[--_ui-primary:var(--primary,#171717)]',
  'dark:[&~[slot=actions]]:[--_ui-primary:var(--primary,#e5e5e5)]',
  '[&~[slot=actions]]:[--_ui-primary-foreground:var(--primary-foreground,#fafafa)]',
  'dark:[&~[slot=actions]]:[--_ui-primary-foreground:var(--primary-foreground,#171717)]',
].join(' ');

/**
 * Older shadcn/ui gives a colour as bare HSL channels, such as `222 47% 11%`. A registered property refuses what is no
 * colour and inherits instead, here from the host, which reads the same variable as channels.
 */
const colourStyles = Object.entries({
  primary: ['primary', '#171717'],
  'on-accent': ['primary-foreground', '#fafafa'],
  muted: ['muted-foreground', '#737373'],
  soft: ['muted', '#f5f5f5'],
  page: ['background', '#fff'],
  popover: ['popover', '#fff'],
  error: ['destructive', '#e7000b'],
  rule: ['border', '#e5e5e5'],
  border: ['input', '#e5e5e5'],
  ring: ['ring', '#a1a1a1'],
}).map(
  ([name, [variable, neutral]]) => `
    @property --_ui-${variable} { syntax: '<color>'; inherits: true; initial-value: ${neutral} }
    :host { --_ui-${variable}: hsl(var(--${variable})) }
    .sf:not(.sf-part) { --_${name}: var(--_ui-${variable}) }
  `,
);

const FOCUS =
  'outline-none focus-visible:border-(--_ring) focus-visible:ring-[3px] focus-visible:ring-(--_ring)/50 forced-colors:focus-visible:outline-solid';
const INVALID = 'aria-invalid:border-(--_error) aria-invalid:ring-(--_error)/20 dark:aria-invalid:ring-(--_error)/40';
const FRAME = `border border-(--_border) shadow-xs transition-[color,box-shadow] disabled:opacity-50 ${FOCUS} ${INVALID}`;
const INPUT = `rounded-(--_radius) bg-transparent dark:bg-(--_border)/30 text-base md:text-sm ${FRAME}`;
const SELECT = `${INPUT} appearance-none`;
const TICK = `size-4 appearance-none p-0 bg-transparent dark:bg-(--_border)/30 ${FRAME}`;
const CHECKBOX = `${TICK} rounded-[4px] checked:border-(--_primary) checked:bg-(--_primary) dark:checked:bg-(--_primary)`;
const BUTTON = `rounded-(--_radius) text-sm font-medium transition-colors disabled:opacity-50 ${FOCUS}`;
const PRIMARY = `${BUTTON} px-4 bg-(--_primary) text-(--_on-accent) enabled:hover:bg-(--_primary)/90`;
const OUTLINE = `${BUTTON} border-(--_border) bg-(--_page) text-inherit shadow-xs enabled:hover:bg-(--_soft) dark:bg-(--_border)/30`;
const SMALL = `${OUTLINE} px-2.5`;
const GHOST = `${BUTTON} enabled:hover:bg-(--_soft)`;
const LABEL = 'text-sm leading-snug font-medium';
const NOTE = 'text-sm leading-normal font-normal';
const ALERT = 'rounded-lg border border-(--_rule) bg-(--_popover) px-4 py-3 text-sm text-(--_error)';

/** The marks in controls, drawn without images so that a strict Content Security Policy allows them. */
const styles = `
  ${colourStyles.join('')}
  :host {
    /* Set only if both are. On its own, --muted is usually a page's colour for text and no background. */
    --_paired-muted: color-mix(in srgb, var(--muted) 100%, var(--muted-foreground));
    --_radius: var(--sf-radius, calc(var(--radius, 0.625rem) - 2px));
    --_gap: var(--sf-gap, 1.5rem);
    --_height: var(--sf-control-height, 2.25rem);
  }
  :host([density='compact']) { --_gap: var(--sf-gap, 0.75rem); --_height: var(--sf-control-height, 2rem) }
  .sf:not(.sf-part) { --_accent: var(--_primary); --_fill: var(--_primary); --sf-toolbar: var(--_page) }
  .sf-leaf, .sf-set { row-gap: 0.5rem }
  .sf-leaf.sf-checkbox.sf-property > :is([part~='description'], .sf-errors) { padding-inline-start: 1.5rem }
  .sf-leaf.sf-checkbox.sf-property:has(> [role='switch']) > :is([part~='description'], .sf-errors) { padding-inline-start: 2.5rem }
  input:not([type='checkbox'], [type='radio'], [type='range'], [type='color'], [part~='add-property']), select, textarea { padding-inline: 0.75rem }
  .sf-inset > [part~='control'][part], select { padding-inline-end: 2.25rem }
  button:enabled:hover { box-shadow: none }
  select {
    --_line: transparent 38%, var(--_muted) 0 62%, transparent 0;
    background: linear-gradient(45deg, var(--_line)) right 1.125rem center / 5px 5px no-repeat,
      linear-gradient(-45deg, var(--_line)) right calc(1.125rem - 4px) center / 5px 5px no-repeat;
  }
  select:dir(rtl) { background-position: left calc(1.125rem - 4px) center, left 1.125rem center }
  [type='checkbox']:not([role]), [type='radio'] { display: inline-grid; place-content: center; background-image: none }
  [type='checkbox']:not([role]):is(:checked, :indeterminate)::before, [type='radio']:checked::before {
    content: '';
    width: 0.625rem;
    height: 0.625rem;
    background: var(--_on-accent);
    clip-path: polygon(9% 46%, 0 56%, 35% 90%, 100% 22%, 90% 12%, 35% 70%);
    forced-color-adjust: none;
  }
  [type='checkbox']:not([role]):indeterminate::before { background: var(--_muted); clip-path: inset(42% 10%) }
  [type='radio']:checked::before { background: var(--_primary); clip-path: circle(0.25rem) }
  input[role='switch'] {
    background: radial-gradient(circle closest-side, var(--_knob) 94%, transparent) left / 1rem 1rem no-repeat;
  }
  input[role='switch']:is(:checked:dir(ltr), :not(:checked):dir(rtl)) { background-position: right }
  input[role='switch']:indeterminate { background-position: center }
  .sf-popup .sf-active { outline: 0 }
  .sf-popup [role='option']:is(:hover, .sf-active) { background: var(--_soft) }
  .sf-notice ul { list-style: disc }
  .sf-notice a, a[part~='link'] { text-decoration: underline; text-underline-offset: 4px }
  .sf-root[part~='read-only'] :is(input, select, textarea):not([type='checkbox'], [type='radio'], [aria-invalid]) {
    padding-inline: 0;
    border: 0 !important;
    background: none !important;
    /* The focus ring is a box shadow too. */
    --tw-shadow: 0 0 transparent !important;
  }
  ${ACTION} {
    min-height: var(--_height);
    margin-block-end: 0.5rem;
    margin-inline-end: 0.5rem;
    padding-inline: 1rem;
    border: 1px solid color-mix(in srgb, currentColor 15%, transparent);
    border-radius: var(--_radius);
    font-size: 0.875rem;
    font-weight: 500;
    cursor: pointer;
  }
  ${SUBMIT_ACTION} { border-color: transparent; background: var(--_ui-primary); color: var(--_ui-primary-foreground) }
  ${ACTION}:enabled:hover { opacity: 0.9 }
  ${ACTION}:disabled { opacity: 0.5; cursor: not-allowed }
  @media (forced-colors: active) {
    [type='checkbox'], [type='radio'], select { appearance: auto !important }
    .sf-popup .sf-active { outline: 2px solid }
  }
`;

/** The look of shadcn/ui, in the utilities of Tailwind 4. It is dark where the page's `dark:` variant holds. */
export const theme: Theme = {
  lightDom: true,
  // Above Tailwind's reset, which would take every border away, and below its utilities.
  layer: 'components',
  styles,
  classes: {
    form: COLOURS,
    label: LABEL,
    'label invalid': 'text-(--_error)',
    'label object': 'text-base font-medium',
    'label list': 'text-base font-medium',
    'label invalid object': '',
    'label invalid list': '',
    'label root object': 'text-lg',
    'section-title': 'text-base font-medium',
    'variant-label': LABEL,
    description: NOTE,
    help: NOTE,
    hint: NOTE,
    error: NOTE,

    control: INPUT,
    'control select': SELECT,
    'control checkbox': CHECKBOX,
    'control checkboxes': CHECKBOX,
    'control radio': `${TICK} rounded-full`,
    'control switch': `h-[1.15rem] w-8 rounded-full border-transparent p-0 bg-(--_border) shadow-xs [--_knob:var(--_page)] checked:bg-(--_primary) disabled:opacity-50 dark:[--_knob:currentColor] dark:checked:[--_knob:var(--_on-accent)] ${FOCUS} ${INVALID}`,
    'control range': '',
    'control file': '',
    choice: 'text-sm',
    key: INPUT,
    variant: SELECT,
    search: INPUT,
    swatch: FRAME,
    'drop-zone': 'text-sm',
    list: 'border-(--_rule) bg-none bg-(--_popover) text-sm shadow-md',
    option: 'rounded-sm',
    tag: 'bg-(--_soft) text-xs font-medium',

    button: GHOST,
    add: SMALL,
    'leave-empty': SMALL,
    retry: SMALL,
    accept: SMALL,
    reject: SMALL,
    link: SMALL,
    view: `${GHOST} border-transparent text-inherit aria-pressed:bg-(--_soft)`,
    submit: PRIMARY,
    next: PRIMARY,
    back: `${OUTLINE} px-4`,
    toggle: FOCUS,
    step: FOCUS,
    undo: 'text-sm',

    tabs: 'w-fit rounded-lg border-0 bg-(--_soft) p-[3px]',
    tab: `${BUTTON} m-0 min-h-[1.875rem] border border-transparent px-2 py-1 text-inherit aria-selected:bg-(--_page) aria-selected:shadow-sm dark:aria-selected:border-(--_border) dark:aria-selected:bg-(--_border)/30`,
    badge: 'min-w-5 border-0 bg-(--_error) text-xs leading-5 font-medium text-(--_page)',
    summary: ALERT,
    problem: ALERT,
    notice: ALERT,
  },
};

export default theme;
