export { differs } from './differs.js';
export { EchoFilter } from './echo-filter.js';
export { check, choose, chosenIn, isChosen, offeredChoices, toggle } from './edits/choosing.js';
export { add, leaveEmpty, move, remove, rename } from './edits/rows.js';
export { boxText, setValue, textOf, typeText } from './edits/typing.js';
export type { ShowErrors } from './errors/messages.js';
export type { Unit } from './errors/unit.js';
export { Form, type Settings } from './form.js';
export { SchemaError } from './validator.js';
export type { BasicOutput, CompileOptions, Format, Json, Keyword, OutputFormat, Outputs } from './validator.js';
export { choiceLabel, descriptionOf, detailOf, labelOf, valueText } from './language/labels.js';
export { Language, type Text } from './language/language.js';
export type { Source, SourceContext, SourceOption, UncheckedRange } from './live/source.js';
export type { Translator, TranslatorContext } from './language/translation/translator.js';
export type { Picker } from './schema/applied.js';
export type { Choice } from './schema/choices.js';
export { compileCommonForm, type FormSchema } from './schema/form-schema.js';
export { compileForm, loadForm } from './schema/load-form.js';
export { spellingsIn } from './schema/spellings.js';
export { acceptedEmpty, canMove, isExtensible, isFull, isReadOnly, isRemovable } from './tree/abilities.js';
export { controlOf, mediaTypeOf, type Control } from './tree/control.js';
export { declaredDefault } from './tree/defaults.js';
export { inDrawnOrder } from './tree/drawn-order.js';
export { dateLimit, hintOf, isUnanswered, numberKeyboard } from './tree/presentation.js';
export type { UiOptions, UiSchema, UiText } from './ui/ui-options.js';
export type { Field } from './tree/field.js';

/** The readers of other tools' errors, which load only when a host has some. */
export const loadErrorReader = async () => (await import('./errors/host/read-errors.js')).readErrors;
