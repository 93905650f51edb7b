// Takes flow runs through their states for a while, and prints how many it finished, and how fast.
import { Agent, request } from 'node:http';

const [port, flowId, seconds, clients, mayBeBusy] = process.argv.slice(2);
const agent = new Agent({ keepAlive: true });
const headers = { 'content-type': 'application/json' };

interface Answer {
  id?: string;
  status?: string;
  state?: { type: string };
}

function post(path: string, body: object): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const options = {
      host: '127.0.0.1',
      port,
      path: `/api${path}`,
      method: 'POST',
      agent,
      headers,
    };
    const call = request(options, (reply) => {
      if (reply.statusCode === 503 && mayBeBusy === 'true') {
        // The Python server's SQLite was locked. It drops the connection, and its client tries again.
        call.destroy();
        resolve(post(path, body));
        return;
      }
      let text = '';
      reply.setEncoding('utf8').on('data', (chunk) => {
        text += chunk;
      });
      reply.on('end', () => {
        if (reply.statusCode === 200 || reply.statusCode === 201) resolve(JSON.parse(text));
        else reject(new Error(`${path} gave ${reply.statusCode}: ${text}`));
      });
    });
    call.on('error', reject).end(JSON.stringify(body));
  });
}

const start = performance.now();
let finished = 0;

async function client(): Promise<void> {
  while (performance.now() - start < Number(seconds) * 1000) {
    const run = {
      flow_id: flowId,
      parameters: { number: finished },
      tags: ['bench'],
      state: { type: 'SCHEDULED' },
    };
    const { id } = await post('/flow_runs/', run);
    for (const type of ['PENDING', 'RUNNING', 'COMPLETED']) {
      const answer = await post(`/flow_runs/${id}/set_state`, { state: { type } });
      if (answer.status !== 'ACCEPT' || answer.state?.type !== type)
        throw new Error(`${type} gave ${JSON.stringify(answer)}`);
    }
    finished++;
  }
}

await Promise.all(Array.from({ length: Number(clients) }, client));
console.log(JSON.stringify({ finished, seconds: (performance.now() - start) / 1000 }));
agent.destroy();
