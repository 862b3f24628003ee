import { screen, waitFor, within } from '@testing-library/dom';
import { cleanup, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createElement } from 'react';
import type { SchemaFormElement } from 'schema-form';
import { SchemaForm } from 'schema-form/react';
import { SchemaForm as VueForm } from 'schema-form/vue';
import { afterEach, expect, test, vi } from 'vitest';
import { createApp, h } from 'vue';
import { z } from 'zod';

const schema = {
  required: ['name'],
  properties: {
    name: { type: 'string' },
    size: { enum: ['s', 'l'] },
    gift: { type: 'boolean' },
    tags: { type: 'array', items: { type: 'string' } },
  },
};

async function mount(markup: string): Promise<SchemaFormElement> {
  document.body.innerHTML = markup;
  const form = Object.assign(document.querySelector('schema-form')!, { schema });
  await form.ready;
  return form;
}

/** What a user's unit tests do, in whichever simulated DOM the calling file has. */
export function defineScenarios(): void {
  afterEach(() => {
    cleanup();
    document.body.replaceChildren();
  });

  test('in the light DOM it is filled in, refuses and submits', async () => {
    const form = await mount('<schema-form light-dom></schema-form>');
    const submitted = vi.fn();
    form.addEventListener('sf-submit', ({ detail }) => submitted(detail.value));
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    expect([form.validity.valid, document.activeElement]).toEqual([false, screen.getByLabelText('Name')]);
    await userEvent.selectOptions(screen.getByLabelText('Size'), 'l');
    await userEvent.click(screen.getByLabelText('Gift'));
    await userEvent.click(screen.getByRole('button', { name: 'Add item: Tags' }));
    await userEvent.keyboard('red');
    await userEvent.type(screen.getByLabelText('Name'), 'Ada{Enter}');
    expect(submitted.mock.calls).toEqual([[{ name: 'Ada', size: 'l', gift: true, tags: ['red'] }]]);
  });

  test('in its shadow root a field is found by its label', async () => {
    const form = await mount('<schema-form></schema-form>');
    await userEvent.type(within(form.shadowRoot as never).getByLabelText('Name'), 'Ada');
    expect([form.value, form.checkValidity()]).toEqual([{ name: 'Ada' }, true]);
  });

  test('it is a control of an outer form', async () => {
    const form = await mount('<form><schema-form name="order" light-dom></schema-form><button>Send</button></form>');
    const sent: unknown[] = [];
    form.form!.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(new FormData(form.form!).get('order'));
    });
    await userEvent.click(screen.getByRole('button', { name: 'Send' }));
    expect(form.status.errors).toEqual([{ pointer: '/name', message: 'Enter a value' }]);
    await userEvent.type(screen.getByLabelText('Name'), 'Ada');
    await userEvent.click(screen.getByRole('button', { name: 'Send' }));
    expect(sent).toEqual(['{"name":"Ada"}']);
  });

  const frameworks = {
    React: (props: object) => void render(createElement(SchemaForm, props)),
    Vue: (props: object) =>
      void createApp(() => h(VueForm, props)).mount(document.body.appendChild(document.createElement('div'))),
  };
  test.each(Object.entries(frameworks))(
    '%s is busy for a handler’s promise, and ignores its result',
    async (_, show) => {
      let finish!: (result: unknown) => void;
      const onSubmit = vi.fn(() => new Promise((resolve) => (finish = resolve)));
      const onStatus = vi.fn();
      const computed = { '/size': ({ read }: { read(pointer: string): string }) => read('/name')?.length };
      show({ schema: z.object({ name: z.string(), size: z.number() }), computed, lightDom: true, onSubmit, onStatus });
      await userEvent.type(await screen.findByLabelText('Name', {}, { timeout: 60_000 }), 'Ada{Enter}{Enter}');
      expect([onSubmit.mock.calls, onStatus.mock.lastCall![0].submitting]).toMatchObject([
        [[{ name: 'Ada', size: 3 }, {}]],
        true,
      ]);
      finish({ name: 'No error' });
      await waitFor(() => expect(onStatus.mock.lastCall![0]).toMatchObject({ submitting: false, errors: [] }));
    },
  );

  test.each([
    ['a combobox', { schema: { properties: { size: { enum: ['small'], 'ui:widget': 'combobox' } } } }],
    ['Add property', { mode: 'document', schema: { type: 'object', properties: { size: { default: 'small' } } } }],
  ])('%s takes an option by the keyboard', async (_, properties) => {
    const form = await mount('<schema-form light-dom></schema-form>');
    await Object.assign(form, properties).ready;
    await userEvent.type(form.querySelector('[role="combobox"]')!, 's{ArrowDown}{Enter}');
    expect(form.value).toEqual({ size: 'small' });
  });
}
