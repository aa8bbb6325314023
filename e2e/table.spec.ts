import { expect, test } from './support/explorer.ts';

// Rows and coefficients are those that the C program bch prints.

test("the print settings choose the table's columns", async ({ app, page }) => {
  await app.open('table_output=1&print_multi_degree=1&print_foliage=1&print_degree=0');
  await expect(app.grid).toHaveAttribute('aria-rowcount', '15');
  await expect(app.row(3).getByRole('gridcell')).toHaveText(['[A,[A,B]]', '1/12', '3', '(2,1)', '0', '2', 'AAB']);
  await page.getByRole('checkbox', { name: 'Bracket' }).uncheck();
  await page.getByRole('checkbox', { name: 'Factors' }).uncheck();
  await page.reload();
  await expect(app.row(3).getByRole('gridcell')).toHaveText(['1/12', '3', '(2,1)', 'AAB']);
});

test('sorting goes by value, by magnitude and by several columns', { tag: '@main' }, async ({ app, page }) => {
  await app.open('view=table&filter_degree=4-5&filter_nonzero=1');
  const coefficients = app.column('coefficient');
  await app.button('Coefficient').click();
  await expect(coefficients).toHaveText(['-1/720', '-1/720', '1/360', '1/180', '1/180', '1/120', '1/24']);
  await expect(page.getByRole('columnheader', { name: 'Coefficient' })).toHaveAttribute('aria-sort', 'ascending');
  await app.button('Degree').click();
  await app.button('Degree').click();
  await app.button('by magnitude').click({ modifiers: ['Shift'] });
  await expect(coefficients).toHaveText(['1/120', '1/180', '1/180', '1/360', '-1/720', '-1/720', '1/24']);
  await expect(page).toHaveURL(/sort=-degree,-magnitude/);
  await app.button('by denominator').click();
  await expect(coefficients).toHaveText(['1/24', '1/120', '1/180', '1/180', '1/360', '-1/720', '-1/720']);
  await expect.poll(() => page.evaluate(() => performance.getEntriesByName('bch:sorted').length)).toBeGreaterThan(0);
});

test('filters narrow the table, and a bad one is explained', async ({ app, page }) => {
  await app.open('view=table');
  await page.getByRole('textbox', { name: 'Multi-degree' }).fill('3,*');
  await expect(app.column('index')).toHaveText(['5', '9', '10']);
  await page.getByRole('textbox', { name: 'Foliage' }).fill('BA');
  await expect(app.column('index')).toHaveText(['10']);
  await expect(app.grid).toHaveAttribute('aria-rowcount', '2');
  await page.getByRole('textbox', { name: 'Foliage' }).fill('BC');
  await expect(app.alert).toContainText('not "C"');
  await app.degree.fill('4');
  await expect(app.column('index')).toHaveCount(0);
  await app.button('Clear filters').click();
  await expect(app.grid).toHaveAttribute('aria-rowcount', '9');
});

test('coefficients come in four styles', async ({ app, page }) => {
  await app.open('view=table');
  const cell = app.column('coefficient').nth(8);
  const styles = { Decimals: '-0.001388888888888889', 'Prime factors': '-1/(2⁴·3²·5)', Fractions: '-1/720' };
  for (const [style, text] of Object.entries(styles)) {
    await page.getByRole('combobox', { name: 'Show as' }).selectOption(style);
    await expect(cell).toHaveText(text);
  }
  await page.getByRole('combobox', { name: 'Show as' }).selectOption('Common denominator');
  await expect(app.column('coefficient').nth(2)).toHaveText('360/720');
});

