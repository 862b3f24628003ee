import type { Theme } from '#element';
import { ACTION, SUBMIT_ACTION } from './actions.js';

const INPUT = 'form-control';
const ICON_BUTTON = 'btn btn-sm link-body-emphasis d-inline-flex border-0 px-1 py-0';
const SMALL_BUTTON = 'btn btn-sm btn-outline-secondary text-body d-inline-flex';
const TICK = 'form-check-input m-0 p-0';

/** What Bootstrap has no class for, and what would show through its classes of the form's own look. */
const styles = `
  :host {
    --sf-accent: var(--bs-link-color);
    --sf-error: var(--bs-form-invalid-color);
    --sf-muted: var(--bs-secondary-color);
    --sf-border: var(--bs-border-color);
    --sf-surface: var(--bs-body-bg);
    --sf-radius: var(--bs-border-radius);
    --sf-toolbar: var(--bs-body-bg);
    --_gap: var(--sf-gap, 1rem);
    --_height: var(--sf-control-height, 2.375rem);
    --_rule: var(--bs-border-color);
    line-height: inherit;
  }
  :host([density='compact']) { --_gap: var(--sf-gap, 0.5rem) }
  .form-control, .form-select, .form-check-input, .btn, .nav-link { outline: 0 }
  .form-control, .form-select { opacity: 1 }
  .btn:enabled:hover, .nav-link:enabled:hover { box-shadow: none }
  .btn-sm.btn-outline-secondary { min-height: 0 }
  .btn.link-body-emphasis:focus-visible { box-shadow: 0 0 0 0.25rem var(--bs-focus-ring-color) !important }
  .btn.link-body-emphasis:enabled:hover { background: var(--bs-tertiary-bg) !important }
  .btn-outline-secondary { --bs-btn-hover-bg: var(--bs-tertiary-bg) !important }
  .form-check-input { color: revert }
  .form-label { font: inherit }
  .form-text, .invalid-feedback { font-weight: inherit }
  .sf-options { row-gap: 0.125rem }
  .sf-leaf.sf-checkbox.sf-property > :is([part~='description'], .sf-errors) { padding-inline-start: 1.5em }
  .sf-leaf.sf-checkbox.sf-property.form-switch > :is([part~='description'], .sf-errors) { padding-inline-start: 2.5em }
  .sf-inset:dir(ltr) > .form-control { padding-right: 2.5rem !important }
  .sf-inset:dir(ltr) > .is-invalid { padding-right: 4rem !important; background-position-x: right 2.25rem !important }
  /* Bootstrap's usual build knows only left and right. These agree with its right-to-left build. */
  .form-select:dir(rtl) { padding-inline: 0.75rem 2.25rem !important; background-position: left 0.75rem center, left 2.25rem center !important }
  .form-select.is-invalid:dir(rtl) { padding-inline-end: 4.125rem !important }
  :dir(rtl) > :where(.form-control.is-invalid) {
    padding-right: 0.75rem !important;
    padding-left: 2.25rem !important;
    background-position-x: left 0.5625rem !important;
  }
  .sf-inset:dir(rtl) > .form-control { padding-left: 2.5rem !important }
  .sf-inset:dir(rtl) > .is-invalid { padding-left: 4rem !important; background-position-x: left 2.25rem !important }
  [role='switch']:dir(rtl) { background-position: right center !important }
  [role='switch']:dir(rtl):checked { background-position: left center !important }
  .sf-master > ul .nav-link.active { background: var(--bs-primary) !important; color: var(--bs-white) !important }
  .sf-popup [role='option'] { border-radius: 0 }
  /* Bootstrap's reset is in no layer, so only these win over it. */
  legend { width: auto !important }
  [part~='next'] { margin-inline-start: auto !important }
  .sf-tag-list { margin-bottom: 0.375rem !important; padding: 0 !important }
  .sf-notice :is(ul, p), .sf-drop p, .sf-about p, [part~='outline'] ul { margin-bottom: 0 !important }
  [part~='outline'] ul { padding-inline: 0.625rem 0 !important }
  .sf-notice a, .sf-about > code { color: inherit !important }
  [hidden='until-found'] { display: block !important }
  .sf-closable > [part~='add'] { margin-top: 0.25rem !important }
  .sf-master > ul { margin: 0 !important; padding: 0.25rem !important }
  .sf-master > ul .nav-link { padding: 0.375rem 0.75rem !important; border-radius: var(--_radius) !important }
  .sf-head [part~='label'] { margin-bottom: 0 !important; font-size: 0.875rem !important }
  .sf-head > [part~='help'] { margin-inline-start: 1.25rem !important }
  .sf-document :is(.form-control, .form-select) { padding-block: 0.25rem !important; font-size: 0.875rem !important }
  .sf-popup { padding: 0.5rem 0; border-color: var(--bs-border-color-translucent); box-shadow: none }
  ${ACTION} {
    margin-block-end: 0.5rem !important;
    margin-inline-end: 0.5rem !important;
    padding: 0.375rem 0.75rem;
    border: var(--bs-border-width) solid transparent;
    border-radius: var(--bs-border-radius) !important;
    background: var(--bs-secondary);
    color: var(--bs-white);
  }
  ${SUBMIT_ACTION} { background: var(--bs-primary) }
  ${ACTION}:enabled:hover { filter: brightness(0.85) }
  ${ACTION}:disabled { opacity: 0.65 }
  .sf-root[part~='read-only'] :is(.form-control, .form-select):not([aria-invalid]) {
    padding: 0.125rem 0 !important;
    border: 0 !important;
    background: none !important;
  }
`;

