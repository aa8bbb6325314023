import { expect, test } from './support/explorer.ts';

// The expected series are those that the C program bch prints.

test('the first visit shows the formula of the books, with MathML', { tag: '@main' }, async ({ app, page }) => {
  await app.open('');
  await expect(app.expression).toHaveValue('e^X e^Y');
  const all = () => Promise.all([1, 2, 3, 4].map((degree) => app.terms(degree)));
  await expect.poll(all).toEqual(['X+Y', '1/2[X,Y]', '1/12([X,[X,Y]]-[Y,[X,Y]])', '-1/24[Y,[X,[X,Y]]]']);
  const heights = await page.locator('.term').evaluateAll((terms) => terms.map(({ clientHeight }) => clientHeight));
  expect(Math.max(...heights), 'no term is broken').toBeLessThan(1.5 * Math.min(...heights));
  await expect(app.result).toContainText('The Baker-Campbell-Hausdorff formula');
  await expect(page).toHaveURL(/\/\??$/);
  await expect(app.result.locator('math').first()).toBeAttached();
  await expect.poll(() => app.page.evaluate(() => performance.getEntriesByName('bch:result').length)).toBe(1);
});

test('a link without a basis is in the Lyndon basis, and a long series is listed by degree', async ({ app }) => {
  await app.open();
  await expect(app.expression).toHaveValue('log(exp(A)*exp(B))');
  await expect(app.status).toContainText('12 non-zero of 14');
  await app.button('List by degree').click();
  await expect.poll(() => app.terms(3)).toBe('1/12[A,[A,B]]+1/12[[A,B],B]');
  await app.button('As one equation').click();
  await expect.poll(() => app.terms(3)).toBe('1/12([A,[A,B]]+[[A,B],B])');
  await app.degree.fill('8');
  await expect(app.button('Copy degree 8 as LaTeX')).toBeAttached();
});

test('results follow typing', { tag: '@main' }, async ({ app }) => {
  await app.open();
  await app.expression.clear();
  await app.expression.pressSequentially('log(exp(1/2*A)*exp(B)*exp(1/2*A))');
  await expect.poll(() => app.terms(3)).toBe('-1/24([A,[A,B]]-2[[A,B],B])');
  await expect(app.result).toContainText('No terms of degree 2, 4.');
  await expect(app.page.getByRole('group', { name: 'Understood as' })).toContainText('\\log');
  await app.degree.clear();
  await expect(app.alert).toContainText('N must be a whole number');
  await app.degree.pressSequentially('2');
  await expect(app.status).toContainText('Degrees 1–2 done · 2 non-zero of 3');
});

test('each basis has its own brackets', { tag: '@main' }, async ({ app, page }) => {
  await app.open('N=3&latex_left=degrees');
  await page.getByRole('radio', { name: 'Hall' }).check();
  await expect.poll(() => app.terms(3)).toBe('1/12[[B,A],A]-1/12[[B,A],B]');
  await page.getByRole('radio', { name: 'Right-normed' }).check();
  await expect.poll(() => app.terms(3)).toBe('-1/12[A,[B,A]]+1/12[B,[B,A]]');
  await page.getByRole('radio', { name: 'Words' }).check();
  await expect.poll(() => app.terms(2)).toBe('1/2AB-1/2BA');
  await expect(app.result).toContainText('coefficients of words, not of brackets');
  await app.button('More options').click();
  await page.getByRole('combobox', { name: 'All bases' }).selectOption('Hall by count');
  await expect.poll(() => app.terms(1)).toBe('B+A');
  await expect(page).toHaveURL(/basis=4/);
});

test('generators can be renamed', async ({ app, page }) => {
  await app.open('generators=xy');
  await expect.poll(() => app.terms(2)).toBe('1/2[x,y]');
  await page.getByRole('textbox', { name: 'Name of A' }).fill('X_1');
  await page.getByRole('textbox', { name: 'Name of B' }).fill('\\alpha');
  await expect.poll(() => app.terms(2)).toBe('1/2[X_{1},\\alpha]');
  await page.getByRole('textbox', { name: 'Name of A' }).clear();
  await expect.poll(() => app.terms(2)).toBe('1/2[A,\\alpha]');
  await page.getByRole('textbox', { name: 'Name of B' }).fill('A');
  await expect(app.alert).toContainText('must differ');
});

test('a zero result says how far it is zero', async ({ app }) => {
  await app.open('expression=log(exp(A)*exp(-A))&N=4');
  await expect(app.result).toContainText('through degree 4');
});

test('terms are typeset only as they come into view', async ({ app }) => {
  await app.open('N=13');
  await expect.poll(() => app.terms(2)).toBe('1/2[A,B]');
  const line = app.result.getByRole('group', { name: 'Terms of degree 13' });
  await expect(line.locator('.degree-label')).toBeAttached();
  await expect(line.locator('.term')).toHaveCount(0);
  await line.locator('.degree-label').scrollIntoViewIfNeeded();
  await expect.poll(() => app.terms(13)).toMatch(/^-691\/1307674368000\[A,/);
  await line.getByRole('button', { name: 'Open in the table' }).dispatchEvent('click');
  await expect(app.grid).toHaveAttribute('aria-rowcount', '631');
});

test('a refused clipboard leads to the text itself', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await app.open('N=2');
  await app.button('Copy LaTeX').click();
  await expect(page.getByRole('textbox', { name: 'Text to copy' })).toHaveValue(/\\frac\{1\}\{2\}/);
  await page.keyboard.press('Escape');
  await expect(app.button('Copy LaTeX')).toBeFocused();
});

test('verbosity_level shows the statistics', async ({ app, page }) => {
  await app.open('N=6&verbosity_level=1');
  const statistics = page.getByRole('region', { name: 'Statistics' });
  await expect(statistics).toContainText('Least common denominator: 1440');
  await expect(statistics.getByRole('row', { name: '6 9 5 23 17' })).toBeVisible();
  await expect(statistics.getByRole('row', { name: '(3,3) 3 2' })).toBeVisible();
});

test("goldberg_coefficients shows Goldberg's table", async ({ app }) => {
  await app.open('goldberg_coefficients=1');
  await expect(app.result.getByRole('row', { name: '3, 2 AAABB 1/180' })).toBeAttached();
  await expect(app.result.getByRole('row')).toHaveCount(1 + (1 + 2 + 3 + 5 + 7));
});
