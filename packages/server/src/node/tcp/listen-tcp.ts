import { checkKnown } from '../../known-options.ts';
import { resolveNumbers } from '../../numeric-options.ts';
import type { Engine } from '../engine.ts';
import { CONNECTION_LIMIT } from '../limits.ts';
import type { ListenOptions, Server, Services } from '../server.ts';
import { LISTEN_OPTIONS, start } from '../start.ts';
import { Link } from './link.ts';
import {
  checkProtocol,
  logFailure,
  type Reporter,
  TCP_LIMITS,
  type TcpLimits,
  type TcpProtocol,
} from './protocol.ts';

export interface ListenTcpOptions extends ListenOptions {
  /** `connections` is as for `serve`. */
  limits?: Partial<TcpLimits & { connections: number }> | undefined;
  /** The protocol's name in ALPN, over TLS. */
  alpn?: string | undefined;
  /** Gets what a callback throws. Default: `console.error`. */
  reportError?: Reporter | undefined;
}

/** Serves a protocol of your own, with the TLS, workers and shutdown that `serve` has. */
export async function listenTcp<State = object>(
  protocol: TcpProtocol<State>,
  options: ListenTcpOptions = {},
): Promise<Server> {
  checkProtocol(protocol);
  checkKnown('listenTcp', options, [...LISTEN_OPTIONS, 'limits', 'alpn', 'reportError']);
  const { alpn, reportError = logFailure } = options;
  const defaults = { ...TCP_LIMITS, connections: CONNECTION_LIMIT };
  const limits = resolveNumbers(defaults, options.limits ?? {}, 'limits.');

  function createEngine({ host }: Services): Engine {
    const links = new Set<Link<State>>();
    return {
      accept(socket) {
        const link = new Link(socket, protocol, limits, reportError);
        links.add(link);
        host.waitUntil(link.closed.then(() => links.delete(link)));
      },
      drain() {
        for (const link of links) link.shutDown();
      },
      stop() {},
    };
  }

  const names = alpn === undefined ? [] : [alpn];
  return start({ scheme: 'tcp', names, maxConnections: limits.connections, createEngine }, options);
}
