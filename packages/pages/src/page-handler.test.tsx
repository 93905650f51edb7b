import { HttpError, type Middleware } from '@skerry/server';
import { describe, expect, it } from 'vitest';
import { createPages, type ErrorProps, type LayoutProps } from './index.ts';
import { bodyOf, testSite } from './site.fixture.ts';

const layout = (name: string) => ({
  default: ({ children }: LayoutProps) => [`${name}(`, children, ')'],
});
const failure = (name: string) => ({
  default: ({ status, message }: ErrorProps) => `${name} ${status} ${message}`,
});
const root = { layout: layout('root'), notFound: failure('lost'), error: failure('oops') };

function fail(): never {
  throw new Error('the password is hunter2');
}

describe('404 pages', () => {
  it('answer unknown paths within the root layout, and leave other routes their JSON', async () => {
    const { app, request } = testSite();
    app.get('/api/thing', (c) => c.notFound());
    createPages(app, root).nest({ notFound: failure('inner') });
    const { status, text } = await request('/nowhere');
    expect([status, bodyOf(text)]).toEqual([
      404,
      'root(lost 404 There is no page at this address.)',
    ]);
    expect((await request('/api/thing')).headers.get('content-type')).toContain('problem+json');
  });

  it('are the nearest to the page, or the next when its layout says not-found', async () => {
    const { app, request } = testSite();
    createPages(app, root)
      .nest({
        layout: { ...layout('shop'), load: (c) => (c.params.shop === 'open' ? 1 : c.notFound()) },
        notFound: failure('sold'),
      })
      .add('/:shop/hat', { load: (c) => c.notFound(), default: () => '' });
    expect(bodyOf((await request('/open/hat')).text)).toMatch(/^root\(shop\(sold 404/);
    const closed = await request('/closed/hat');
    expect([closed.status, bodyOf(closed.text)]).toEqual([
      404,
      expect.stringMatching(/^root\(lost/),
    ]);
  });

  it('have a built-in stand-in', async () => {
    const { app, request } = testSite();
    createPages(app);
    expect(await request('/nowhere')).toMatchObject({
      status: 404,
      text: expect.stringContaining('<h1>404'),
    });
  });
});

describe('error pages', () => {
  const Broken = () => fail();
  const Later = async () => fail();

  it.each([
    ['a loader', { load: fail, default: () => '' }],
    ['an async loader', { load: async () => fail(), default: () => '' }],
    ['the page', { default: fail }],
    ['a component', { default: () => <Broken /> }],
    ['an async component', { default: () => <Later /> }],
    ['meta', { meta: fail, default: () => '' }],
    ['middleware', { middleware: fail, default: () => '' }],
  ])('show a 500 that leaks nothing when %s throws, and report it once', async (_name, page) => {
    const { app, request, reported } = testSite();
    createPages(app, root).add('/', page);
    const { status, text } = await request('/');
    expect([status, bodyOf(text)]).toEqual([
      500,
      'root(oops 500 Something went wrong on our side.)',
    ]);
    expect(reported).toEqual([new Error('the password is hunter2')]);
  });

  it('keep the status, message and headers of an HttpError', async () => {
    const { app, request, reported } = testSite();
    const headers = { 'www-authenticate': 'Basic' };
    const load = () => Promise.reject(new HttpError(401, 'Who <are> you?', { headers }));
    createPages(app, root).add('/', { load, default: () => '' });
    const reply = await request('/');
    expect([reply.status, bodyOf(reply.text)]).toEqual([
      401,
      'root(oops 401 Who &lt;are&gt; you?)',
    ]);
    expect([reply.headers.get('www-authenticate'), reported]).toEqual(['Basic', []]);
  });

  it('go without the layout that failed, and give way when they fail themselves', async () => {
    const first = testSite();
    createPages(first.app, { ...root, layout: { default: fail } }).add('/', { default: () => '' });
    expect(bodyOf((await first.request('/')).text)).toMatch(/^oops 500/);
    expect(first.reported).toHaveLength(1);

    const second = testSite();
    createPages(second.app, { error: { default: fail } }).add('/', { default: fail });
    expect(await second.request('/')).toMatchObject({
      status: 500,
      text: expect.stringContaining('<h1>500'),
    });
  });

  it('yield to the app’s own onError', async () => {
    const { app, request } = testSite();
    app.onError((_error, c) => c.text('mine', 503));
    createPages(app, root).add('/', { default: fail });
    expect(await request('/')).toMatchObject({ status: 503, text: 'mine' });
  });
});

describe('middleware', () => {
  it('runs from the root layout inwards, before any loader', async () => {
    const { app, request } = testSite();
    const order: string[] = [];
    const note =
      (name: string): Middleware =>
      (_c, next) => {
        order.push(name);
        return next();
      };
    createPages(app, { layout: { middleware: note('root'), load: () => order.push('load') } })
      .nest({ layout: { middleware: [note('a'), note('b')] } })
      .add('/', { middleware: note('page'), default: () => '' });
    await request('/');
    expect(order).toEqual(['root', 'a', 'b', 'page', 'load']);
  });

  it('that refuses a request shows nothing of the section that it guards', async () => {
    const { app, request } = testSite();
    const middleware = () => Promise.reject(new HttpError(403, 'Staff only.'));
    createPages(app, root)
      .nest({ layout: { ...layout('secret'), middleware }, error: failure('inner') })
      .add('/', { action: fail, default: () => 'secret' });
    for (const method of ['GET', 'POST']) {
      const { status, text } = await request('/', { method });
      expect([status, bodyOf(text)]).toEqual([403, 'root(oops 403 Staff only.)']);
    }
  });
});
