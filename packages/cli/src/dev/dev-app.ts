import { isIP } from 'node:net';
import { sep } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type App,
  type AppOptions,
  type Context,
  createApp,
  HttpError,
  type Middleware,
  type Servable,
} from '@skerry/server';
import { ASSETS_PATH } from '../assets/compiler.ts';
import { pathFrom } from '../project/list-files.ts';
import type { Project } from '../project/project.ts';
import { type AppFiles, findSourceFile, scanApp } from '../project/scan.ts';
import { type ApiFile, addApiRoutes } from '../runtime/api-routes.ts';
import { type ServerModule, setUpApp } from '../runtime/server-module.ts';
import { printError } from '../terminal/output.ts';
import { DevBackground } from './dev-background.ts';
import { fileRoutes } from './dev-files.ts';
import { DevSources } from './dev-sources.ts';
import { LazyPages } from './lazy-pages.ts';
import { LiveReload } from './live-reload.ts';
import type { Exports } from './module-loader.ts';
import { renderOverlay } from './overlay.tsx';
import { pageDecorator } from './page-decorator.tsx';

const sourceFile = /\.(?:[cm]?[jt]sx?|css)$/;

/** A page on another site can point its own name at this machine, and would then read the overlay. */
const localNamesOnly: Middleware = (c, next) => {
  const { hostname } = c.url;
  if (/(?:^|\.)localhost$|^\[/.test(hostname) || isIP(hostname)) return next();
  throw new HttpError(403, `To reach skerry dev as ${hostname}, start it with --host.`, {
    code: 'HOST_NOT_ALLOWED',
  });
};

/** The app as its files are at the moment of each request. */
export class DevApp implements Servable {
  readonly sources: DevSources;
  readonly background = new DevBackground(() => this.#backgroundModule());
  readonly #project: Project;
  readonly #live = new LiveReload();
  readonly #pages: LazyPages;
  readonly #guard: Middleware;
  #files: AppFiles | undefined;
  #current: Promise<App> | undefined;
  /** The last app that worked, and what it was made from. */
  #last: { app: App; parts: unknown[] } | undefined;
  #failing = false;
  #backgroundTimer: NodeJS.Timeout | undefined;

  constructor(project: Project, follow: (file: string) => void, anyHostName: boolean) {
    this.#project = project;
    this.sources = new DevSources(project, follow);
    this.#pages = new LazyPages(this.sources, project.config.lang);
    this.#guard = anyHostName ? (_c, next) => next() : localNamesOnly;
  }

  prepare(): void {}

  readonly dispatch: Servable['dispatch'] = async (incoming) => {
    // A save that came just before this request is reported within the same turn of the loop.
    await nextTurn();
    this.#current ??= this.#assemble().catch((error) => this.#brokenApp(error));
    return (await this.#current).dispatch(incoming);
  };

  /** Takes note of a changed path. Only background work is compiled before a request needs it. */
  changed(path: string, isStructural: boolean): void {
    const name = pathFrom(this.#project.root, path);
    const isModule = this.sources.loader.invalidate(path);
    const assets = this.sources.assets.invalidate(path, isModule || sourceFile.test(path));
    const isPublic =
      path.startsWith(`${this.#project.root}${sep}public${sep}`) && !/~$|\/\./.test(name);
    // A file with no extension may be a folder. Others, such as a database, are no reason to reload.
    const mayAddRoutes =
      isStructural &&
      (isPublic || sourceFile.test(name) || /^(?:app|api|public|wasm)(?:\/[^.]*)?$/.test(name));
    const mayCure = this.#failing && (sourceFile.test(name) || name.endsWith('.json'));
    if (!isModule && assets.length === 0 && !isPublic && !mayAddRoutes && !mayCure) return;
    if (mayAddRoutes) this.#files = undefined;
    // What is still broken will fail again.
    this.#failing = false;
    this.#current = undefined;
    this.#pages.forget();
    const isStyle = name.endsWith('.css') && !isModule && assets.every((kind) => kind === '.css');
    this.#live.changed(isStyle ? 'styles' : 'code');
    // The editor may still be writing.
    clearTimeout(this.#backgroundTimer);
    this.#backgroundTimer = setTimeout(() => this.updateBackground(), 50);
  }

  /** For when no request is there to show a failure. */
  async updateBackground(): Promise<void> {
    await this.background.update().catch((error) => {
      this.#failing = true;
      printError(error);
    });
  }

  async serverModule(): Promise<ServerModule | undefined> {
    this.#files ??= scanApp(this.#project.root);
    const { env, server } = this.#files;
    if (env) await this.sources.loader.import(this.sources.pathOf(env));
    return server ? this.sources.exportsOf(server, 'server') : undefined;
  }

  /** It does not scan the routes, so that a mistake among them stops no work. */
  async #backgroundModule(): Promise<Exports | undefined> {
    const file = findSourceFile(this.#project.root, 'background');
    if (!file) return undefined;
    const env = findSourceFile(this.#project.root, 'env');
    if (env) await this.sources.loader.import(this.sources.pathOf(env));
    return this.sources.exportsOf(file, 'background');
  }

  async #assemble(): Promise<App> {
    this.#files ??= scanApp(this.#project.root);
    const files = this.#files;
    const server = await this.serverModule();
    await this.background.update();
    const api = await Promise.all(files.api.map((route) => this.#apiFile(route)));
    const wasm = this.sources.assets.findWasm();
    const parts = [JSON.stringify([files, wasm]), server, ...api.map(({ methods }) => methods)];
    if (this.#last && parts.every((part, index) => part === this.#last?.parts[index]))
      return this.#last.app;

    const decorator = pageDecorator(this.#live, this.#project.root);
    const app = await setUpApp(this.#startApp(decorator, server?.appOptions), server ?? {});
    app.use(decorator);
    if (api.length > 0) addApiRoutes(app, api);
    app.mount('/', fileRoutes(this.#project.root, files, this.sources.assets, wasm));
    if (files.pages.length > 0 || files.tree.notFound)
      app.mount('/', this.#pages.routes(files.tree));
    app.prepare();
    this.#last = { app, parts };
    return app;
  }

  /** One broken file fails its own routes only. */
  async #apiFile(route: Omit<ApiFile, 'methods'>): Promise<ApiFile> {
    const methods = await this.sources.exportsOf(route.file, 'api').catch(() => ({
      ALL: async () => {
        this.#current = undefined;
        await this.sources.exportsOf(route.file, 'api');
        throw new HttpError(503, `${route.file} has only just loaded. Try again.`);
      },
    }));
    return { ...route, methods };
  }

  /** Reloading is served ahead of the app's own middleware, so no guard or rate limit stops it. */
  #startApp(decorator: Middleware, options: AppOptions = {}): App {
    const report = options.reportError ?? printError;
    const reportError = (error: unknown, c: Context) => {
      this.#showLate(error, c);
      return report(error, c);
    };
    const app = createApp({ showErrors: true, ...options, reportError });
    return app.use(this.#guard).use(this.#live.middleware).use(decorator);
  }

  #brokenApp(error: unknown): App {
    this.#current = undefined;
    const app = this.#startApp(pageDecorator(this.#live, this.#project.root));
    return app.use(() => Promise.reject(error));
  }

  /** For an error that no reply can show: one in a streamed part, or in a stylesheet. */
  #showLate(error: unknown, c: Context): void {
    this.#failing = true;
    const overlay = renderOverlay(error, this.#project.root);
    this.#live.showOverlay(c.path.startsWith(ASSETS_PATH) ? undefined : c, overlay);
  }
}
