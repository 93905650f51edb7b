import { createClient } from '@skerry/server/client';
import type { Api } from './app.ts';

const client = createClient<Api>(`http://localhost:${process.env.PORT ?? 3000}`, {
  headers: { authorization: `Bearer ${process.env.API_TOKEN}` },
});

const result = await client.post('/users', { body: { name: 'Bob', email: 'bob@example.com' } });
if (result.status === 201) console.log(`Added user ${result.data.id} at ${result.data.createdAt}`);
else console.error(result.status, result.problem?.detail);
