import type { UiSchema } from 'schema-form';
import type { FormArgs, Story } from '../support/story.js';
import { bookedTrip, trip } from '../support/trip.js';

export default { title: 'Layouts', args: { schema: trip, value: bookedTrip } };

const laidOut = (uiSchema: UiSchema, more?: FormArgs): Story => ({ args: { uiSchema, ...more } });
const address = { 'ui:columns': 4, street: { 'ui:span': 2 } };
const guests = { 'ui:layout': 'table' };
const sections = [
  { title: 'You', fields: ['name', 'email', 'address'], columns: 2 },
  { title: 'Party', description: 'Who travels with you?', fields: ['guests'] },
  { title: 'Extras', fields: ['*'] },
];
const withError = { value: { ...bookedTrip, guests: [...bookedTrip.guests, { name: 'Third guest', age: -1 }] } };

export const Automatic: Story = { args: { layout: 'auto' } };

export const Columns = laidOut({ 'ui:columns': 2, address, guests: { items: { 'ui:columns': 3 } } });

export const Sections = laidOut({ 'ui:sections': sections, address });

/** A closed row counts the errors in it. */
export const Collapsible = laidOut(
  { address: { 'ui:collapsible': true }, guests: { items: { 'ui:collapsed': true } } },
  withError,
);

/** Submit, and the tab with the error opens. */
export const Tabs = laidOut({ 'ui:layout': 'tabs', 'ui:sections': sections, address }, withError);

export const Steps = laidOut({ 'ui:layout': 'steps', 'ui:sections': sections, address, guests }, { value: {} });

export const Review = laidOut(
  { 'ui:layout': 'steps', 'ui:review': true, 'ui:marks': 'optional', 'ui:sections': sections },
  { step: 'review' },
);

/** Remove a row to see Undo. */
export const Table = laidOut({ 'ui:order': ['guests', '*'], guests });

export const ReadOnlyRecord = laidOut({ guests }, { readOnly: true });

/** Rows can be copied and dragged too. */
export const DetailPane = laidOut(
  { 'ui:order': ['guests', '*'], guests: { 'ui:layout': 'detail', 'ui:copyable': true, 'ui:draggable': true } },
  withError,
);
