import { describeInChromium, launchChromium } from '@skerry/testkit';
import { expect, it, onTestFinished } from 'vitest';
import { page } from '../build/build.fixture.ts';
import { startDev } from './dev.fixture.ts';

const strictPolicy = `export default (app) => app.use((c, next) => {
  c.nonce = crypto.randomUUID();
  c.setHeader('content-security-policy', "default-src 'none'; style-src 'self'; script-src 'nonce-" + c.nonce + "'");
  return next();
});`;

const home = (jsx: string) =>
  page(
    jsx,
    "import { Suspense } from '@skerry/html'; import './site.css'; import './hello.client.ts';",
  );

describeInChromium('an open page', () => {
  it('reloads, swaps its styles, shows errors and recovers, under a strict policy', async () => {
    const { url, write } = await startDev({
      'server.ts': strictPolicy,
      'app/index.tsx': home('<h1>One</h1>'),
      'app/site.css': '@import "./colour.css";',
      'app/colour.css': 'h1 { color: rgb(1, 1, 1) }',
      'app/hello.client.ts': "document.title = 'first' as string;",
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    const refusals: string[] = [];
    tab.on(
      'console',
      (message) => /Content Security/.test(message.text()) && refusals.push(message.text()),
    );
    const read = (code: string) => () => tab.evaluate(code).catch(() => 'reloading');
    const heading = read("document.querySelector('h1')?.textContent");
    const colour = read("getComputedStyle(document.querySelector('h1')).color");
    const marked = read(
      "document.querySelector('#skerry-overlay mark')?.textContent ?? 'no overlay'",
    );
    await tab.goto(url);

    write('app/index.tsx', home('<h1>Two</h1>'));
    await expect.poll(heading).toBe('Two');
    write('app/hello.client.ts', "document.title = 'second';");
    await expect.poll(read('document.title')).toBe('second');

    await tab.evaluate('window.kept = true');
    write('data.sqlite', 'written by the app');
    write('app/colour.css', 'h1 { color: rgb(2, 2, 2) }');
    await expect.poll(colour).toBe('rgb(2, 2, 2)');
    expect(await tab.evaluate('window.kept')).toBe(true);

    const mistakes = [
      ['app/index.tsx', home('<h1>{1 +}</h1>'), '{1 +}'],
      ['app/index.tsx', home('<h1>{data.missing}</h1>'), 'data.missing'],
      [
        'app/index.tsx',
        home('<Suspense>{async () => { await null; throw new Error("late"); }}</Suspense>'),
        '"late"',
      ],
      ['app/colour.css', '@import "./absent.css";', 'absent.css'],
    ] as const;
    for (const [index, [file, source, line]] of mistakes.entries()) {
      write(file, source);
      await expect.poll(marked).toContain(line);
      await expect
        .poll(read("getComputedStyle(document.querySelector('dialog')).position"))
        .toBe('fixed');
      write(file, file.endsWith('.css') ? '' : home(`<h1>Fixed ${index}</h1>`));
      await expect.poll(marked).toBe('no overlay');
      await expect.poll(heading).toMatch(/^Fixed/);
    }
    expect(refusals).toEqual([]);
  });
});
