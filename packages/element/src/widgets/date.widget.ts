import type { BuiltInWidget, BuiltInWidgets, WidgetTemplate } from '../contract/widget.js';
import { textInput } from './text-input.js';

/** A control keeps its seconds while it is partly cleared, because a change of `step` empties it. */
const withSeconds = new WeakSet<object>();

function dateWidget(name: string, type: string, latest?: string): BuiltInWidget {
  const render: WidgetTemplate = (props) => {
    const { field, view, schema, text } = props;
    const limit = (end: string) => {
      const moment = schema[`format${end}`] ?? schema[`formatExclusive${end}`];
      return typeof moment === 'string' && field.toText(moment);
    };
    // No input event comes while a date control holds only a part of a date.
    const catchUp = (event: Event) => {
      const input = event.target as HTMLInputElement;
      // By the end of a press, the same input may have become one for text.
      const send = () => {
        const { badInput } = input.validity;
        if (input.type === type && badInput !== (field.unreadable && !text)) field.setText(input.value, badInput);
      };
      if (event.type === 'blur') view.afterPress(send);
      else if ((event as KeyboardEvent).key === 'Enter') send();
    };
    if (/:.*:/.test(text)) withSeconds.add(field.stateKey);
    const attributes = {
      type,
      dir: false,
      step: withSeconds.has(field.stateKey) && '1',
      min: limit('Minimum'),
      max: limit('Maximum') || latest,
    };
    return textInput(props, attributes, { onblur: catchUp, onkeydown: catchUp });
  };
  return {
    kinds: ['text'],
    instead: ({ control, readOnly }) => (control !== name ? control : readOnly && 'written-date'),
    render,
  };
}

export default {
  date: dateWidget('date', 'date', '9999-12-31'),
  time: dateWidget('time', 'time'),
  'date-time': dateWidget('date-time', 'datetime-local', '9999-12-31T23:59'),
  'written-date': { kinds: ['text'], lazy: ['rare', () => 'text'] },
} satisfies BuiltInWidgets;
