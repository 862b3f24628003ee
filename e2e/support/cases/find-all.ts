import { inPage, type Driver } from './driver.js';

/** What the steps and expectations read of an element. */
export interface Found {
  /** What `content-visibility: auto` skips counts as visible, since scrolling shows it. */
  visible: boolean;
  text: string;
  name: string | null;
  pointer: string | undefined;
  label: string | undefined;
  checked: boolean | undefined;
  /** What a box or a select shows. */
  content: string | undefined;
  /** The labels that a select offers, the empty choice aside. */
  offered: string[];
}

/** Describes the matches of a selector in the form. */
export function findAll(driver: Driver, selector: string): Promise<Found[]> {
  return inPage(
    driver,
    (form, selector) => {
      const textOf = (node: Element): string => node.textContent.replace(/\s+/g, ' ').trim();
      return [...(form.shadowRoot ?? form).querySelectorAll(selector)].map((element) => {
        const { labels, checked, value } = element as Partial<HTMLInputElement>;
        const { options, selectedOptions } = element as Partial<HTMLSelectElement>;
        return {
          visible: element.checkVisibility({ visibilityProperty: true }),
          text: textOf(element),
          name: element.getAttribute('name'),
          pointer: element.closest<HTMLElement>('[data-pointer]')?.dataset.pointer,
          label: labels?.[0] && textOf(labels[0]),
          checked,
          content: selectedOptions ? (selectedOptions[0]?.label ?? '') : value,
          offered: [...(options ?? [])]
            .filter(({ value, hidden, disabled }) => value && !hidden && !disabled)
            .map(({ label }) => label),
        };
      });
    },
    selector,
  );
}
