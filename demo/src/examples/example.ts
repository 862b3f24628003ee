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
  /** Whether the UI schema is the point, and so comes to the front. */
  isAboutUi?: boolean;
  value: object;
  /** An answer to show where there is no server. */
  serverErrors?: object;
}
