import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { poolApi } from '../threads/pool.ts';

if (parentPort) expose(poolApi, nodeEndpoint(parentPort));
