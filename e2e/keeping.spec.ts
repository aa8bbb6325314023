import { violationsIn } from './support/accessibility.ts';
import { expect, test } from './support/explorer.ts';

test('a shared link opens the view, and a damaged one loses nothing', { tag: '@main' }, async ({ app, page }) => {
  await app.open('expression=log(exp(A)*exp(B)*exp(A))&N=3');
  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText("bch 'expression=log(exp(A)*exp(B)*exp(A))' N=3");
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link).toContain('/#v1.');
  await page.goto(link);
  await expect.poll(() => app.terms(1)).toBe('2A+B');
  await page.evaluate((hash) => (location.hash = hash), new URL(link).hash.slice(0, -3));
  await expect(app.alert).toContainText('This link is damaged');
  await expect(app.degree).toHaveValue('3');
});

test('an expression too long for a request survives a reload', async ({ app, page }) => {
  await app.open();
  await app.expression.fill(`log(exp(3*A)${' '.repeat(20_000)}*exp(B))`);
  await page.reload();
  await expect.poll(() => app.terms(1)).toBe('3A+B');
});

test('saving, a second tab, undo, export and import', async ({ app, page, context }) => {
  await app.open('N=3');
  await app.button('Saved').click();
  const other = await context.newPage();
  await other.goto('./?N=4');
  await other.getByRole('button', { name: 'Saved' }).click();
  for (const tab of [page, other]) {
    await tab.getByRole('textbox', { name: 'Name', exact: true }).fill('Talk');
    await tab.keyboard.press('Enter');
    await expect(other.getByRole('listitem')).toHaveCount(tab === page ? 1 : 2);
  }
  await expect(other.getByRole('dialog')).toContainText('“Talk” is taken');
  await other.close();
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Export all').click()]);
  await app.button('Delete Talk (2)').click();
  await app.button('Delete Talk').click();
  await app.button('Undo delete').click();
  const picker = page.locator('[type=file]');
  await picker.setInputFiles({ name: 'cut.json', mimeType: 'application/json', buffer: Buffer.from('{"for') });
  await expect(app.alert).toContainText('Nothing was imported from “cut.json”');
  await picker.setInputFiles(await download.path());
  await expect(page.getByRole('dialog')).toContainText('Imported 1. Already here: 1.');
  await page.reload();
  await app.button('Saved').click();
  await page.getByRole('button', { name: /^Talk \(2\)/ }).click();
  await expect(app.degree).toHaveValue('4');
});

test('saving asks for lasting storage, and a refusal is told', async ({ app, page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => sessionStorage.getItem('grant') !== null;
  });
  await app.open();
  await app.button('Saved').click();
  const warning = page.getByText('has not agreed to keep');
  await app.button('Save this view').click();
  await expect(warning).toBeVisible();
  await page.reload();
  await app.button('Saved').click();
  await expect(warning).toBeVisible();
  await page.evaluate(() => sessionStorage.setItem('grant', ''));
  await app.button('Save this view').click();
  await expect(warning).toHaveCount(0);
});

test('the dialogs pass axe in both themes, and work with blocked storage', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await app.open();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'Formula' })).toBeFocused();
  for (const [theme, paper] of Object.entries({ Dark: 'rgb(22, 24, 29)', Light: 'rgb(251, 250, 247)' })) {
    for (const name of ['Help', 'Share', 'Saved']) {
      await app.button(name).click();
      await page.getByRole('dialog').waitFor();
      if (name === 'Help') await page.getByRole('radio', { name: theme }).check();
      if (name === 'Saved') {
        await app.button('Save this view').click();
        await expect(app.alert).toContainText('blocks storage');
        await expect(page.getByRole('listitem')).toContainText('in this tab only');
      }
      expect(await violationsIn(page, '.dialog')).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(app.button(name)).toBeFocused();
    }
    await expect(page.locator('body')).toHaveCSS('background-color', paper);
  }
  expect(await (await page.request.get('notices.txt')).text()).toMatch(/^decimal\.js .*^katex .*^sirv /ms);
});

test('every term is typeset for printing, with MathML', async ({ app, page }) => {
  await app.open('N=10');
  const count = Number(/(\d+) non-zero/.exec(await app.status.innerText())[1]);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.printed-series math')).toHaveCount(count + 10);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.printed-series')).toBeVisible();
  await expect(page.locator('.degrees')).toBeHidden();
});

test('a printed table is whole, or says what it leaves out', async ({ app, page }) => {
  const printed = page.locator('.printed-table');
  await app.open('N=10&view=table');
  await app.row(0).waitFor();
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(printed.getByRole('row')).toHaveCount(226 + 1);
  await expect(printed).not.toContainText('Only the first');
  await expect(app.grid).toBeHidden();
  await expect(app.degree).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await app.degree.fill('14');
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(printed).toContainText('Only the first 2,000 of 2,538 rows are printed.');
});
