import { compileWasm } from '../assets/wasm/compile-module.ts';
import { findWasmModules } from '../assets/wasm/find-modules.ts';
import type { Project } from '../project/project.ts';
import type { Rendered } from '../runtime/render-pages.ts';
import { AssetStore } from './asset-store.ts';
import { type Routes, readRoutes } from './read-routes.ts';

/** What a build knows of an app. Bundling adds to `assets`, and prerendering to `prerendered`. */
export interface Site {
  project: Project;
  routes: Routes;
  assets: AssetStore;
  prerendered: Rendered[];
}

/** Reads the routes, and compiles the modules in `wasm/`, which no import need lead to. */
export async function openSite(project: Project): Promise<Site> {
  const routes = await readRoutes(project);
  const assets = new AssetStore(project);
  for (const [url, file] of findWasmModules(project.root)) {
    assets.add(url, await compileWasm(file, project));
  }
  return { project, routes, assets, prerendered: [] };
}
