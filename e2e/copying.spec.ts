import { findPdflatex } from '../scripts/tools.js';
import { compile } from '../src/formats/testing/pdflatex.ts';
import { expect, test } from './support/explorer.ts';

const raw = String.raw;
const bare = (latex: string) =>
  latex.replace(/%.*|\\(begin|end)(group|\{.*?\})|\\(allowdisplaybreaks|q?quad|\\)|[&\s]/g, '');

async function copied(app, take: () => Promise<unknown>) {
  await app.page.evaluate(() => navigator.clipboard.writeText(''));
  await take();
  await expect.poll(() => app.clipboard()).not.toBe('');
  return app.clipboard();
}

const copyLatex = (app) => copied(app, () => app.button('Copy LaTeX').click());

test('Copy LaTeX gives the first screen as a paper has it', async ({ app, page }) => {
  await app.open('');
  const latex = await copyLatex(app);
  await expect(page.getByText('LaTeX copied.')).toBeVisible();
  expect(latex.split('\n').slice(2, 4)).toEqual([
    raw`  \log\bigl(e^{X} e^{Y}\bigr) &= X + Y + \frac{1}{2} [X,Y] + \frac{1}{12} \Bigl([X,[X,Y]] - [Y,[X,Y]]\Bigr) \\`,
    raw`  &\quad - \frac{1}{24} [Y,[X,[X,Y]]] + \cdots`,
  ]);
});

test('a copy is the display on screen, has no advice, and compiles', async ({ app, page }) => {
  const copies = [];
  for (const query of [
    '',
    'N=6&basis=compact',
    'N=3&basis=words',
    'N=4&expression=e^{tA/2}e^{B}&cap=B:1&latex_brackets=ad',
    'N=2&expression=e^{0.123456789A}e^B',
    'expression=[A,[B,C]]',
  ]) {
    await app.open(query);
    const equation = page.getByRole('group', { name: 'Equation' });
    await equation.locator('.term .katex').last().waitFor();
    await equation.selectText();
    const selected = await copied(app, () => page.keyboard.press('ControlOrMeta+c'));
    const latex = await copyLatex(app);
    expect(bare(latex), query).toBe(bare(selected));
    expect(latex).not.toMatch(/scalars=|tolerance=/);
    expect(latex.includes('\\cdots')).toBe(!query.includes('[A,'));
    copies.push(latex);
  }
  const pdflatex = findPdflatex();
  test.skip(!pdflatex && process.env.CI !== 'true', 'pdflatex is not installed.');
  expect(compile(pdflatex, '12pt', copies.join('\n'))).toMatchObject({ status: 0, faults: [] });
});

test('dragging over terms selects them, and copying gives their LaTeX', async ({ app, page }) => {
  await app.open('');
  await expect.poll(() => app.terms(4)).not.toBe('');
  const [from, to] = await Promise.all([2, 4].map((row) => page.locator(`.term[data-row="${row}"]`).boundingBox()));
  await page.mouse.move(from.x + 3, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width - 30, to.y + to.height / 2, { steps: 4 });
  await page.mouse.up();
  expect(await copied(app, () => page.keyboard.press('ControlOrMeta+c'))).toBe(
    raw`+ \frac{1}{2} [X,Y] + \frac{1}{12} \Bigl([X,[X,Y]] - [Y,[X,Y]]\Bigr)`,
  );
  await expect(page).not.toHaveURL(/row=/);
  await page.locator('.term[data-row="4"]').selectText();
  expect(await copied(app, () => page.keyboard.press('ControlOrMeta+c'))).toBe(raw`- \frac{1}{12} [Y,[X,Y]]`);
  await page.evaluate(() => getSelection().extend(document.querySelector('.term[data-row="5"]'), 1));
  expect(await copied(app, () => page.keyboard.press('ControlOrMeta+c'))).toBe(
    raw`- \frac{1}{12} [Y,[X,Y]] - \frac{1}{24} [Y,[X,[X,Y]]]`,
  );
});

test('approximate numbers show six digits until more are asked for, and data keep all', async ({ app, page }) => {
  await app.open('N=2&expression=e^{0.123456789A}e^B');
  await expect.poll(() => app.terms(1)).toBe('0.123457A+B');
  await app.button('Export').click();
  await page.getByRole('radio', { name: 'SymPy' }).check();
  await expect(page.getByRole('group', { name: 'Source' })).toContainText('0.123456789');
  await page.keyboard.press('Escape');
  await app.button('More digits').click();
  await expect.poll(() => app.terms(1)).toBe('0.123456789A+B');
  expect(await copyLatex(app)).toContain('0.123456789');
});
