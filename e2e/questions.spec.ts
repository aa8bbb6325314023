import { violationsIn } from './support/accessibility.ts';
import { expect, test } from './support/explorer.ts';

const SCHEME = 'N=2&expression=exp(a A) exp(b B) exp(c A) = exp(A+B)';

test('the options ask their questions and mark their faults', async ({ app, page }) => {
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const understood = page.getByRole('group', { name: 'Understood as' }).locator('annotation');
  await page.goto('./?N=3&cap=A:2,C:1');
  await expect(app.alert).toContainText('“Cap” names C, which is no generator');
  await expect(page.locator('mark')).toHaveText('C:1');
  await field('Cap').fill('B:1');
  await expect.poll(() => app.terms(3)).toBe('1/12[A,[A,B]]');
  await expect(page.getByRole('group', { name: 'Terms of degree 3' })).toContainText('+ O(B^{2})');
  await field('Cap').clear();

  await field('Relations').fill('[A,[A,B]]=0; e^A=B');
  await expect(page.locator('mark')).toHaveText(/^ ?e\^A=B$/);
  await field('Relations').fill('[A,[A,B]]=0');
  await expect.poll(() => app.terms(3)).toBe('1/12[[A,B],B]');
  await expect(page.getByRole('group', { name: 'Assumed relations' })).toContainText('[A,[A,B]] = 0');
  await expect(page.getByRole('group', { name: 'In force' }).locator('annotation')).toHaveText('[A,[A,B]] = 0');
  await field('Relations').clear();

  await page.getByRole('radio', { name: 'Right', exact: true }).check();
  await expect(understood).toHaveText('e^{A + B}');
  const product = page.getByRole('group', { name: 'Product', exact: true }).locator('annotation');
  await expect(product).toHaveText(/^e\^\{A \+ B\} = e\^\{A\}.*e\^\{B\}.*e\^\{C_\{2\}\}.*e\^\{C_\{3\}\}.*\\cdots$/);
  await expect.poll(() => app.terms(2)).toBe('-1/2[A,B]');

  await app.open('N=2&expression=exp(1.00000001 A) exp(B) = exp(A+B)');
  const verdict = page.getByRole('group', { name: 'Verdict' });
  await expect(verdict).toContainText('The method has order 1 within rounding.');
  await expect(page.getByRole('group', { name: 'Terms of degree 2' })).toContainText('leading error');
  await app.button('More options').click();
  await field('Tolerance').fill('1e-12');
  await expect(verdict).toContainText('The sides first differ at degree 1.');
});

test('short decimals can be read as rounded with one click', async ({ app, page }) => {
  await app.open('expression=S(t) = e^{tA/2} e^{tB} e^{tA/2}; S(1.351207) S(-1.702414) S(1.351207) = e^{A+B}');
  const verdict = page.getByRole('group', { name: 'Verdict' });
  await expect(verdict).toContainText('The method has order 2.');
  await app.button('Read them as rounded').click();
  await expect(verdict).toContainText('The method has order 4 within rounding.');
});

test('order conditions are typeset and copied; axe passes these screens', async ({ app, page }) => {
  await app.open(SCHEME);
  const conditions = page.getByRole('group', { name: 'Order conditions' }).locator('annotation');
  await expect(conditions).toHaveText(['a + c - 1 = 0', 'b - 1 = 0', /^b .*a - c.* = 0$/]);
  for (const [title, text] of Object.entries({
    SymPy: /^import sympy as sp\n\na, b, c = sp.symbols[^]*a \+ c - 1,[^]*unknowns = \[a, b, c\]\n$/,
    Mathematica: /^conditions = \{[^]*a \+ c - 1 == 0/,
    LaTeX: /\\begin\{align\*\}[^]*0 &= a \+ c - 1/,
  })) {
    await app.button(`Copy for ${title}`).click();
    await expect.poll(() => app.clipboard()).toMatch(text);
  }

  for (const [button, shows] of [
    ['More options', '.option .segments'],
    ['Export', '.export-typeset'],
    ['Examples', '.examples'],
  ]) {
    await app.button(button).click();
    await page.locator(shows).first().waitFor();
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const scope = button === 'More options' ? 'main' : '[role="dialog"]';
      expect(await violationsIn(page, scope), colorScheme).toEqual([]);
    }
    await page.keyboard.press('Escape');
  }
});

test("a phone shows the table's coefficients without scrolling sideways", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open('N=12&view=table&sort=-index&filter_nonzero=1');
  await app.grid.scrollIntoViewIfNeeded();
  await expect(app.row(0).locator('[data-column="coefficient"]')).toBeInViewport({ ratio: 1 });
});
