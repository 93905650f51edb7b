import { type Child, type Markup, toMarkup } from '@skerry/html';
import type { Context, Reply } from '@skerry/server';
import type { Core } from '../core.ts';

export interface PageOptions {
  title: string;
  status?: number;
  alert?: string | undefined;
  /** For pages made of sections. */
  wide?: boolean;
}

function Document(props: { name: string; head: Markup; children: Markup }): Markup {
  return (
    <html lang="en">
      <head>{props.head}</head>
      <body class="auth-body">
        <header>
          <a class="auth-brand" href="/">
            {props.name}
          </a>
        </header>
        <main>{props.children}</main>
      </body>
    </html>
  );
}

export async function renderPage(
  { name, path, cookies, settings }: Core,
  c: Context,
  { title, status = 200, alert, wide }: PageOptions,
  content: Child,
): Promise<Reply> {
  const { stylesheet, layout } = settings.pages;
  const notice = cookies.get(c, 'notice');
  if (notice) cookies.delete(c, 'notice');
  const head = (
    <>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta name="robots" content="noindex" />
      <title>{`${alert ? 'Error: ' : ''}${title} · ${name}`}</title>
      <link rel="stylesheet" href={`${path}/style.css`} />
      {stylesheet && <link rel="stylesheet" href={stylesheet} />}
    </>
  );
  const children = (
    <div class={['auth', wide && 'auth-wide']}>
      <h1>{title}</h1>
      {alert && (
        <p class="auth-alert" id="auth-alert" role="alert">
          {alert}
        </p>
      )}
      {notice && !alert && (
        <p class="auth-notice" role="status">
          {notice}
        </p>
      )}
      {content}
    </div>
  );
  c.setHeader('x-frame-options', 'DENY');
  // The address of some of these pages holds a token.
  c.setHeader('referrer-policy', 'same-origin');
  const page = layout ? layout({ c, title, head, children }) : Document({ name, head, children });
  return c.html(toMarkup(page), status, { buffered: true });
}
