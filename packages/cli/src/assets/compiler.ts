import { basename } from 'node:path';
import type { Project } from '../project/project.ts';

/** What a browser gets from one source file. */
export interface CompiledAsset {
  contents: Uint8Array;
  /** Of the result, with its dot. */
  extension: string;
  sourceMap?: string | undefined;
  /** Files that it refers to, such as fonts, by URL path. Their names already carry a hash. */
  companions?: Map<string, Uint8Array>;
  /** The absolute paths of the files that it was made from, so that `skerry dev` follows them. */
  inputs: string[];
  /** Set when any edit in the app can change the result, as with classes found in the pages. */
  readsAllSources?: boolean;
}

export type Compile = (file: string, project: Project) => Promise<CompiledAsset>;

/** Handles a kind of file that server code imports. The import's default export is its URL. */
export interface ImportedAssetCompiler {
  /** Tested on the file's absolute path, also by esbuild: keep to what Go's patterns can do. */
  filter: RegExp;
  /** Narrows `filter`, for instance by the file's contents. */
  accepts?(file: string): boolean;
  /** Links the result from the head of each page that imports the file, however indirectly. */
  link?: 'stylesheets' | 'scripts';
  compile: Compile;
}

/** Where hashed files are served. */
export const ASSETS_PATH = '/_assets';

/** Their `Cache-Control`, for a host that serves them itself. */
export const IMMUTABLE = 'public, max-age=31536000, immutable';

/** The part of a file's name that goes in its URL, where it needs no escaping. */
export function assetStem(file: string): string {
  return basename(file).replace(/\..*/, '').match(/\w+/g)?.join('-') ?? 'asset';
}
