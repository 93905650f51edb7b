import { describeInChromium, launchChromium } from '@skerry/testkit';
import { v } from '@skerry/validate';
import { expect, it, onTestFinished } from 'vitest';
import { createApp } from '../index.ts';
import { securityHeaders } from '../middleware/index.ts';
import { serve } from '../node/index.ts';
import { openApi, openApiDocument, referencePage } from './index.ts';

const MARKUP = '"><i id="made">&amp;</i>';
const info = { title: MARKUP, version: MARKUP, description: `${MARKUP} \`${MARKUP}\`` };

it.each([
  ['/', '/docs', '/docs', '/openapi.json'],
  ['/v1', '/help/api', '/v1/help/api', '/v1/openapi.json'],
  ['/v1', '/', '/v1', '/v1/openapi.json'],
  ['/', '/', '/', '/openapi.json'],
])(
  'under %s, links from %s to a document that has later routes',
  async (prefix, pagePath, at, expected) => {
    const app = createApp();
    app.mount(prefix, openApi(app, { info, pagePath })).get('/later', (c) => c.empty());
    const page = await app.fetch(new Request(`http://localhost${at}`));
    const link = new URL(
      /href="([^"]+)">OpenAPI/.exec(await page.text())?.[1] ?? '',
      `http://localhost${at}`,
    );
    expect(link.pathname).toBe(expected);
    expect(Object.keys((await (await app.fetch(new Request(link))).json()).paths)).toEqual([
      '/later',
    ]);
  },
);

it.each([
  [{ type: 'object', additionalProperties: true }, 'map of any'],
  [{ type: 'array', items: true }, 'array of any'],
  [{ anyOf: [true, { type: 'null' }] }, 'any | null'],
  [{ type: 'object', properties: { gone: false } }, 'nothing'],
])('shows the boolean schema in %j', (schema, shown) => {
  const app = createApp().post('/', { body: v.object({}) }, (c) => c.empty());
  const document = openApiDocument(app, { info, toJsonSchema: () => schema });
  expect(referencePage(document)).toContain(`<span class="type">${shown}</span>`);
});

describeInChromium('the reference page', () => {
  it('is styled in light and dark under its policy, fetches nothing, and shows text as text', async () => {
    const body = v
      .object({ [MARKUP]: v.enum([MARKUP]).default(MARKUP).describe(MARKUP) })
      .named('Odd');
    const docs = { summary: MARKUP, description: MARKUP, tags: [MARKUP], errors: { 409: MARKUP } };
    const app = createApp()
      .use(securityHeaders())
      .post('/things/:id', { body, query: body, docs }, (c) => c.empty());
    app.mount('/', openApi(app, { info, servers: [{ url: MARKUP }] }));
    const server = await serve(app, { port: 0, host: '127.0.0.1' });
    onTestFinished(() => server.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const events: string[] = [];
    page.on('request', (request) => events.push(new URL(request.url()).pathname));
    page.on('console', (message) => events.push(message.text()));

    const response = await page.goto(`http://127.0.0.1:${server.port}/docs`);
    expect(response?.headers()['content-security-policy']).toMatch(
      /^default-src 'none'; style-src 'nonce-/,
    );
    expect([await page.title(), await page.locator('i, script').count()]).toEqual([MARKUP, 0]);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe('rgb(246, 248, 250)');
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).toBe('rgb(15, 20, 27)');
    await page.click('nav a');
    expect(await page.locator(':target h3').innerText()).toContain('/things/{id}');
    expect(events).toEqual(['/docs']);
  });
});
