import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serveFolder } from '../src/cli/server.ts';
import { Explorer } from './support/explorer.ts';

test.use({ serviceWorkers: 'allow' });

const BUILD = join(process.env.E2E_DIR ?? 'dist', 'app');

/** Turns a copy of the build into a later release: all its scripts have other names, and the page another title. */
function makeLaterRelease(folder: string) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|html)$/.test(name)) continue;
    const text = readFileSync(join(folder, name), 'utf8')
      .replace(/(-[\w-]{8})\.js\b/g, '$1.later.js')
      .replace('<title>', '<title>Later ')
      .replace(/("index.html",revision:")/, '$1later');
    writeFileSync(join(folder, name), text);
    if (name.startsWith('assets')) renameSync(join(folder, name), join(folder, name.replace(/js$/, 'later.js')));
  }
}

test('one visit to a sub-path is enough to work offline, and an update spares open tabs', async ({ page, context }) => {
  const [first, later] = ['first', 'later'].map((name) => test.info().outputPath(name));
  for (const host of [first, later]) cpSync(BUILD, join(host, 'course/bch'), { recursive: true });
  makeLaterRelease(join(later, 'course/bch'));
  let server = await serveFolder(first, 0);
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  const { port } = server.address();
  const address = `http://127.0.0.1:${port}/course/bch/`;
  const app = new Explorer(page);
  const failed: string[] = [];
  page.on('requestfailed', (request) => failed.push(request.url()));
  try {
    await page.goto(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await stop();
    await page.goto(`${address}?N=16&view=table`);
    await expect(app.status).toHaveText(/^Degrees 1–16 done/);
    await expect(app.row(2)).toContainText('1/2');
    await app.button('Examples').click();
    await page.getByRole('button', { name: /^Lecture: / }).click();
    await expect(page.getByText('Slide 1 of')).toBeVisible();
    await page.keyboard.press('n');
    await expect(page.getByRole('region', { name: 'Expand the exponentials' })).toBeVisible();
    await page.keyboard.press('Escape');
    expect(await page.evaluate(async () => (await document.fonts.load('1em KaTeX_Fraktur')).length)).toBe(1);

    server = await serveFolder(later, port);
    const other = new Explorer(await context.newPage());
    await other.page.goto(address);
    await other.button('Update and reload').click();
    await expect(other.page.getByText('Close the other tabs')).toBeVisible();
    await app.button('Help').click();
    await expect(page.getByRole('dialog')).toContainText('Works offline');
    expect(failed).toEqual([]);

    await page.close();
    await expect(async () => {
      await other.button('Update and reload').click({ timeout: 1000 });
      await expect(other.page).toHaveTitle(/^Later/, { timeout: 10_000 });
    }).toPass();
    await expect.poll(() => other.terms(2)).toBe('1/2[X,Y]');
  } finally {
    await stop();
  }
});
