import { test } from './support/fixtures.js';
import { checkWidget, fill, WIDGETS } from './support/widget-contract.js';

const CUSTOM = {
  template: [{ type: 'number' }, 1, fill('2'), 2],
  element: WIDGETS.text,
  mounted: WIDGETS.text,
};

/** One native box, brought in by each of the ways to give a custom widget. */
function giveCustomWidgets(form) {
  const draw = (box, props) => {
    for (const [name, value] of Object.entries(props.attributes)) {
      if (value === undefined) box.removeAttribute(name);
      else box.setAttribute(name, value);
    }
    if (box.value !== props.text) box.value = props.text;
    return Object.assign(box, { readOnly: props.readOnly, oninput: () => props.setText(box.value) });
  };
  const box = document.createElement('input');
  customElements.define(
    'my-box',
    class extends HTMLElement {
      set widget(props) {
        draw(this.firstChild ?? this.appendChild(box), props);
      }
    },
  );
  form.widgets = {
    template: (props) => draw(box, props),
    element: 'my-box',
    mounted: { mount: (container) => (container.append(box), { update: (props) => draw(box, props) }) },
  };
}

for (const [name, widget] of Object.entries({ ...WIDGETS, ...CUSTOM })) {
  test(`the ${name} widget keeps the contract`, async ({ form }) => {
    await form.mount();
    await form.element.evaluate(giveCustomWidgets);
    await checkWidget(form, name, widget);
  });
}
