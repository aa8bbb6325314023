/* The functions given to page.evaluate run in the page. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumLaunchOptions } from '../scripts/chromium.js';
import { ROOT } from '../scripts/run.js';
import { median, milliseconds, seconds, table } from './report.js';

const PATIENCE = 600_000;

/** Records the last input and every main-thread task of 50 ms or more. */
function instrument() {
  window.bench = { longest: 0, input: 0 };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.bench.longest = Math.max(window.bench.longest, duration);
  }).observe({ type: 'longtask' });
  for (const type of ['input', 'click'])
    addEventListener(type, (event) => (window.bench.input = event.timeStamp), true);
}

const degreeField = (page) => page.getByRole('spinbutton', { name: 'Degree' });
const status = (page) => page.getByRole('status');
/** Waits inside the page, because polling would compete with it for the cores. */
const marked = (page, mark) =>
  page.evaluate(
    (name) =>
      new Promise((resolve) => {
        const observer = new PerformanceObserver((list) => list.getEntriesByName(name).length > 0 && resolve());
        observer.observe({ type: 'mark', buffered: true });
      }),
    mark,
  );

/** Milliseconds from an action's last input to the mark that the page sets when its effect is painted. */
async function timeAction(page, mark, action) {
  await page.evaluate(() => (performance.clearMarks(), (window.bench.longest = 0)));
  await action();
  await marked(page, mark);
  return page.evaluate((name) => {
    const { input, longest } = window.bench;
    return { time: performance.getEntriesByName(name)[0].startTime - input, longest };
  }, mark);
}

/** Types a degree, and agrees if the page asks first. */
async function startDegree(page, degree) {
  await degreeField(page).fill(`${degree}`);
  const agree = page.getByRole('button', { name: 'Compute', exact: true });
  const under = status(page).filter({ hasText: new RegExp(`Computing|${degree} done`) });
  await agree.or(under).or(page.getByRole('alert')).first().waitFor();
  if (await page.getByRole('alert').isVisible()) throw new Error('refused');
  // The question can come after the status has begun to say Computing. If none comes, closing the page ends the wait.
  void agree.click().catch(() => undefined);
}

async function scrollThrough(page) {
  await page.evaluate(() => (window.bench.longest = 0));
  await page.getByRole('grid').hover();
  for (let turn = 0; turn < 40; turn++) {
    await page.mouse.wheel(0, turn < 20 ? 300 : 200_000);
    await page.waitForTimeout(30);
  }
  await page.getByRole('grid').press('Control+End');
  const rows = await page.getByRole('grid').getAttribute('aria-rowcount');
  await page.locator(`[aria-rowindex="${rows}"]`).waitFor();
  return page.evaluate(() => window.bench.longest);
}

const longestTask = (samples) => {
  const longest = Math.max(...samples.map((sample) => sample.longest));
  return longest > 0 ? milliseconds(longest) : 'under 50 ms';
};
const middle = (samples) => median(samples.map((sample) => sample.time));

async function benchmarkJobs(inPage, jobs, runs) {
  const printRow = table('Chromium, from the change of degree to the painted result', ['job', 'time', 'longest task']);
  for (const { args, long } of jobs) {
    const [degree, ...others] = args.split(' ');
    const samples = [];
    try {
      while (samples.length < (long ? 1 : runs)) {
        const raise = (page) => timeAction(page, 'bch:result', () => startDegree(page, degree.slice(2)));
        samples.push(
          await inPage(['N=2', ...others.map((pair) => encodeURIComponent(pair).replace('%3D', '='))].join('&'), raise),
        );
      }
      printRow([`\`${args}\``, seconds(middle(samples) / 1000), longestTask(samples)]);
    } catch (error) {
      if (error.message !== 'refused') throw error;
      printRow([`\`${args}\``, 'refused', '']);
    }
  }
}

async function benchmarkResponses(inPage, runs) {
  const printRow = table('Chromium, responses', ['action', 'time', 'longest task']);
  const report = async (action, query, sample) => {
    const samples = [];
    for (let run = 0; run < runs; run++) samples.push(await inPage(query, sample));
    printRow([action, milliseconds(middle(samples)), longestTask(samples)]);
  };
  const retype = (text) => (page) =>
    timeAction(page, 'bch:result', () => page.getByRole('textbox', { name: 'Expression', exact: true }).fill(text));

  const splitting = (step) => retype(`exp(A/${step}) exp(B) exp(2A/${step}) exp(-B/2)`);
  await report('first change of expression at degree 5', 'N=5', splitting(3));
  await report('first change of expression at degree 10', 'N=10', splitting(3));
  await report('third change of expression at degree 10', 'N=10', async (page) => {
    for (const step of [7, 5]) await splitting(step)(page);
    return splitting(3)(page);
  });
  await report('degree 9 to 10', 'N=9', (page) => timeAction(page, 'bch:result', () => degreeField(page).fill('10')));
  await report('another basis at degree 10', 'N=10', (page) =>
    timeAction(page, 'bch:result', () => page.getByRole('radio', { name: 'Hall', exact: true }).check()),
  );
  await report(
    'six parameters at degree 6',
    'N=6',
    retype('e^{a_1 A} e^{b_1 B} e^{a_2 A} e^{b_2 B} e^{a_3 A} e^{b_3 B}'),
  );
  await report('Cancel during degree 25', 'N=2', async (page) => {
    await startDegree(page, 26);
    await status(page)
      .filter({ hasText: /degree 25/ })
      .waitFor();
    return timeAction(page, 'bench:cancelled', async () => {
      await status(page).evaluate((line) => {
        const mark = () =>
          /Cancelled/i.test(line.textContent) && requestAnimationFrame(() => performance.mark('bench:cancelled'));
        new MutationObserver(mark).observe(line, { subtree: true, childList: true, characterData: true });
      });
      await page.getByRole('button', { name: 'Cancel', exact: true }).click();
    });
  });
  for (const degree of [20, 24, 26]) {
    await report(
      `sort the table of degree ${degree} by coefficient, then scroll to its end`,
      'N=2&view=table',
      async (page) => {
        await timeAction(page, 'bch:result', () => startDegree(page, degree));
        const sort = page.getByRole('grid').getByRole('button', { name: 'Coefficient', exact: true });
        const { time, longest } = await timeAction(page, 'bch:sorted', () => sort.click());
        return { time, longest: Math.max(longest, await scrollThrough(page)) };
      },
    );
  }
}

/** Times the built page. Each sample gets a fresh browser context. */
export async function benchmarkBrowser(jobs, runs, withResponses) {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  const server = spawn(process.execPath, [join(ROOT, 'dist/cli/bch-explorer.js'), '--port', '0']);
  try {
    const [address] = /http:\S+/.exec(String((await once(server.stdout, 'data'))[0]));
    const inPage = async (query, use) => {
      // Filling the offline cache would compete for the cores.
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
      try {
        page.setDefaultTimeout(PATIENCE);
        await page.addInitScript(instrument);
        await page.goto(`${address}?${query}`);
        await marked(page, 'bch:result');
        // A person needs a moment before the first change.
        await page.waitForTimeout(1000);
        return await use(page);
      } finally {
        await page.close();
      }
    };
    console.log(`\nChromium ${browser.version()}`);
    if (jobs.length > 0) await benchmarkJobs(inPage, jobs, runs);
    if (withResponses) await benchmarkResponses(inPage, runs);
  } finally {
    await browser.close();
    server.kill();
  }
}
