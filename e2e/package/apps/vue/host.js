import { h, onMounted, ref, shallowRef } from 'vue';
import { SchemaForm } from 'schema-form/vue';
import { inlineProps, PARENTS, probe } from './scenario.js';

export const Host = {
  props: ['options'],
  setup({ options }) {
    const value = ref({ name: 'Al' });
    const state = shallowRef({ prefix: 'A', props: {} });
    const form = ref();
    const setValue = (next) => (value.value = next);
    const change = (changes) => (state.value = { ...state.value, ...changes });
    onMounted(() => Object.assign(probe, { setValue, change, element: () => form.value.element, value, ref }));

    const onEdit = (edited) => {
      // Renders at once, whatever becomes of the value.
      change({});
      PARENTS[options.parent ?? 'prompt'](edited, setValue);
    };
    const model = () => ({ modelValue: value.value, 'onUpdate:modelValue': onEdit });
    return () =>
      h('div', [
        h(
          SchemaForm,
          { ...inlineProps(options, state.value), ...state.value.props, ...model(), ref: form, class: 'own' },
          options.slot ? { actions: () => h('input', { 'aria-label': 'Remark' }) } : {},
        ),
        h('output', JSON.stringify(value.value)),
      ]);
  },
};
