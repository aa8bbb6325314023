import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Readable } from 'node:stream';
import { expect, test as base } from '@playwright/test';

/** Playwright drives only its own build of WebKit, so the system's is driven by WebDriver. */
interface WebKit {
  open(query: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Runs the function in the page. */
  evaluate<T>(script: (argument: string) => T, argument?: string): Promise<T>;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export const test = base.extend<{ display: string; driver: string; webkit: WebKit }>({
  // WebKitGTK has no headless mode.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  display: async ({}, use) => {
    const xvfb = spawn('Xvfb', ['-displayfd', '3'], { stdio: ['ignore', 'ignore', 'inherit', 'pipe'] });
    const [number] = await once(xvfb.stdio[3] as Readable, 'data');
    await use(`:${Number(number)}`);
    xvfb.kill();
  },

  driver: async ({ display }, use) => {
    const port = await freePort();
    const env = { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11' };
    const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
    try {
      await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 30_000 });
      await use(`http://127.0.0.1:${port}`);
    } finally {
      driver.kill();
    }
  },

  webkit: async ({ driver, baseURL }, use) => {
    async function send(path: string, body?: object) {
      const response = await fetch(driver + path, { method: body ? 'POST' : 'DELETE', body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
      return value;
    }
    const { sessionId } = await send('/session', { capabilities: {} });
    const session = `/session/${sessionId}`;
    await use({
      open: (query) => send(`${session}/url`, { url: `${baseURL}?${query}` }),
      async click(xpath) {
        const [element] = Object.values(await send(`${session}/element`, { using: 'xpath', value: xpath }));
        return send(`${session}/element/${element}/click`, {});
      },
      evaluate: (script, argument = '') =>
        send(`${session}/execute/sync`, { script: `return (${script})(arguments[0])`, args: [argument] }),
    });
    await send(session);
  },
});
