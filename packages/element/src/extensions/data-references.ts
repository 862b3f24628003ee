import { DataReferences } from '../../../model/src/live/data-references.js';
import type { Extension } from './extension.js';

export function extend(): Extension {
  const live = new DataReferences();
  // The hooks for ranges, where a form has them, include these.
  return { settings: (current) => (current.live ? {} : { live }) };
}
