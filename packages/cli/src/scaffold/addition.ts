import type { NewFiles } from './templates.ts';

/** What `skerry add` is to do. Files and packages that the app has already stay as they are. */
export interface Addition {
  files: NewFiles;
  packages?: Record<string, string>;
  /** Like `packages`, but needed when the app runs and not only when it is built. */
  libraries?: Record<string, string>;
  /** Changes one of the app's own files if it must, and then gives its name. */
  edit?(): string | undefined;
  advice: string;
}
