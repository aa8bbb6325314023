import type { Page } from '@playwright/test';
import { expect, test } from './support/explorer.ts';

const sessionWorker = (page: Page) => page.workers().findLast((worker) => worker.url().includes('session-worker'))!;

/** Holds back the tasks that are sent to the pool, so that a job stays unfinished on a machine of any speed. */
function holdPool(page: Page) {
  return sessionWorker(page).evaluate(() => {
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message, transfer) {
      if (message?.path?.[0] !== 'run') post.call(this, message, transfer as StructuredSerializeOptions);
    };
  });
}

const LONG_JOB = `N=20&expression=${Array.from({ length: 150 }, (_, k) => `exp(A+${k + 1}B)`).join('')}`;

test('a syntax error marks its place, and the last result stays', { tag: '@main' }, async ({ app, page }) => {
  await app.open();
  await app.expression.fill('log(epx(A)*exp(B))');
  await expect(app.alert).toContainText('Did you mean exp?');
  await expect(page.locator('mark')).toHaveText('epx');
  await expect(app.expression).toHaveValue('log(epx(A)*exp(B))');
  await expect(app.status).toHaveText('Showing the last good result');
  await expect.poll(() => app.terms(2)).toBe('1/2[A,B]');
  await app.expression.fill('log(exp(B)*exp(A))');
  await expect.poll(() => app.terms(2)).toBe('-1/2[A,B]');
  await expect(app.alert).toHaveCount(0);
});

test('text in a link stays text', async ({ app, page }) => {
  await page.goto(`./?${encodeURIComponent('<img src=x>')}=1&expression=${encodeURIComponent('\\href{x}{A}<b>')}`);
  await expect(app.alert).toHaveCount(2);
  await expect(app.alert.last()).toContainText('<img src=x>');
  await expect(page.locator('main img, main a, main b')).toHaveCount(0);
});

test('a job past the limits is refused with its size and the command', async ({ app, page }) => {
  await page.goto('./?N=60&basis=2&view=table');
  await expect(app.alert).toContainText(/[\d,]{20,} rows.*highest degree that fits is \d+/);
  await expect(app.alert.locator('code')).toHaveText('bch N=60 basis=2');
  await holdPool(page);
  await page.getByRole('button', { name: /^Use degree/ }).click();
  await expect(app.status).toHaveText(/^(Waiting|Computing degree)/);
  expect(Number(await app.degree.inputValue())).toBeGreaterThanOrEqual(26);
});

test('a long job asks first; its finished degrees appear and survive Cancel', async ({ app, page }) => {
  await page.goto(`./?${LONG_JOB}&view=table`);
  await expect(page.getByRole('group', { name: 'Long job' })).toContainText('Degree 20 has 111,013 rows');
  await expect(app.button('Cancel')).toHaveCount(0);
  await holdPool(page);
  await app.button('Compute').click();
  await expect(app.status).toContainText(/Computing degree \d+ · Degrees 1–\d+ done/);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.status).toContainText(/Cancelled · Degrees 1–\d+ done/);
  await expect(app.row(0)).toContainText('A150');
  // End goes by the rows that the table has, which follow the status by a moment.
  await expect(app.grid).toHaveAttribute('aria-busy', 'false');
  await app.grid.press('End');
  await expect(app.column('degree').last()).toHaveText(/^([2-9]|1\d)$/);
  await app.button('Resume').click();
  await expect(app.status).toContainText(/Computing degree \d+ · Degrees 1–\d+ done/);
});

test('a newer question replaces one that is running', async ({ app, page }) => {
  await page.goto(`./?${LONG_JOB}`);
  await app.button('Compute').waitFor();
  await holdPool(page);
  await app.button('Compute').click();
  await expect(app.status).toContainText('Computing degree');
  await app.degree.fill('2');
  await app.expression.fill('log(exp(2*A)*exp(B))');
  await expect.poll(() => app.terms(2)).toBe('[A,B]');
  await expect(app.status).toHaveText(/^Degrees 1–2 done/);
});

test('degree 20 has the published number of terms in each basis', { tag: '@main' }, async ({ app, page }) => {
  // The counts are those of arXiv:2102.06570.
  await app.open('N=20');
  await expect(app.status).toContainText('76,760 non-zero of 111,013');
  await page.getByRole('radio', { name: 'Hall' }).check();
  await expect(app.status).toContainText('109,697 non-zero of 111,013');
  await page.getByRole('radio', { name: 'Right-normed' }).check();
  // This one is near the length at which the page asks first.
  await page.addLocatorHandler(app.button('Compute'), (button) => button.click());
  await expect(app.status).toContainText('76,748 non-zero of 111,013', { timeout: 100_000 });
});

test('a worker that dies is reported and replaced', async ({ app, page }) => {
  await app.open();
  await sessionWorker(page).evaluate(() => {
    setTimeout(() => {
      throw new Error('on purpose');
    });
  });
  await expect(app.alert).toContainText('The worker that computes has stopped');
  await app.button('Try again').click();
  await expect(app.alert).toHaveCount(0);
  await app.expression.fill('log(exp(B)*exp(A))');
  await expect.poll(() => app.terms(2)).toBe('-1/2[A,B]');
});

test('a worker that is stuck is replaced', async ({ app, page }) => {
  await app.open();
  await sessionWorker(page).evaluate(() =>
    addEventListener('message', () => {
      for (;;);
    }),
  );
  await app.degree.fill('2');
  await app.degree.fill('3');
  await expect(app.status).toHaveText(/^Degrees 1–3 done/);
});

test('the page starts the workers of the pool, and ends them with the session', async ({ app, page }) => {
  const poolWorkers = () => page.workers().filter((worker) => worker.url().includes('pool-worker')).length;
  await app.open();
  await sessionWorker(page).evaluate(() => Reflect.deleteProperty(self, 'Worker'));
  await app.degree.fill('24');
  await expect(app.status).toContainText('1,005,917 non-zero');
  expect(poolWorkers()).toBeGreaterThan(0);
  await sessionWorker(page).evaluate(() => reportError(new Error('on purpose')));
  await expect.poll(poolWorkers).toBe(0);
});

test('a worker of the pool that cannot be loaded is reported', async ({ app, page }) => {
  await page.route(/pool-worker/, (route) => route.abort());
  await page.goto('./?N=24');
  await expect(app.alert).toContainText('its code could not be loaded');
  await page.unrouteAll();
  await app.button('Try again').click();
  await expect(app.status).toContainText('1,005,917 non-zero');
});

test('a job without news says so, and can be started afresh', async ({ app, page }) => {
  await page.clock.install();
  await page.route(/session-worker/, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }), {
    times: 1,
  });
  await page.goto('./');
  await expect(app.status).toHaveText(/^Computing/);
  await page.clock.fastForward(60_000);
  await expect(app.status).toContainText('without news for a while');
  await app.button('Cancel').click();
  await app.button('Resume').click();
  await expect(app.status).toHaveText(/^Degrees \S+ done/);
});

test.describe('a phone', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('has a smaller budget, also if it does not tell its memory', async ({ app, page }) => {
    await page.goto('./?N=30');
    await expect(app.alert).toContainText('the limit here is about 1 GB');
    await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'deviceMemory'));
    await page.reload();
    await expect(app.alert).toContainText('the limit here is about 500 MB');
  });
});
