import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runEsbuild, serverOptions } from '../compile/esbuild.ts';
import { withScratchModule } from '../compile/scratch-module.ts';
import { loadEnvFiles, type Mode } from '../runtime/env-files.ts';
import { type Config, checkConfig } from './config.ts';
import { findSourceFile, requireApp } from './scan.ts';

/** An app's folder and settings. */
export interface Project {
  /** Absolute, with links resolved. */
  root: string;
  mode: Mode;
  config: Config;
}

async function loadConfig(project: Project): Promise<Config> {
  const file = findSourceFile(project.root, 'skerry.config');
  if (!file) return {};
  const { outputFiles } = await runEsbuild({ ...serverOptions(project), entryPoints: [file] });
  return withScratchModule(project.root, outputFiles[0]?.text ?? '', async (path) => {
    const { default: exported } = await import(pathToFileURL(path).href);
    return checkConfig(exported, file);
  });
}

/** Finds the app in a folder, and loads its `.env` files and its configuration. */
export async function openProject(folder: string, mode: Mode): Promise<Project> {
  const given = resolve(folder);
  requireApp(given);
  const root = await realpath(given);
  loadEnvFiles(root, mode);
  return { root, mode, config: await loadConfig({ root, mode, config: {} }) };
}
