import { computed, createApp, h, inject, provide, ref } from 'vue';
import { SchemaForm } from 'schema-form/vue';
import { WITH_WIDGETS } from './scenario.js';

const Box = {
  props: ['widget'],
  setup(props) {
    const first = props.widget.text;
    const rows = inject('rows');
    return () => {
      const { attributes, text, setText } = props.widget;
      const title = `${first} of ${rows.value}`;
      return h('input', { ...attributes, title, value: text, onInput: ({ target }) => setText(target.value) });
    };
  },
};

const Broken = {
  props: ['widget'],
  render() {
    throw new Error('Out of order');
  },
};

createApp({
  setup() {
    const value = ref(WITH_WIDGETS.value);
    provide(
      'rows',
      computed(() => value.value.rows.length),
    );
    return () =>
      h(SchemaForm, {
        schema: WITH_WIDGETS.schema,
        modelValue: value.value,
        'onUpdate:modelValue': (edited) => (value.value = edited),
        widgets: { box: { component: Box }, broken: { component: Broken } },
      });
  },
}).mount('main');
