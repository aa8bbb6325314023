import { expect } from '@playwright/test';
import { test } from './support/webkit.ts';

test('a series, a job for the pool of workers, and its table', async ({ webkit }) => {
  const texts = (selector: string) => () =>
    webkit.evaluate((all) => [...document.querySelectorAll(all)].map((node) => node.textContent).join(' '), selector);

  await webkit.open('expression=e^{A/2}e^Be^{A/2}&N=3');
  await expect
    .poll(texts('[aria-label="Terms of degree 3"] .term annotation'))
    .toMatch(/-.*\{1\}\{24\}.*\[A,\[A,B\]\].*- 2.*\[\[A,B\],B\]/);

  await webkit.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options);
        document.body.dataset.workers += ` ${url}`;
      }
    };
    // A change of the fragment keeps the page, and with it this record.
    location.hash = '?N=24';
  });
  await expect.poll(texts('[role="status"]')).toContain('1,005,917 non-zero');
  expect(await webkit.evaluate(() => document.body.dataset.workers)).toContain('pool-worker');

  await webkit.click('//*[@role="tab"][.="Table"]');
  await expect.poll(texts('[role="gridcell"][data-column="coefficient"]')).toMatch(/^1 1 1\/2 1\/12 1\/12 0 1\/24 0 /);
});
