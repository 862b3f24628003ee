import type { Json } from '#validator';
import type { Field } from '../../fields/field.js';
import { optionsFor } from '../../fields/hints/options.js';
import { choiceDescription, headingOf, helpOf, namesFor } from '../../fields/hints/texts.js';
import type { FormState } from '../../state/form-state.js';
import type { Settings } from '../../state/settings.js';
import type { FieldData } from '../field-data.js';
import type { Plugin } from '../plugin.js';

export function createPlugin(form: FormState): Plugin {
  return { uiOptions: optionsFor, describe: (field, data) => describe(form.settings, field, data) };
}

/** What a schema's hints change of a field's texts and suggestions. */
function describe({ language, markdown = false }: Settings, field: Field, data: FieldData): Partial<FieldData> {
  const { label, description } = headingOf(language, field, markdown);
  return {
    label: label?.text ?? language.msg('Value', { id: 'value' }),
    description: description?.text,
    texts: { ...data.texts, label, description, help: helpOf(language, field) },
    entryName: data.entryName && { ...data.entryName, suggestions: namesFor(language, field) },
    choices: data.choices?.map((choice) => {
      const hinted = (markdown || !choice.description) && choiceDescription(language, field, choice.value as Json);
      return hinted && hinted.text !== choice.label ? { ...choice, description: hinted } : choice;
    }),
  };
}
