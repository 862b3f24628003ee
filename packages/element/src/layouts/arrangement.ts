import type { FieldSection, FormField } from '#model';
import type { FrameProps } from '../contract/template.js';

export type Section = FieldSection<FormField>;

export function turnTo({ field, view }: FrameProps, sections: readonly Section[], index: number): void {
  field.setView({ page: sections[index]!.key, index });
  view.rerender(field);
}
