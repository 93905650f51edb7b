import { type Reader, ROLES, type Role } from './driver.ts';

// A server shows that it is there by an advisory lock, which PostgreSQL drops when it dies.

/** Locks belong to a database, and one database may hold several installations in its schemas. */
const KEY = "(hashtext('skerry servers in ' || current_schema()) & 2147483647)";

// The time limit frees the lock of a server whose machine vanished without closing its sockets.
const HOLD = `SELECT set_config('idle_session_timeout', '30s', false),
  pg_advisory_lock_shared(${KEY}, $1)`;

const OTHERS = `SELECT CAST(objid AS bigint) FROM pg_locks
  WHERE locktype = 'advisory' AND objsubid = 2 AND CAST(classid AS bigint) = ${KEY}
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
    AND pid <> pg_backend_pid()`;

const RENEW_MILLISECONDS = 5000;

/** Keeps this server's role on show, on a connection that does nothing else. */
export class PostgresAttendance {
  readonly #connection: Reader;
  #renewal: NodeJS.Timeout | undefined;

  constructor(connection: Reader) {
    this.#connection = connection;
  }

  async attend(role: Role): Promise<Role[]> {
    const hold = () => this.#connection.rows({ text: HOLD, params: [ROLES.indexOf(role)] });
    // This also takes the lock again after the connection was lost.
    this.#renewal ??= setInterval(() => hold().catch(() => {}), RENEW_MILLISECONDS).unref();
    await hold();
    const held = await this.#connection.rows({ text: OTHERS, params: [] });
    return held.flatMap(([index]) => ROLES[Number(index)] ?? []);
  }

  stop(): void {
    clearInterval(this.#renewal);
  }
}
