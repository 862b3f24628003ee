import { labelOf } from './labels.js';
import type { Language, Text } from '../i18n/language.js';
import { declaredIn } from '../schema/closure.js';
import type { Field } from './field.js';
import type { UiSection } from '../ui-schema/ui-options.js';

/** Some of a group's children that are rendered together: a section, a tab or a step. */
export interface FieldSection<Child> {
  /** The same after every edit. */
  readonly key: string;
  /** Its `id` in `ui:sections`, else its position there, or the name of the group that it is made of. */
  readonly id: string;
  /** Whether it is one nested group, as opposed to an entry of `ui:sections`. */
  readonly isGroup: boolean;
  readonly title: Text | undefined;
  readonly fields: readonly Child[];
  readonly options: Partial<UiSection>;
}

type Section = FieldSection<Field>;

function section(of: number | Field, fields: Field[], title?: Text, options: Section['options'] = {}): Section {
  const isGroup = typeof of !== 'number';
  const id = `${options.id ?? (isGroup ? of.key : of)}`;
  return { key: isGroup ? `g${of.id}` : `p${of}`, id, isGroup, title, fields, options };
}

/** Each rendered child is in exactly one section, and none is empty but the review. */
export function sectionsOf(language: Language, field: Field): Section[] {
  const { layout, sections } = field.ui;
  const children = field.children.filter((child) => !child.isTag);
  const isPaged = layout === 'tabs' || layout === 'steps';
  const all = sections?.length
    ? named(language, field, children, isPaged ? sections : [...sections, { fields: ['*'] }])
    : isPaged
      ? byGroup(language, children)
      : [section(0, children)];
  const filled = all.filter(({ fields }) => fields.length > 0);
  if (layout !== 'steps' || !field.ui.review || !filled[0]) return filled;
  const title = language.mark(language.msg('Check your answers', { id: 'review' }));
  return [...filled, { key: 'review', id: 'review', isGroup: false, title, fields: [], options: {} }];
}

function byGroup(language: Language, children: readonly Field[]): Section[] {
  const isGroup = ({ kind }: Field) => kind === 'object' || kind === 'list';
  const title = { text: language.msg('General', { id: 'generalSection' }) };
  return [
    section(
      0,
      children.filter((child) => !isGroup(child)),
      title,
    ),
    ...children.filter(isGroup).map((group) => section(group, [group], labelOf(language, group))),
  ];
}

function named(language: Language, field: Field, children: readonly Field[], sections: readonly UiSection[]) {
  const names = new Set(sections.flatMap(({ fields }) => fields));
  const constant = new Set(declaredIn(field.shape.ownNodes));
  /** By the name that places them. A revealed field that has no place of its own stays behind the one before it. */
  const runs = new Map<string, Field[]>([['*', []]]);
  let run: Field[] | undefined;
  for (const child of children) {
    const name = String(child.key);
    if (name !== '*' && names.has(name)) runs.set(name, (run = []));
    else if (!run || child.role !== 'property' || constant.has(name)) run = runs.get('*')!;
    run.push(child);
  }
  const take = (name: string) => runs.get(name)?.splice(0) ?? [];
  return sections.map((options, key): Section => {
    const wanted = key === sections.length - 1 ? [...options.fields, '*'] : options.fields;
    return section(key, wanted.flatMap(take), language.freeText(options.title), options);
  });
}
