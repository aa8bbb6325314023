// Finds or installs the browser of the tests and the benchmark: Chrome, Edge or Chromium.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { aptInstall, hasApt } from './apt.js';
import { ROOT } from './run.js';
import { firstThatRuns, onPath } from './tools.js';

/** The headless shell opens a page in half the time of the whole browser. */
export const DEBIAN_CHROMIUM = 'chromium-headless-shell';

function usualPlaces() {
  const within = (folders, files) => folders.flatMap((folder) => files.map((file) => join(folder, file)));
  if (process.platform === 'win32') {
    return within(
      ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap((name) => process.env[name] ?? []),
      [
        'Google/Chrome/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
        'Chromium/Application/chrome.exe',
      ],
    );
  }
  if (process.platform === 'darwin') {
    return within(
      ['/Applications', join(homedir(), 'Applications')],
      ['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    );
  }
  return onPath(
    DEBIAN_CHROMIUM,
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'microsoft-edge',
  );
}

/** On Windows, `--version` opens a window. */
const firstUsable = (paths) => (process.platform === 'win32' ? paths.find(existsSync) : firstThatRuns(paths));

export const findInstalledChromium = () => process.env.CHROMIUM_PATH || firstUsable(usualPlaces());

/** Playwright is imported late, because it may only just have been installed. */
const findChromium = async () =>
  findInstalledChromium() ?? firstUsable([(await import('playwright-core')).chromium.executablePath()]);

function playwright(...args) {
  console.error(`Running playwright ${args.join(' ')}`);
  const program = join(ROOT, 'node_modules/playwright-core/cli.js');
  return spawnSync(process.execPath, [program, ...args], { stdio: ['ignore', 'inherit', 'inherit'] }).status === 0;
}

/** Installs Debian's Chromium or else Playwright's, unless there is a browser. Resolves to whether there is one now. */
export async function installMissingChromium() {
  if (await findChromium()) return true;
  const apt = hasApt();
  if (apt) aptInstall([DEBIAN_CHROMIUM]);
  if (await findChromium()) return true;
  // Ubuntu has no such package, but it has the libraries that Playwright's build needs.
  if (playwright('install', '--no-shell', 'chromium') && apt) playwright('install-deps', 'chromium');
  return Boolean(await findChromium());
}

export const HOW_TO_GET_CHROMIUM =
  'Install Chrome, Edge or Chromium, or set CHROMIUM_PATH to its program. ' +
  'Or run "npx playwright install --with-deps chromium", which may ask for a password.';

export async function chromiumLaunchOptions() {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error(`No browser was found. ${HOW_TO_GET_CHROMIUM}`);
  return { executablePath };
}
