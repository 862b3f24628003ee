import { html, nothing } from 'lit';
import { str } from '#model';
import type { FrameProps } from '../contract/template.js';
import { iconButton } from '../dom/icon-button.js';
import { rowTools } from '../layouts/row-tools.js';
import { focusAdded, focusNear } from './focus.js';
import { ICONS } from './icons.js';

/** The buttons of one field. */
export function renderTools(props: FrameProps): unknown[] {
  const { field, view, buttons } = props;
  const { role, value, disabled, label: name } = field;
  const { changed, nullable, isNull, inherited, inherits, revert, setNull, include, inherit } = field.document!;
  const { msg } = view.form.i18n;
  // The second click of a double click lands on whichever button the first has moved under the pointer.
  const once = (press: () => void) => () => view.takePress() && press();
  const putBack = once(() => {
    revert();
    focusNear(view, field);
    view.announce(msg(str`${name} restored`, { id: 'restored' }));
  });
  const add = once(() => {
    include();
    focusAdded(view, field.current);
  });
  const giveBack = once(() => {
    inherit();
    focusNear(view, field);
  });
  if (field.readOnly) return [buttons];
  const nullLabel = msg(str`Set ${name} to null`, { id: 'setNull' });
  // To put back a new row or property is to remove it, for which it has a button already.
  const reverts = changed && role !== 'root' && field.document!.original !== undefined;
  const hasDefault = inherited !== undefined && role !== 'root';
  const includes =
    value === undefined && role !== 'root' && !hasDefault && /text|boolean|object|list|checkboxes/.test(field.kind);
  return [
    nullable
      ? html`<button type="button" part="set-null" aria-label=${nullLabel} title=${nullLabel} aria-pressed=${isNull} ?disabled=${disabled} @click=${once(() => setNull(!isNull))}>null</button>`
      : nothing,
    reverts
      ? iconButton('revert', msg(str`Put ${name} back`, { id: 'revert' }), ICONS.undo, disabled, putBack)
      : nothing,
    includes ? iconButton('include', `${msg('Add', { id: 'add' })}: ${name}`, ICONS.add, disabled, add) : nothing,
    rowTools(props),
    // An object is merged with its default, and so is overridden only property by property.
    !hasDefault
      ? buttons
      : !inherits
        ? iconButton(
            'inherit',
            msg(str`Use the default for ${name}`, { id: 'inherit' }),
            ICONS.inherit,
            disabled,
            giveBack,
          )
        : field.kind === 'object' && field.children[0]
          ? nothing
          : iconButton('override', msg(str`Override ${name}`, { id: 'override' }), ICONS.override, disabled, add),
  ];
}
