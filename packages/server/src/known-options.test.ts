import { expect, it } from 'vitest';
import { createApp } from './index.ts';
import * as middleware from './middleware/index.ts';
import { tracing } from './middleware/tracing.ts';
import { compress, serve, staticFiles } from './node/index.ts';
import { createMetrics } from './node/middleware/metrics.ts';
import { connectTcp, listenTcp } from './node/tcp/index.ts';
import { openApi, openApiDocument } from './openapi/index.ts';

const protocol = { data() {} };
const info = { title: 'Test', version: '1' };

it.each(
  Object.entries({
    createApp,
    serve: (options) => serve(createApp(), options),
    staticFiles: (options) => staticFiles(import.meta.dirname, options),
    listenTcp: (options) => listenTcp(protocol, options),
    connectTcp: (options) => connectTcp(protocol, options),
    "connectTcp's tls": (tls) => connectTcp(protocol, { path: 'none.sock', tls }),
    openApi: (options) => openApi(createApp(), { info, ...options }),
    openApiDocument: (options) => openApiDocument(createApp(), { info, ...options }),
    basicAuth: middleware.basicAuth,
    bearerAuth: middleware.bearerAuth,
    cors: middleware.cors,
    createLogger: middleware.createLogger,
    rateLimit: middleware.rateLimit,
    requestLog: middleware.requestLog,
    securityHeaders: middleware.securityHeaders,
    compress,
    createMetrics,
    tracing,
  }),
)('%s refuses a misspelt option', async (_, make) => {
  await expect(async () => make({ limt: 1 })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringMatching(/^"limt" is not an option of .+ Choose from \w+/),
  });
});
