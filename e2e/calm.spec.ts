import { expect, test } from './support/explorer.ts';

const SCREENS = [
  { width: 390, height: 844 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];

const topOfResult = async (page) => (await page.getByRole('tabpanel').boundingBox()).y;

for (const typed of ['log(exp(t*A/2)*exp(t*B)*exp(t*A/2))', String.raw`e^{\frac{t}{2} A} e^{tB} e^{\frac{t}{2} A}`]) {
  test(`no key of ${typed} is scolded, or moves the result`, async ({ app, page }) => {
    await page.clock.install();
    await app.open('');
    const top = await topOfResult(page);
    await app.expression.selectText();
    // Time stands still, so that a slow machine makes no pause.
    await page.clock.pauseAt(Date.now() + 60_000);
    for (const key of typed) {
      await page.keyboard.type(key);
      await expect(app.result).toHaveAttribute('aria-busy', 'false');
      expect(await app.alert.count(), key).toBe(0);
      expect(await topOfResult(page), key).toBe(top);
    }
    await page.clock.resume();
    await expect.poll(() => app.terms(3)).toBe('-\\frac{t^{3}}{24}([A,[A,B]]+2[B,[A,B]])');
  });
}

test('a fault is told after a pause, on Enter or on leaving, over the dimmed result', async ({ app, page }) => {
  await page.clock.install();
  await app.open('');
  await expect.poll(() => app.terms(2)).toBe('1/2[X,Y]');
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.expression.press('End');
  for (const end of [() => page.clock.runFor(1100), () => app.expression.press('Enter'), () => app.expression.blur()]) {
    await app.expression.press('(');
    await expect(app.status).toHaveText('Showing the last good result');
    await expect(app.alert).toHaveCount(0);
    await expect(page.locator('.result-body')).toHaveAttribute('data-outdated', 'true');
    await end();
    await expect(app.alert).toBeVisible();
    expect(await app.terms(2)).toBe('1/2[X,Y]');
  }
});

test('e on the way to exp keeps the result, and is read once typing ends', async ({ app, page }) => {
  await page.clock.install();
  await app.open('');
  await expect.poll(() => app.terms(2)).toBe('1/2[X,Y]');
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.expression.selectText();
  await page.keyboard.type('ex');
  await expect(app.expression).toHaveValue('ex');
  await expect(app.status).toContainText('6 terms');
  await expect(page.locator('.result-body')).toHaveAttribute('data-outdated', 'true');
  await page.clock.resume();
  await expect(page).toHaveURL(/expression=ex&/);
});

test('the result begins in the upper half, with the composer and eight symbols too', async ({ app, page }) => {
  const expression = encodeURIComponent('e^{a_1 A} e^{b_1 B} e^{a_2 A} e^{b_2 B} e^{a_3 A} e^{b_3 B}');
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    await app.open(`expression=${expression}&N=2&compose=1&cap=B:1`);
    await expect(page.getByRole('slider')).toHaveCount(6);
    await app.button('More options').click();
    expect(await topOfResult(page)).toBeLessThan(screen.height / 2);
    const [term, tools] = await Promise.all(
      ['.term', '.tools'].map((name) => page.locator(name).first().boundingBox()),
    );
    expect(term.y + term.height).toBeLessThan(tools.y);
  }
});

test('a step is one chip with one slider', async ({ app, page }) => {
  await app.open(`expression=${encodeURIComponent('e^{\\Delta t A} e^{\\Delta t B}')}&N=2`);
  await expect(page.getByRole('slider')).toHaveCount(1);
  await page.getByRole('textbox', { name: 'Value of Δt' }).fill('1/2');
  await expect.poll(() => app.terms(2)).toBe('1/8[A,B]');
  expect(await app.chips()).toEqual(['Δt = 1/2']);
});
