import { html, nothing, type TemplateResult } from 'lit';
import { str, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import { answerText } from './answer-text.js';
import type { Section } from './arrangement.js';

interface Line {
  readonly field: FormField;
  readonly label: string;
  readonly answer: string | undefined;
  /** The part that Change focuses, if that is not the control. */
  readonly parts?: readonly string[];
}

/** The answers of all steps in words, each with the way to change it. */
export function renderReview(props: FrameProps, sections: readonly Section[]): TemplateResult {
  const { view, field: steps } = props;
  const { i18n } = view.form;
  const { msg } = i18n;

  const linesOf = (field: FormField, path: readonly string[]): Line[] => {
    const label = [...path, field.label].join(' › ');
    if (field.widget === 'hidden') return [];
    const picked = field.variants.flatMap(({ label: tag, options, selected }) =>
      tag || !field.control ? { field, label, answer: options[selected]?.text, parts: ['variant'] } : [],
    );
    if (field.control) return [...picked, { field, label, answer: answerText(field, i18n) }];
    if (field.widget === 'tags')
      return [{ field, label, answer: field.children.map(({ text }) => text).join(', ') || undefined }];
    // A row's label tells which list it is of.
    const inner = field.filled
      ? field.children.flatMap((child) =>
          linesOf(child, child.role === 'row' && field.texts.item ? path : [...path, field.label]),
        )
      : [];
    return (picked[0] ?? inner[0]) ? [...picked, ...inner] : [{ field, label, answer: undefined }];
  };
  const renderLine = ({ field, label, answer, parts }: Line) => {
    const change = () => {
      steps.setView({ returns: true });
      view.focus(field, parts);
    };
    const name = msg(str`Change ${label}`, { id: 'changeAnswer' });
    return html`
      <div>
        <dt>${label}</dt>
        <dd dir="auto" class=${answer === undefined ? 'sf-hint' : nothing}>${answer ?? msg('Not provided', { id: 'notProvided' })}</dd>
        <dd>${field.readOnly || field.disabled ? nothing : html`<button type="button" part="change" value="${parts ?? ''}${field.pointer}" aria-label=${name} @click=${change}>${msg('Change', { id: 'change' })}</button>`}</dd>
      </div>
    `;
  };
  const renderSection = ({ title, fields, isGroup }: Section) => html`
    ${title ? html`<h3 lang=${title.lang ?? nothing}>${title.text}</h3>` : nothing}
    <dl>${(isGroup && fields[0]!.filled && !fields[0]!.variants[0] ? fields[0]!.children : fields).flatMap((field) => linesOf(field, [])).map(renderLine)}</dl>
  `;
  return html`<div part="review"><h2>${sections.at(-1)!.title!.text}</h2>${sections.slice(0, -1).map(renderSection)}</div>`;
}
