import { isObject, member, type Json } from '#validator';
import type { Form } from '../form.js';
import { describeForm } from './describe-form.js';
import { redactorOf } from './secret-texts.js';

/** As MCP has the result of a tool. Its text is JSON, or with `isError` a sentence. */
export type ToolResult = { content: { type: 'text'; text: string }[]; isError?: boolean };

export interface FormTool {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: { type: 'object'; properties: Record<string, object>; required?: string[] };
  execute(args?: unknown): Promise<ToolResult>;
}

/** A `<schema-form>`. */
type FormElement = Pick<Form, 'ready' | 'propose'>;

const MOST_ERRORS = 30;

/**
 * The tools with which a model reads a form and proposes values. Neither changes the value.
 * @param options `by` is the name that the user sees at each proposal.
 */
export function formTools(target: Form | FormElement, options: { by?: string } = {}): FormTool[] {
  const tool = (about: Omit<FormTool, 'execute'>, run: (form: Form, args: Json) => unknown): FormTool => ({
    ...about,
    async execute(args) {
      try {
        await target.ready;
        const { withForm } = target as { withForm?(use: (form: Form) => Form): Form };
        const form = withForm?.call(target, (core) => core) ?? (target as Form);
        if (!form.field('')) throw form.problem ?? new Error('The form has no schema yet');
        return { content: [{ type: 'text', text: JSON.stringify(await run(form, args as Json)) }] };
      } catch (error) {
        return { content: [{ type: 'text', text: (error as Error).message }], isError: true };
      }
    },
  });
  return [
    tool(
      {
        name: 'describe_form',
        description:
          'Lists the fields that the form shows now, with their JSON Pointers, labels, choices, values and errors. Secrets are left out. A long list comes in pages.',
        inputSchema: {
          type: 'object',
          properties: {
            pointer: { type: 'string', description: 'Only this group or field, with more of its choices and text' },
            offset: { type: 'integer', minimum: 0, description: 'The `nextOffset` of the page before' },
          },
        },
      },
      (form, args) => describeForm(form, String(member(args, 'pointer') ?? ''), Number(member(args, 'offset')) || 0),
    ),
    tool(
      {
        name: 'propose_values',
        description:
          'Proposes values for the form. Nothing changes until the user accepts them. Answers with the errors that the form would then have.',
        inputSchema: {
          type: 'object',
          properties: {
            values: {
              type: 'object',
              description:
                'A part of the value, nested as the pointers are: {"address":{"city":"Oslo"}} for /address/city. Give a list whole, with the rows that it has.',
            },
          },
          required: ['values'],
        },
      },
      async (form, args) => {
        const values = member(args, 'values');
        if (values === undefined || (form.field('')!.kind === 'object' && !isObject(values)))
          throw new TypeError('`values` must be an object with a part of the value');
        const flat = Object.keys(isObject(values) ? values : {}).find((key) => key[0] === '/' && form.field(key));
        if (flat) throw new TypeError(`"${flat}" is a pointer. Nest \`values\` as objects, with plain names`);
        const redact = redactorOf(form);
        const { errors, ...report } = await form.propose(values, options);
        return {
          ...report,
          errors: errors.slice(0, MOST_ERRORS).map(({ pointer, message }) => ({ pointer, message: redact(message) })),
          moreErrors: errors[MOST_ERRORS] && errors.length - MOST_ERRORS,
        };
      },
    ),
  ];
}
