import { keptJson, keptPath, viewNamed } from '../tests/testing/kept.ts';
import { expect, test } from './support/explorer.ts';

const linksOf = (name: string) => viewNamed(name).links.map((link) => `./${link}`);

test('kept links open: packed, in the query and in the fragment', async ({ app, page }) => {
  for (const link of linksOf('table')) {
    await page.goto(link);
    const rows = keptJson('selection.json').terms.map(({ element }) => element);
    await expect(app.column('element')).toHaveText(rows);
    await page.goto('about:blank');
  }
  await page.goto(linksOf('long')[1]);
  await expect.poll(() => app.terms(1)).toBe('130A+8515B');
});

test('kept links open their tab, and a presentation its degree', async ({ app, page }) => {
  for (const name of ['charts', 'derivation', 'convergence', 'goldberg']) {
    await page.goto(linksOf(name)[0]);
    await expect(page.getByRole('tab', { name, selected: true })).toBeVisible();
    if (name === 'convergence') await expect(page.locator('figure svg').first()).toBeVisible();
    await expect(app.alert).toHaveCount(0);
  }
  await page.goto(linksOf('lecture')[0]);
  await expect(page.locator('.stage')).toHaveAttribute('data-theme', 'dark');
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/present=3/);
});

test('kept records, their file and a kept series open', async ({ app, page }) => {
  const records = keptJson('local-storage.json');
  await page.addInitScript((all) => Object.assign(localStorage, all), records);
  await app.open();
  await app.button('Saved').click();
  const picker = page.locator('[type=file]');
  await picker.setInputFiles(keptPath('saved.json'));
  await expect(page.getByRole('dialog')).toContainText(`Imported 0. Already here: ${Object.keys(records).length}.`);
  const swapped = page.getByRole('button', { name: /^renamed-swapped/ });
  await expect(swapped).toContainText(/degree \d · generators=BA$/);
  await swapped.click();
  await expect.poll(() => app.terms(1)).toBe('2B+A');
  await app.button('Saved').click();
  await picker.setInputFiles(keptPath('downloaded/caps-renamed.json'));
  await expect.poll(() => app.terms(4)).toBe('-1/24[X,[X,[X,Y]]]+1/8[X,[[X,Y],Y]]');
});
