import type { Duplex } from 'node:stream';
import { ServerError } from '../../errors.ts';

/** One end of a connection. Both ends look the same, whichever of them listened. */
export interface TcpConnection<State = object> {
  /** This connection's own values. It starts empty. */
  readonly state: Partial<State>;
  /** The peer's IP address. */
  readonly address: string | undefined;
  /** A `net.Socket` or `tls.TLSSocket`, unless the server was given another stream. */
  readonly socket: Duplex;
  /** Resolves after the `close` callback. */
  readonly closed: Promise<void>;
  /** Resolves once there is room for more: to false if the connection has ended. Never rejects. */
  send(data: string | Uint8Array): Promise<boolean>;
  /** Ends it after what has been sent. */
  close(): Promise<void>;
  /** Ends it now. */
  destroy(error?: Error): void;
}

/** What to do on a connection. A callback that throws or rejects ends it. */
export interface TcpProtocol<State = object> {
  /** No data is delivered until it has settled. */
  open?(connection: TcpConnection<State>): unknown;
  /** Bytes as they arrive, not messages. Nothing more is read until it has settled. */
  data(connection: TcpConnection<State>, bytes: Buffer): unknown;
  /** The peer has been silent for `pingInterval`. Send whatever makes it answer. */
  ping?(connection: TcpConnection<State>): unknown;
  /** Shutdown has begun. Data still arrives until this settles, and then the connection is closed. */
  shutdown?(connection: TcpConnection<State>): unknown;
  /** Called once, last. `error` is why, unless either side closed in good order. */
  close?(connection: TcpConnection<State>, error: Error | undefined): unknown;
}

export function checkProtocol(protocol: Pick<TcpProtocol, 'data'>): void {
  if (typeof protocol?.data === 'function') return;
  throw new ServerError(
    'INVALID_OPTION',
    'A TCP protocol needs a data(connection, bytes) callback.',
  );
}

/** Times are in milliseconds. `Infinity` turns one off. */
export interface TcpLimits {
  /** The silence after which `ping` is called, and again each time. Default: 30 s. */
  pingInterval: number;
  /** The silence after which the connection is dropped. Default: 2 minutes. */
  idleTimeout: number;
  /** Bytes that may wait for a slow peer before it is dropped. Default: 16 MiB. */
  sendBuffer: number;
}

export const TCP_LIMITS: TcpLimits = {
  pingInterval: 30_000,
  idleTimeout: 120_000,
  sendBuffer: 16 * 1024 * 1024,
};

export type Reporter = (error: unknown) => void;

export function logFailure(error: unknown): void {
  console.error('A TCP callback failed:', error);
}
