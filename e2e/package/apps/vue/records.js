import { createApp, h, nextTick, ref } from 'vue';
import { SchemaForm } from 'schema-form/vue';
import { probe, recordProps } from './scenario.js';

const state = ref({ isGone: true });

const Upload = {
  props: ['widget'],
  setup: (props) => () => h('button', { type: 'button', onClick: () => (probe.upload = props.widget) }, 'Upload'),
};

createApp(() => {
  const { isGone, value, ...props } = state.value;
  const model = 'value' in state.value && {
    modelValue: value,
    'onUpdate:modelValue': (edited) => (state.value.value = edited),
  };
  return h('div', [
    !isGone && h(SchemaForm, { ...recordProps(Upload), ...props, ...model }),
    h('output', JSON.stringify(value)),
  ]);
}).mount('main');

probe.render = (changes) => {
  Object.assign(state.value, { isGone: false }, changes);
  return nextTick();
};
