import { expose } from 'comlink';
import { poolApi } from './pool.ts';

// The page starts this worker, and hands it the port on which the session's worker calls.
addEventListener('message', ({ ports }) => expose(poolApi, ports[0]), { once: true });
