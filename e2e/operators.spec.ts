import { violationsIn } from './support/accessibility.ts';
import { expect, test } from './support/explorer.ts';

const latexOf = (group) => async () =>
  (await group.locator('annotation').allTextContents()).join('').replace(/\\displaystyle|\{\}|\s/g, '');

test(
  'a lecturer types a conjugation, takes the offered family and reads the closed form',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.open();
    await app.expression.fill(String.raw`e^{i\phi a^\dagger a} a e^{-i\phi a^\dagger a}`);
    await app.button('Assume bosons').click();
    const closed = page.getByRole('group', { name: 'Closed form' });
    await expect.poll(latexOf(closed)).toMatch(/=e\^\{-i\\phi\}a$/);
    await expect.poll(() => app.terms(2)).toBe(String.raw`-i\phia`);
    await expect(page.getByRole('group', { name: 'Assumed relations' })).toContainText(
      String.raw`[a,a^{\dagger}] = \mathrm{Id}`,
    );

    await page.getByRole('tab', { name: 'Derivation' }).click();
    await expect(app.result).toContainText('The commutators have come round');
    await page.getByRole('tab', { name: 'Formula' }).click();

    // The family stays for the next expression, if that has its operators.
    await app.expression.fill(String.raw`e^{r(a^2 - (a^\dagger)^2)/2} a e^{-r(a^2 - (a^\dagger)^2)/2}`);
    await expect.poll(latexOf(closed)).toContain(String.raw`\cosh(r)a+\sinh(r)a^{\dagger}`);
    await app.expression.fill('e^A e^B');
    await expect.poll(() => app.terms(2)).toBe('1/2[A,B]');
    await expect(closed).toHaveCount(0);
  },
);

test('a table with gaps shows its choice, and a small parameter is offered', async ({ app, page }) => {
  await app.open(`N=3&expression=${encodeURIComponent('e^{hS}(H+hV)e^{-hS}')}&assume=[S,H]=-V`);
  await page.getByRole('radio', { name: 'Stay free' }).check();
  await app.button('Count the powers of h').click();
  await expect.poll(() => app.terms(3)).toBe(String.raw`\frac{h^{3}}{3}[S,[S,V]]`);
  expect(await app.chips()).toEqual(['Relations [S,H]=-V', 'other brackets stay free', 'by powers of h']);
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  expect(await violationsIn(page)).toEqual([]);
});

test('a result that explodes is refused, with a degree that fits', async ({ app, page }) => {
  await page.goto(`./?N=90&assume=canonical&expression=${encodeURIComponent('e^{x^4} e^{p^4}')}`);
  await expect(app.alert).toContainText('grows too fast');
  await page.getByRole('button', { name: /^Use degree/ }).click();
  await expect(app.status).toHaveText(/^Degrees \S+ done/);
});
