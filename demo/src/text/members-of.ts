/** The members of an object or an array. Anything else has none. */
export function membersOf(json: unknown): Record<string, unknown> {
  return typeof json === 'object' && json ? (json as Record<string, unknown>) : {};
}
