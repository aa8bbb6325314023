import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect as expectPage } from '@playwright/test';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions } from '../scripts/chromium.js';
import { ROOT } from '../scripts/run.js';
import { serveFolder } from '../src/cli/server.ts';
import { built, output, scratchFolder, startExplorer } from './testing/processes.ts';
import { DIGEST_OF_DEGREE_20, sha256 } from './testing/reference.ts';

/** From git, npm installs all development dependencies and builds. */
const INSTALL_TIMEOUT = 480_000;
const PAGE_TIMEOUT = { timeout: 60_000 };

const CONSUMER = `
import { bch, commutator, generator, InputError, lieSeries, type HallOrder, type LieSeries } from 'bch-explorer';
const order: HallOrder = (a, b) => a.degree - b.degree || a.foliage.join().localeCompare(b.foliage.join());
const series: LieSeries = await bch(3, { basis: order, signal: new AbortController().signal });
export const denominator: bigint = series.denominator;
export const latex: string = series.format({ format: 'latex' });
export const kind = (error: unknown): string => (error instanceof InputError ? error.diagnostic.kind : '');
await lieSeries(commutator(generator('A'), generator('B')), 2);
// @ts-expect-error Were the declarations lost, this would pass as any.
await bch(3, { basis: 'unheard-of' });
// @ts-expect-error So would this.
series.format({ unheard_of: 1 });
`;

let browser;
beforeAll(async () => {
  browser = await chromium.launch(await chromiumLaunchOptions());
});
afterAll(() => browser?.close());

async function serve(folder) {
  const server = await serveFolder(folder, 0);
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** The coefficient 7/5760 of the symmetric series must come from the worker and be typeset. */
async function expectWorkingPage(address) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
  await page.goto(`${address}?expression=1`);
  await expectPage(page.getByRole('region', { name: 'Result' })).toContainText('5760', PAGE_TIMEOUT);
  await page.close();
  expect(faults).toEqual([]);
}

async function installAndUse(source) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "private": true }');
  await output('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], { cwd });
  const modules = join(cwd, 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['bch-explorer']);

  expect(sha256(await output(join(modules, '.bin/bch'), ['N=20'], { cwd }))).toBe(DIGEST_OF_DEGREE_20);
  writeFileSync(join(cwd, 'use.js'), "import { bch } from 'bch-explorer'; console.log(`${await bch(2)}`);");
  expect(await output(process.execPath, ['use.js'], { cwd })).toBe('+1/1*A+1/1*B+1/2*[A,B]\n');
  await expectWorkingPage(await startExplorer(join(modules, '.bin/bch-explorer')));
  return cwd;
}

async function expectTypesToResolve(cwd) {
  writeFileSync(join(cwd, 'consumer.ts'), CONSUMER);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const options = ['--noEmit', '--strict', '--target', 'es2022', '--module', 'nodenext', '--skipDefaultLibCheck'];
  expect(await output(process.execPath, [tsc, ...options, 'consumer.ts'], { cwd })).toBe('');
}

async function expectBundleToRun(root) {
  writeFileSync(join(root, 'index.html'), '<script type="module" src="./use.js"></script>');
  await build({ root, configFile: false, logLevel: 'silent' });
  const page = await browser.newPage();
  const logged = page.waitForEvent('console', { predicate: (message) => message.type() === 'log', ...PAGE_TIMEOUT });
  await page.goto(await serve(join(root, 'dist')));
  expect((await logged).text()).toBe('+1/1*A+1/1*B+1/2*[A,B]');
  await page.close();
}

test('installs from npm pack, with types, and for a bundler', { timeout: INSTALL_TIMEOUT }, async () => {
  built('app');
  const folder = scratchFolder();
  await output('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { cwd: ROOT });
  const project = await installAndUse(join(folder, readdirSync(folder)[0]));
  await expectTypesToResolve(project);
  await expectBundleToRun(project);
});

test('installs from a git URL', { timeout: INSTALL_TIMEOUT }, async () => {
  // A repository of the files as they are now, committed or not.
  const cwd = scratchFolder();
  const isSource = (path) => !/^(\.git|node_modules|dist)$/.test(relative(ROOT, path));
  cpSync(ROOT, cwd, { recursive: true, filter: isSource });
  const git = (...args) => output('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'All files');
  await installAndUse(`git+${pathToFileURL(cwd)}`);
});

test('the built page works under a sub-path', async () => {
  const site = scratchFolder();
  cpSync(built('app'), join(site, 'courses/lie groups'), { recursive: true });
  await expectWorkingPage(`${await serve(site)}courses/lie%20groups/`);
});
