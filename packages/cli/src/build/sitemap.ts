import { hasParameters } from '../project/file-pattern.ts';
import type { Site } from './site.ts';

/** The most that sitemaps.org allows in one file. */
const MAX_URLS = 50_000;

function listing(list: string, item: string, urls: URL[]): Uint8Array {
  const escapeXml = (text: string) => text.replaceAll('&', '&amp;').replaceAll("'", '&apos;');
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...urls.map(({ href }) => `  <${item}><loc>${escapeXml(href)}</loc></${item}>`),
    `</${list}>\n`,
  ];
  return Buffer.from(lines.join('\n'));
}

/** `/sitemap.xml` for these paths, by URL path. With too many, it is an index of numbered parts. */
export function sitemapFiles(site: string, paths: string[]): Map<string, Uint8Array> {
  const urls = [...new Set(paths)].sort().map((path) => new URL(path, site));
  if (urls.length <= MAX_URLS) return new Map([['/sitemap.xml', listing('urlset', 'url', urls)]]);
  const files = new Map<string, Uint8Array>();
  while (urls.length > 0) {
    files.set(`/sitemap-${files.size + 1}.xml`, listing('urlset', 'url', urls.splice(0, MAX_URLS)));
  }
  const parts = [...files.keys()].map((path) => new URL(path, site));
  return files.set('/sitemap.xml', listing('sitemapindex', 'sitemap', parts));
}

/** Adds a sitemap when the app has an address, and none of its own. Call it after prerendering. */
export function addSitemap({ project, routes, assets, prerendered }: Site): void {
  const { site, sitemap: lists = () => true } = project.config;
  const patterns = routes.pages.map(({ pattern }) => pattern);
  if (!site || routes.publicFiles.includes('sitemap.xml') || patterns.includes('/sitemap.xml'))
    return;
  const paths = [
    ...patterns.filter((pattern) => !hasParameters(pattern)),
    ...prerendered.map(({ path }) => path),
  ];
  const listed = paths.map((path) => new URL(path, site).pathname).filter((path) => lists(path));
  for (const [path, contents] of sitemapFiles(site, listed)) assets.files.set(path, contents);
}
