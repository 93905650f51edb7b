import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { checkLimit, ServerError } from '../../errors.ts';
import { checkKnown } from '../../known-options.ts';
import { resolveNumbers } from '../../numeric-options.ts';
import { within } from '../deadline.ts';
import { closeAtExit } from '../process/shutdown.ts';
import { SHUTDOWN_TIMEOUT } from '../start.ts';
import type { Certificate } from '../tls/identity.ts';
import type { Source } from '../tls/sources.ts';
import { Link } from './link.ts';
import {
  checkProtocol,
  logFailure,
  type Reporter,
  TCP_LIMITS,
  type TcpConnection,
  type TcpLimits,
  type TcpProtocol,
} from './protocol.ts';

/** The certificate here is the client's own, for servers that ask for one. */
export interface TcpClientTls extends Certificate {
  /** The authorities to trust. Default: Node's public ones. */
  ca?: Source | Source[] | undefined;
  /** The name that the server's certificate must have. Default: `host`. */
  servername?: string | undefined;
  /** The protocol's name in ALPN. */
  alpn?: string | undefined;
}

export interface ConnectTcpOptions {
  port?: number | undefined;
  /** Default: `localhost`. */
  host?: string | undefined;
  /** A Unix socket, instead of a port. */
  path?: string | undefined;
  /** The server's certificate is always verified. */
  tls?: boolean | TcpClientTls | undefined;
  /** `connectTimeout` covers the TLS handshake too. Default: 10 s. */
  limits?: Partial<TcpLimits & { connectTimeout: number }> | undefined;
  /** Whether SIGTERM and SIGINT close it, after any servers, and end the process. Default: true. */
  signals?: boolean | undefined;
  /** Default: 10 s. */
  shutdownTimeout?: number | undefined;
  /** Gets what a callback throws. Default: `console.error`. */
  reportError?: Reporter | undefined;
}

type Target = { path: string } | { host: string; port: number };

function targetOf({ path, host = 'localhost', port = 0 }: ConnectTcpOptions): Target {
  if (path) return { path };
  if (Number.isInteger(port) && port >= 1 && port <= 65535) return { host, port };
  throw new ServerError('INVALID_OPTION', 'connectTcp needs a port from 1 to 65535, or a path.');
}

async function connectSecurely(target: Target, options: TcpClientTls): Promise<TLSSocket> {
  checkKnown("connectTcp's tls", options, [
    'cert',
    'key',
    'pfx',
    'passphrase',
    'ca',
    'servername',
    'alpn',
  ]);
  const { loadIdentity, loadTrust } = await import('../tls/identity.ts');
  const { cert, key, pfx, ca, alpn } = options;
  const own = (cert ?? key ?? pfx) === undefined ? [] : [loadIdentity(options)];
  const name = options.servername ?? ('host' in target ? target.host : 'localhost');
  const tls = process.getBuiltinModule('node:tls');
  return tls.connect({
    ...target,
    ...own[0]?.context,
    ca: ca === undefined ? undefined : loadTrust(ca, own),
    // SNI takes no IP address (RFC 6066, 3).
    servername: isIP(name) ? undefined : name,
    checkServerIdentity: (_, peer) => tls.checkServerIdentity(name, peer),
    // Said outright, or NODE_TLS_REJECT_UNAUTHORIZED would turn the check off.
    rejectUnauthorized: true,
    ALPNProtocols: alpn === undefined ? undefined : [alpn],
  });
}

async function dial(target: Target, tls: boolean | TcpClientTls, timeout: number): Promise<Socket> {
  const socket = tls ? await connectSecurely(target, tls === true ? {} : tls) : connect(target);
  const where = 'path' in target ? target.path : `${target.host}:${target.port}`;
  const connected = once(socket, tls ? 'secureConnect' : 'connect').catch((cause) => {
    const message = `Cannot connect to ${where}: ${cause.message || cause.code}.`;
    throw new ServerError('CANNOT_CONNECT', message, { cause });
  });
  if (await within(timeout, connected)) return socket;
  socket.destroy();
  throw new ServerError('CONNECT_TIMEOUT', `${where} did not answer within ${timeout} ms.`);
}

/** Connects, and speaks a protocol of your own. It does not reconnect by itself. */
export async function connectTcp<State = object>(
  protocol: TcpProtocol<State>,
  options: ConnectTcpOptions,
): Promise<TcpConnection<State>> {
  checkProtocol(protocol);
  checkKnown('connectTcp', options, [
    'port',
    'host',
    'path',
    'tls',
    'limits',
    'signals',
    'shutdownTimeout',
    'reportError',
  ]);
  const { tls = false, signals = true, reportError = logFailure } = options;
  const patience = checkLimit('shutdownTimeout', options.shutdownTimeout ?? SHUTDOWN_TIMEOUT);
  const defaults = { ...TCP_LIMITS, connectTimeout: 10_000 };
  const limits = resolveNumbers(defaults, options.limits ?? {}, 'limits.');
  const socket = await dial(targetOf(options), tls, limits.connectTimeout);
  socket.setNoDelay(true).allowHalfOpen = true;
  const link = new Link(socket, protocol, limits, reportError);
  const release = closeAtExit({
    signals,
    isOutgoing: true,
    async close({ timeout = patience }) {
      link.shutDown();
      await within(timeout, link.closed);
      link.destroy();
    },
  });
  link.closed.then(release);
  return link;
}