/** The look of Bootstrap 5.3, whose CSS the page loads. It is dark where `data-bs-theme="dark"` holds. */
export const theme: Theme = {
  lightDom: true,
  styles,
  classes: {
    label: 'form-label fs-6 mb-1',
    'label checkbox': 'form-check-label',
    'label switch': 'form-check-label',
    'label object': 'h5 mb-1',
    'label list': 'h5 mb-1',
    'label row': 'fs-6',
    'label root': 'fs-4',
    'section-title': 'h5 mb-1',
    'variant-label': 'form-label mb-1',
    description: 'form-text m-0',
    help: 'form-text m-0',
    hint: 'form-text m-0',
    error: 'invalid-feedback d-block m-0',

    control: INPUT,
    'control invalid': 'is-invalid',
    'control select': 'form-select',
    'control checkbox': TICK,
    'control checkboxes': TICK,
    'control radio': TICK,
    'control switch': TICK,
    'control range': 'form-range',
    'control file': '',
    'field switch': 'form-switch ps-0',
    choice: 'form-check-label d-flex',
    key: INPUT,
    'key invalid': 'is-invalid',
    variant: 'form-select',
    'variant invalid': 'is-invalid',
    search: INPUT,
    swatch: 'form-control form-control-color',
    option: 'dropdown-item text-wrap px-3 py-1',
    tag: 'bg-body-secondary border-0',

    button: ICON_BUTTON,
    add: SMALL_BUTTON,
    'leave-empty': SMALL_BUTTON,
    retry: SMALL_BUTTON,
    accept: SMALL_BUTTON,
    reject: SMALL_BUTTON,
    link: SMALL_BUTTON,
    view: SMALL_BUTTON,
    'view current': 'bg-body-secondary',
    submit: 'btn btn-primary',
    next: 'btn btn-primary',
    back: 'btn btn-secondary',
    toggle: '',
    step: '',
    undo: `${ICON_BUTTON} text-reset`,

    tabs: 'nav nav-tabs',
    tab: 'nav-link d-inline-flex',
    'tab current': 'active',
    steps: 'ps-0',
    badge: 'badge rounded-pill text-bg-danger border-0',
    summary: 'alert alert-danger',
    problem: 'alert alert-danger',
    notice: 'alert alert-warning',
  },
};

export default theme;
