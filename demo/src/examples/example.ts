export interface Example {
  /** Stands in share links, so it never changes. */
  id: string;
  name: string;
  /** The features that it shows, in a few words. */
  shows: string;
  /** What to try first. */
  tip: string;
  schema: object;
  uiSchema?: object;
  value: object;
  /** An answer to show where there is no server. */
  serverErrors?: object;
}