test('an index or a factor leads to its row, and Back returns', async ({ app, page }) => {
  await app.open('view=table&N=12&filter_degree=12');
  const chosen = app.grid.locator('[aria-current="true"]');
  const goTo = page.getByRole('textbox', { name: 'Go to index' });
  await goTo.fill('746');
  await goTo.press('Enter');
  await expect(chosen).toContainText('[[[[[[[[[[[A,B],B],B],B],B],B],B],B],B],B],B]');
  await chosen.getByRole('link', { name: '411' }).click();
  await expect(chosen.locator('[data-column="index"]')).toHaveText('411');
  await expect(chosen).toBeInViewport();
  await page.goBack();
  await expect(chosen.locator('[data-column="index"]')).toHaveText('746');
  await goTo.fill('747');
  await goTo.press('Enter');
  await expect(page.getByText('No row has the index 747. The last is 746.')).toBeVisible();
});

test('the keyboard moves, selects and chooses', { tag: '@main' }, async ({ app, page }) => {
  await app.open('view=table');
  await expect(app.row(13)).toBeAttached();
  await app.grid.focus();
  for (const key of ['ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown']) await page.keyboard.press(key);
  await expect(app.grid.getByRole('row', { selected: true })).toHaveText([/^B/, /^\[A,B]/, /^\[A,\[A,B]]/]);
  for (const key of ['End', 'Space', 'Enter']) await page.keyboard.press(key);
  await expect(app.result).toContainText('14 rows, 4 selected');
  await expect(page).toHaveURL(/row=13/);
  await page.keyboard.press('l');
  await expect(page).toHaveURL(/row=7/);
  await page.getByRole('radio', { name: 'Hall' }).check();
  await expect(app.grid.getByRole('row', { selected: true })).toHaveCount(0);
});

test('long brackets do not push the coefficient out of view', async ({ app }) => {
  await app.open('view=table&N=30&cap=B:1&filter_degree=30');
  for (const column of ['element', 'coefficient']) {
    await expect(app.row(0).locator(`[data-column="${column}"]`)).toBeInViewport({ ratio: 0.99 });
  }
});

test('among two million rows, each can be reached', { tag: '@main' }, async ({ app, page }) => {
  await app.open('view=table&basis=words&N=20');
  const count = 2 ** 21 - 2;
  await expect(app.grid).toHaveAttribute('aria-rowcount', `${count + 1}`);
  await expect(app.row(0)).toBeAttached();
  await app.grid.evaluate((grid) => {
    grid.scrollTo(0, grid.scrollHeight);
    scrollTo(0, document.body.scrollHeight);
  });
  await expect(app.row(count - 1)).toContainText('B'.repeat(20));
  await expect(app.row(count - 1)).toBeInViewport({ ratio: 0.9 });

  const box = (await app.row(count - 3).boundingBox())!;
  await page.mouse.move(box.x + 50, box.y);
  await page.mouse.wheel(0, -160);
  await expect(app.row(count - 1)).not.toBeInViewport();
  await expect(app.row(count - 10)).toBeInViewport();

  await page.getByRole('textbox', { name: 'Go to index' }).fill('1,000,000');
  await app.button('Go').click();
  await expect(app.row(1_000_000)).toBeInViewport();
});

test('a coefficient of thousands of terms shows its opening and their number, and is copied whole', async ({
  app,
  page,
}) => {
  await app.open(`N=4&expression=${encodeURIComponent(String.raw`\prod_{k=1}^{12}e^{a_k A}e^{b_k B}`)}&view=table`);
  await expect(app.row(6).getByRole('gridcell').nth(1)).toHaveText(
    /^1\/24\*a_1\^2\*b_1\^2 \+ .* \+ … \(4,082 terms\)$/,
  );
  await page.getByRole('tab', { name: 'Formula' }).click();
  const degree = page.getByRole('group', { name: 'Terms of degree 4' });
  await degree.scrollIntoViewIfNeeded();
  await expect(degree.locator('.term').first()).toHaveAttribute('data-latex', /\\cdots/);
  await expect(degree.locator('.cut-note').first()).toHaveText(/^[\d,]+ terms$/);
  await app.button('Copy LaTeX').click();
  await expect.poll(async () => (await app.clipboard()).length).toBeGreaterThan(100_000);
});
