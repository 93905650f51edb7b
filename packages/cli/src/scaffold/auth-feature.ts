import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { readSource } from '../compile/source-text.ts';
import { findSourceFile } from '../project/scan.ts';
import type { Addition } from './addition.ts';
import { carryPackage } from './carried-package.ts';
import { readForEditing } from './editable-text.ts';
import { DATABASES_IGNORED, readTemplate } from './templates.ts';

const AUTH = '@skerry/auth';
const IMPORT = "import { auth } from './auth.ts';";

/** The opening of `export default function (app) {` or `export default (app) => {`. */
const SET_UP =
  /^export default (?:async )?(?:function\s*[\w$]*\s*)?\(\s*([\w$]+)[^(){}]*\)[^(){};]*\{/m;

const ADVICE = `Run \`skerry dev\` and open /account. The settings are in auth.ts.
Production needs AUTH_SECRET, and for mail also ORIGIN, SMTP_URL and MAIL_FROM.
Make a secret with: node -p "crypto.randomBytes(32).toString('base64url')"`;

/** The app's server file with auth mounted, or `undefined` if its set-up is of no shape that we know. */
function withMount(text: string): string | undefined {
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  if (text.includes('\ufffd') || /\bauth\b/.test(text)) return undefined;
  const [opening, app] = SET_UP.exec(text) ?? [];
  if (opening) {
    const [imports = ''] = /^(?:\s*(?:\/\/.*|import[\s{][^;'"]*['"].*))*\s*/.exec(text) ?? [];
    const rest = text
      .slice(imports.length)
      .replace(opening, () => `${opening}${end}  auth.mount(${app});`);
    return `${imports.trimEnd()}${imports && end}${IMPORT}${end}${end}${rest}`;
  }
  return /\bdefault\b/.test(text)
    ? undefined
    : `${IMPORT}${end}${text}${end}export default auth.mount;${end}`;
}

export async function auth(root: string): Promise<Addition> {
  const own = findSourceFile(root, 'auth');
  if (own && !readSource(join(root, own)).includes(AUTH)) {
    throw new CliError('WOULD_OVERWRITE', `The app has an ${own} of its own. Rename it first.`);
  }
  const files = new Map([...readTemplate('auth'), DATABASES_IGNORED]);
  if (findSourceFile(root, 'app/account') || existsSync(join(root, 'app/account'))) {
    files.delete('app/account.tsx');
  }
  const libraries = { 'better-sqlite3': '^12.11.1', ...(await carryPackage(root, AUTH, files)) };
  const addition: Addition = { files, libraries, advice: ADVICE };

  const server = findSourceFile(root, 'server');
  if (!server) return addition;
  files.delete('server.ts');
  const text = readForEditing(root, server);
  if (text.includes('auth.mount')) return addition;
  const mounted = withMount(text);
  if (mounted === undefined) {
    const advice = `First call auth.mount(app) in ${server}, with: ${IMPORT}\n${ADVICE}`;
    return { ...addition, advice };
  }
  const edit = () => {
    writeFileSync(join(root, server), mounted);
    return server;
  };
  return { ...addition, edit };
}
