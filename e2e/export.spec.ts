import { readFile } from 'node:fs/promises';
import { expect, test } from './support/explorer.ts';

async function downloaded(app) {
  const [file] = await Promise.all([app.page.waitForEvent('download'), app.button('Download').click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}

test('the preview follows the choices, in every format', { tag: '@main' }, async ({ app, page }) => {
  await app.open('N=3&format=csv');
  await app.button('Export').click();
  const dialog = page.getByRole('dialog');
  const source = dialog.getByRole('group', { name: 'Source' });
  await expect(dialog.getByRole('radio', { name: 'CSV' })).toBeChecked();
  for (const [name, part] of Object.entries({
    'LaTeX table': '\\begin{longtable}',
    Typst: 'frac(1, 2) [A, B]',
    JSON: '"1/12"',
    Mathematica: 'Commutator[A, B]',
    SymPy: 'sp.Rational(1, 12)',
    Text: '+1/2*[A,B]',
    LaTeX: '\\frac{1}{2} [A,B]',
  })) {
    await dialog.getByRole('radio', { name, exact: true }).check();
    await expect(source).toContainText(part);
  }
  await dialog.getByLabel('Fractions').selectOption('tfrac');
  await dialog.getByLabel('Brackets').selectOption('macro');
  await dialog.getByRole('textbox', { name: 'Macro' }).fill('input');
  await expect(dialog.getByRole('alert')).toContainText('LaTeX uses that name');
  await expect(app.button('Copy')).toBeDisabled();
  await dialog.getByRole('textbox', { name: 'Macro' }).clear();
  await expect(source).toContainText('\\tfrac{1}{2} \\comm{A}{B}');
  await expect(dialog.locator('annotation')).toContainText('\\tfrac{1}{2} [A,B]');
});

test('one degree, selected rows, the table or everything can be taken', async ({ app, page }) => {
  await app.open('N=4&sort=-index&filter_degree=2-3&latex_left=degrees');
  await app.button('Copy degree 3 as LaTeX').click();
  await expect.poll(() => app.clipboard()).toMatch(/Z_\{3\} = \\frac\{1\}\{12\} \[A,\[A,B\]\] \+ .*,B\]\n\\end/);

  await page.getByRole('tab', { name: 'Table' }).click();
  for (const position of [2, 0]) await app.row(position).click({ modifiers: ['Control'] });
  await app.button('Copy selected as LaTeX').click();
  await expect.poll(() => app.clipboard()).toMatch(/\{12\} \[\[A,B\],B\][^[]*\+ \\frac\{1\}\{2\} \[A,B\]\n/);

  await app.button('Export').click();
  const whole = await downloaded(app);
  expect(whole.name).toBe('bch-degree-4.tex');
  expect(whole.text).toMatch(/% bch N=4 format=latex latex_left=degrees\n[^]*Z_\{1\} &= A \+ B[^]*\{24\}/);
  expect(/% This view: (.*)/.exec(whole.text)?.[1]).toBe(page.url());
  await page.getByRole('radio', { name: 'Spreadsheet' }).check();
  await expect(app.button('Copy')).toBeDisabled();
  expect(await downloaded(app)).toMatchObject({
    name: 'bch-degree-4.xlsx',
    text: expect.stringMatching(/^PK[^]*About/),
  });
  await page.getByRole('radio', { name: 'Text' }).check();
  await page.getByRole('combobox', { name: 'Rows' }).selectOption('table');
  await app.button('Copy').click();
  await expect.poll(() => app.clipboard()).toBe('+1/12*[[A,B],B]+1/12*[A,[A,B]]+1/2*[A,B]\n');
});

test('a copy that is too long is offered as a file, which can be cancelled', async ({ app, page }) => {
  await app.open('N=20&format=csv&generators=A_{1234567},B_{1234567}');
  let downloads = 0;
  page.on('download', () => downloads++);
  await app.button('Export').click();
  await app.button('Copy').click();
  const offer = page.getByRole('dialog', { name: 'Too long to copy' });
  await offer.getByRole('button', { name: 'Download' }).click();
  await expect(offer.getByRole('progressbar')).toBeVisible();
  await offer.getByRole('button', { name: 'Cancel' }).click();
  const { text } = await downloaded(app);
  expect(text.trimEnd().split('\n')).toHaveLength(1 + 111_013);
  expect(downloads).toBe(1);
});
