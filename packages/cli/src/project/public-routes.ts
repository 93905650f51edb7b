import { patternOfPublicFile } from './file-pattern.ts';
import type { AppFiles } from './scan.ts';

/** The pattern of each file in public/. An index.html also stands for its folder, if no page does. */
export function publicRoutes({ publicFiles, pages }: AppFiles): [pattern: string, name: string][] {
  return publicFiles.flatMap((name) => {
    const pattern = patternOfPublicFile(name);
    const folder = pattern.replace(/(?<=\/)index\.html$/, '');
    const alone = folder === pattern || pages.some((page) => page.pattern === folder);
    return (alone ? [pattern] : [pattern, folder]).map((one): [string, string] => [one, name]);
  });
}
