import { posix } from 'node:path';
import { browserFiles } from '../build/browser-files.ts';
import type { OutputFiles } from '../build/output.ts';
import { withSiblings } from '../build/precompress.ts';
import { checkStorable, prerender } from '../build/prerender.ts';
import type { Site } from '../build/site.ts';
import { addSitemap } from '../build/sitemap.ts';
import { CliError } from '../cli-error.ts';
import { CompileError, type Problem } from '../compile/compile-error.ts';
import { hasParameters } from '../project/file-pattern.ts';
import type { Rendered } from '../runtime/render-pages.ts';
import type { Target } from './table.ts';

/** Static hosts send this file for a path that they do not have. */
const NOT_FOUND_PAGE = '/404.html';

function refuseWhatNeedsAServer({ routes }: Site): void {
  const problems = routes.pages.flatMap(({ file, pattern }): Problem[] => {
    const exported = routes.exports.get(file) ?? [];
    if (exported.includes('action'))
      return [{ file, message: 'An action needs a server. Remove it, or build for node.' }];
    if (!hasParameters(pattern) || exported.includes('prerender')) return [];
    const message =
      "Say which of its pages to write: export const prerender = [{ id: '1' }], or a function that gives such a list.";
    return [{ file, message }];
  });
  if (problems.length > 0) throw new CompileError(problems, 'NOT_STATIC');
}

/** The most that common file systems allow. */
const MAX_NAME_BYTES = 255;

/** Where a static host looks for a path. */
function fileOf({ file, path, type }: Rendered): string {
  const names = path.split('/').filter(Boolean).map(decodeURIComponent);
  if (names.some((name) => /[/\\\0]/.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES)) {
    throw new CliError(
      'NOT_STATIC',
      `${file}: ${path} cannot be the name of a file. Use another parameter.`,
    );
  }
  const isPage = type.startsWith('text/html') && !path.endsWith('.html');
  return `/${[...names, ...(isPage ? ['index.html'] : [])].join('/')}`;
}

/** A server can answer both `/data` and `/data/1`, but a disk has no file that is also a folder. */
function refuseFilesInFiles(files: OutputFiles): void {
  for (const name of files.keys()) {
    for (let folder = posix.dirname(name); folder !== '/'; folder = posix.dirname(folder)) {
      if (!files.has(folder)) continue;
      throw new CliError(
        'NOT_STATIC',
        `${folder} is a file, so it cannot also be the folder of ${name}. Rename one of them.`,
      );
    }
  }
}

/** Every page as a file, for any static host. */
export const target: Target = async (site) => {
  refuseWhatNeedsAServer(site);
  const { pages, api, tree, publicFiles } = site.routes;
  const jobs = [...pages];
  if (tree.notFound && !publicFiles.includes('404.html')) {
    jobs.push({ file: tree.notFound, pattern: NOT_FOUND_PAGE });
  }
  const { replies: all, bundle } = await prerender(site, jobs);
  const replies = all.filter(({ file }) => file !== tree.notFound);
  const notFound = all.find(({ file, status }) => file === tree.notFound && status === 404);
  replies.forEach(checkStorable);
  const rendered = new Set(replies.map(({ file }) => file));
  const declined = pages.find(
    ({ file, pattern }) => !hasParameters(pattern) && !rendered.has(file),
  );
  if (declined) {
    const message = 'It asks not to be prerendered, so it needs a server. Build for node.';
    throw new CompileError([{ file: declined.file, message }], 'NOT_STATIC');
  }
  site.prerendered = replies;
  addSitemap(site);
  const files = browserFiles(site);
  for (const reply of replies) {
    const name = fileOf(reply);
    if (files.has(name)) {
      throw new CliError(
        'ROUTE_CONFLICT',
        `${reply.file} and public${name} both become ${name}. Rename or remove one of them.`,
      );
    }
    files.set(name, reply.body);
  }
  if (notFound) files.set(NOT_FOUND_PAGE, notFound.body);
  refuseFilesInFiles(files);
  const summary = [`dist/ holds ${replies.length} pages. Upload it to any static host.`];
  if (tree.notFound && !files.has(NOT_FOUND_PAGE)) {
    summary.push(
      `There is no 404.html, since a page with parameters answers ${NOT_FOUND_PAGE}. Have its load return c.notFound() for what it does not know.`,
    );
  }
  if (api.length > 0) {
    summary.push(`Left out, since they need a server: ${api.map(({ file }) => file).join(', ')}`);
  }
  return { files: await withSiblings('.', files), bundle, summary };
};
