import { defineConfig, type Project } from '@playwright/test';
import { chromiumLaunchOptions } from './scripts/chromium.js';
import { findFirefox, findWebKitDriver } from './scripts/tools.js';

// With E2E_DIR the page is built there and not in dist/app, so runs with a folder and a port of their own do not
// disturb each other.
const port = Number(process.env.E2E_PORT ?? 4183);
const folder = process.env.E2E_DIR;
const command = folder
  ? `npx vite build --logLevel warn --outDir "${folder}/app" && npx tsx e2e/support/serve.ts "${folder}/app" ${port}`
  : `node scripts/build.js && node dist/cli/bch-explorer.js --port ${port}`;

const WEBKIT_TESTS = 'webkit.spec.ts';

const firefox = findFirefox();
const projects: Project[] = [
  {
    name: 'chromium',
    testIgnore: WEBKIT_TESTS,
    use: {
      // Playwright would lift Chrome's limit on changes of the address, which users have.
      launchOptions: { ...(await chromiumLaunchOptions()), ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] },
      permissions: ['clipboard-read', 'clipboard-write'],
    },
  },
];
if (firefox) {
  projects.push({
    name: 'firefox',
    grep: /@main/,
    use: { browserName: 'firefox', channel: 'moz-firefox', launchOptions: { executablePath: firefox } },
  });
}
if (findWebKitDriver()) projects.push({ name: 'webkit', testMatch: WEBKIT_TESTS });

export default defineConfig({
  testDir: 'e2e',
  outputDir: folder ? `${folder}/results` : 'test-results',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  fullyParallel: true,
  reporter: 'list',
  // Guards against hanging only: speed is the benchmark's business.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // The service worker would fetch the whole app in every test. The tests of working offline allow it.
  use: { baseURL: `http://127.0.0.1:${port}/`, viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' },
  projects,
  webServer: { command, port, timeout: 300_000 },
});
