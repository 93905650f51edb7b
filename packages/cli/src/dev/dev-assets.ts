import { createHash } from 'node:crypto';
import { sep } from 'node:path';
import { filesOfAsset } from '../assets/asset-files.ts';
import { ASSETS_PATH, assetStem, type Compile, type CompiledAsset } from '../assets/compiler.ts';
import { compilerFor } from '../assets/table.ts';
import { compileWasm } from '../assets/wasm/compile-module.ts';
import { findWasmModules } from '../assets/wasm/find-modules.ts';
import { pathFrom } from '../project/list-files.ts';
import type { Project } from '../project/project.ts';

interface Entry {
  compile: Compile;
  /** Set for a WASM module, which is served at a fixed URL. */
  url?: string;
  /** Each gives the URL. `checked` outlasts `result` when only the app's other sources change. */
  result?: Promise<string> | undefined;
  checked?: Promise<string> | undefined;
  asset?: CompiledAsset | undefined;
}

/** Compiles assets on demand. A URL stays the same across edits, so a stylesheet can be swapped. */
export class DevAssets {
  readonly #project: Project;
  readonly #follow: (file: string) => void;
  readonly #entries = new Map<string, Entry>();
  readonly #files = new Map<string, { source: string; contents: Uint8Array }>();

  constructor(project: Project, follow: (file: string) => void) {
    this.#project = project;
    this.#follow = follow;
  }

  /** The URL of an imported asset. It rejects if the asset does not compile. */
  async urlOf(file: string): Promise<string> {
    const entry = this.#entries.get(file) ?? { compile: compileImported };
    this.#entries.set(file, entry);
    entry.checked ??= this.#refresh(file, entry);
    return entry.checked;
  }

  /** Takes note of the modules in `wasm/`, and gives their URL paths. */
  findWasm(): string[] {
    return [...findWasmModules(this.#project.root)].map(([url, file]) => {
      if (!this.#entries.has(file)) this.#entries.set(file, { compile: compileWasm, url });
      return url;
    });
  }

  async read(url: string): Promise<Uint8Array | undefined> {
    const wasm = [...this.#entries].find(([, entry]) => entry.url === url)?.[0];
    const source = wasm ?? this.#files.get(url)?.source;
    const entry = source && this.#entries.get(source);
    if (entry) await this.#refresh(source, entry);
    return this.#files.get(url)?.contents;
  }

  /** Marks what was made from a path as out of date, and gives the extension of each such asset. */
  invalidate(path: string, isSource: boolean): string[] {
    const affected = (input: string) => input === path || input.startsWith(path + sep);
    return [...this.#entries].flatMap(([file, entry]) => {
      const { inputs = [file], extension = '', readsAllSources } = entry.asset ?? {};
      const direct = inputs.some(affected);
      if (direct || (readsAllSources && isSource)) entry.result = undefined;
      if (direct) entry.checked = undefined;
      return direct ? [extension] : [];
    });
  }

  #refresh(file: string, entry: Entry): Promise<string> {
    entry.result ??= this.#compile(file, entry);
    return entry.result;
  }

  async #compile(file: string, entry: Entry): Promise<string> {
    try {
      const asset = await entry.compile(file, this.#project);
      const place = createHash('sha256').update(pathFrom(this.#project.root, file)).digest('hex');
      const url =
        entry.url ?? `${ASSETS_PATH}/${assetStem(file)}-${place.slice(0, 8)}${asset.extension}`;
      entry.asset = asset;
      asset.inputs.forEach(this.#follow);
      for (const [path, { source }] of this.#files) if (source === file) this.#files.delete(path);
      for (const [path, contents] of filesOfAsset(url, asset)) {
        this.#files.set(path, { source: file, contents });
      }
      return url;
    } catch (error) {
      entry.result = entry.checked = undefined;
      throw error;
    }
  }
}

/** Chooses each time, since an edit can make a stylesheet one for another compiler. */
async function compileImported(file: string, project: Project): Promise<CompiledAsset> {
  const compiler = compilerFor(file);
  if (!compiler) throw new Error(`No compiler takes ${file}.`);
  return compiler.compile(file, project);
}
