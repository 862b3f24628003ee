import type { DirectiveResult } from 'lit/directive.js';
import { matchChoices, namedChoice } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { searchBox } from './search-box.js';

/** One of many choices, found by typing: among the field's own, or through its source. */
export function combobox(props: WidgetProps): DirectiveResult {
  const { field, choices = [], text, setValue, setText } = props;
  const { search } = field;
  const chosen = choices.find(({ selected }) => selected);
  return searchBox(props, {
    text: chosen && !field.unreadable ? chosen.label : text,
    search: search ?? ((query) => matchChoices(choices, query)),
    take: (choice) => choice.choose(),
    settle(typed) {
      if (!typed.trim()) return setValue(undefined);
      // A field with no choices of its own takes any text, and validation has the last word.
      if (search) {
        setText(typed);
        return props.view.form.commit();
      }
      const named = namedChoice(choices, typed);
      if (named) named.choose();
      else field.refuseText(typed);
    },
  });
}
