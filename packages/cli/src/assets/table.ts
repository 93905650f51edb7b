import { compileClientModule } from './client-module.ts';
import type { ImportedAssetCompiler } from './compiler.ts';
import { copiedFiles, copyFile } from './copied-file.ts';
import { compileStylesheet } from './stylesheet.ts';
import { compileTailwind } from './tailwind.ts';
import { usesTailwind } from './uses-tailwind.ts';

/** The first that matches a file compiles it. */
export const importedAssets: ImportedAssetCompiler[] = [
  { filter: /\.css$/, accepts: usesTailwind, link: 'stylesheets', compile: compileTailwind },
  { filter: /\.css$/, link: 'stylesheets', compile: compileStylesheet },
  { filter: /\.client\.m?[jt]sx?$/, link: 'scripts', compile: compileClientModule },
  { filter: copiedFiles, compile: copyFile },
];

export function compilerFor(file: string): ImportedAssetCompiler | undefined {
  return importedAssets.find(
    ({ filter, accepts }) => filter.test(file) && accepts?.(file) !== false,
  );
}
