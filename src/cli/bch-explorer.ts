#!/usr/bin/env node
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { VERSION } from '../formats/remarks.ts';
import { wholeNumber } from '../settings/key.ts';
import { LOOPBACK, serveFolder } from './server.ts';

/** Fixed, because a browser keeps saved work and the offline copy under the address. */
const PORT = wholeNumber(4173, 0, 65535, 'the port to listen on; 0 takes any free one');
const APP = new URL('../app/', import.meta.url);

const HELP = `Usage: bch-explorer [--port PORT]
       bch-explorer --help | --version

Serves BCH Explorer to this computer alone, and prints its address.

  --port PORT  ${PORT.help} (default ${PORT.default})
`;

function fail(message: string, status: number): never {
  console.error(`bch-explorer: ${message}`);
  process.exit(status);
}

function readOptions(): { port?: string; help?: boolean; version?: boolean } {
  try {
    return parseArgs({
      options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } },
    }).values;
  } catch (error) {
    return fail(`${(error as Error).message}\nSee bch-explorer --help.`, 2);
  }
}

async function serve(portText = `${PORT.default}`): Promise<void> {
  const port = PORT.read(portText);
  if ('problem' in port) fail(`--port ${port.problem}`, 2);
  if (!existsSync(new URL('index.html', APP))) fail('The page is not built. Run npm run build.', 1);
  try {
    const server = await serveFolder(fileURLToPath(APP), port.value);
    console.log(`BCH Explorer is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen') throw error;
    const cause = code === 'EADDRINUSE' ? 'is already in use' : `cannot be used (${message})`;
    fail(`Port ${port.value} ${cause}. Choose another with --port, or any free one with --port 0.`, 1);
  }
}

const options = readOptions();
if (options.help) process.stdout.write(HELP);
else if (options.version) console.log(VERSION);
else await serve(options.port);
