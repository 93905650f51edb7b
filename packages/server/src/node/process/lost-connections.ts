/** How `node:cluster` hands a worker a connection. */
interface Handover {
  cmd?: string;
  msg?: { act?: string; seq?: number };
}

/**
 * A worker that is out of file descriptors gets the primary's message without the connection. Node
 * then never answers, and the primary sends that worker no connection again. This gives the answer,
 * so that the primary closes that one and goes on. Node has no public way to do so.
 */
export function answerForLostConnections(): void {
  process.on('internalMessage', ({ cmd, msg }: Handover, connection: unknown) => {
    if (cmd !== 'NODE_HANDLE' || connection || msg?.act !== 'newconn') return;
    process.send?.({ cmd: 'NODE_CLUSTER', ack: msg.seq, accepted: true }, () => {});
  });
}
