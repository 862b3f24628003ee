// The exports of `schema-form/core`. The element has nothing but this.
export { SchemaError, ValueError } from '#validator';
export type { BasicOutput, Format, Json, Keyword, OutputFormat, Outputs } from '#validator';
export type { Computed, ComputedContext, StandardSchema, Validator, ValidatorContext } from './checks/rule-types.js';
export type { Pointer } from './common/pointer-type.js';
export type { EditedValue, JsonValueOf, PartialValue, SubmittedValue, ValueOf } from './types/value-of.js';
export type { Source, SourceContext, SourceOption, UncheckedRange } from './checks/source.js';
export type { ShowErrors } from './errors/messages.js';
export type { FieldFacts } from './fields/field-facts.js';
export { readable as labelFromName } from './fields/labels.js';
/** @internal */
export { provideLayout } from './fields/provide-layout.js';
/** @internal */
export { unitsOf } from './fields/units.js';
/** @internal */
export { needsAttention } from './form/needs-attention.js';
/** @internal */
export { setUploadFailure } from './form/upload-failure.js';
/** @internal */
export { parseNumber } from './i18n/numbers.js';
/** @internal */
export { checkStep } from './form/check-step.js';
export type { FieldSection } from './fields/sections.js';
export { pageIn, type FieldView } from './fields/view.js';
export type { Attributes, FieldAttributes } from './form/attributes.js';
export type { DocumentField, DocumentFilter, DocumentView, PropertyOffer } from './form/document/document-field.js';
export type { FieldChoice, FieldTexts, Variants } from './form/field-types.js';
export type { FormField } from './form/form-field.js';
export { createForm, Form } from './form/form.js';
export { LazyModule } from './form/loader.js';
/** @internal */
export { mayContain } from './form/may-contain.js';
export type { FormOptions, SchemaLoader, Upload } from './form/options.js';
export type {
  DraftReport,
  LeaveDetail,
  Proposal,
  ProposalReport,
  ProposeOptions,
  ShownProposal,
  SaveRecord,
  SaveRequest,
  VersionOf,
} from './form/record-types.js';
export type { FormStatus } from './form/status.js';
export { dateInWords } from './i18n/date-in-words.js';
export { fold } from './i18n/fold.js';
export type { I18n, Text } from './i18n/language.js';
export { str } from './i18n/str.js';
export type { Translator, TranslatorContext } from './i18n/translation/translator.js';
export type { JsonPatch, PatchOperation } from './parts/diff.js';
export type { Draft } from './records/write-draft.js';
export { PreparedSchema } from './schema/prepared-schema.js';
export type { RecordKey } from './state/form-state.js';
export type { Abilities } from './state/permissions.js';
export { UI_OPTION_NAMES } from './ui-schema/ui-keys.js';
export type { AnyUiSchema, UiOptions, UiSchema, UiText } from './ui-schema/ui-options.js';
/** @internal For `schema-form/server`, and the upgrade of its pages. */
export { isDecisive, pageDraftOf, resumePage, schemaDataOf, type PageDraft } from './form/posts/page-draft.js';
/** @internal */
export { showMessages, type FieldMessage } from './form/posts/messages.js';
/** @internal */
export { PostedForm } from './form/posts/posted-form.js';
/** @internal For `schema-form/editor`. */
export { FormLink, type Version } from './form/editing/form-link.js';
/** @internal */
export { completionsAt, type Completions } from './form/editing/completions.js';
/** @internal */
export { warnOnce } from './common/warn-once.js';
/** @internal For the element's widgets, and those of MUI. */
export { matchChoices, namedChoice } from './form/match-choices.js';
/** @internal */
export { sliderScale } from './form/slider-scale.js';
/** @internal */
export { markedLabel } from './form/marked-label.js';
/** @internal */
export { marksOf } from './form/marks-of.js';
