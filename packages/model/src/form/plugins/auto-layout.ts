import { keysOf, isObject } from '#validator';
import { autoOptions } from '../../fields/auto/options.js';
import type { Presentation, Presenter } from '../../fields/pass.js';
import type { Language } from '../../i18n/language.js';
import type { Plugin } from '../plugin.js';

export function createPlugin(): Plugin {
  let made: readonly [inner: Presenter, language: Language, Presenter] | undefined;
  return {
    configure({ mode }, _, { presenter, language }) {
      // A document has a layout of its own.
      if (mode === 'document') return undefined;
      if (made?.[0] !== presenter || made?.[1] !== language)
        made = [presenter!, language, withAutoLayout(presenter!, language)];
      return { presenter: made[2] };
    },
  };
}

/** Fills in what a UI schema leaves open. */
function withAutoLayout(inner: Presenter, language: Language): Presenter {
  const known = new WeakMap<Presentation, Map<string, Presentation>>();
  return {
    arrange: (field, members) => inner.arrange(field, members),
    present(field, presented) {
      const given = inner.present(field, presented);
      const shape = given.shape ?? presented;
      const { loaded } = field.part;
      const byPlace = known.get(given) ?? new Map<string, Presentation>();
      // The rows of a list share theirs. What was loaded is all that it knows of the value.
      const place = JSON.stringify([
        field.path.map(({ key, role }) => (role === 'row' ? 0 : key)),
        isObject(loaded) && keysOf(loaded),
      ]);
      if (!byPlace.has(place)) {
        const auto = autoOptions(language, field, shape, given);
        const classNames = [auto.classNames, given.ui.classNames].filter(Boolean).join(' ') || undefined;
        const ui = Object.freeze({
          ...auto,
          ...given.ui,
          ...(auto.sections && { sections: auto.sections }),
          classNames,
        });
        const asked = given.asked ?? (ui.widget === 'textarea' ? 'textarea' : undefined);
        known.set(given, byPlace.set(place, { ...given, ui, asked }));
      }
      return byPlace.get(place)!;
    },
  };
}
