import type { Page } from '@playwright/test';
import { expect, test } from './support/explorer.ts';

/** Drags the scale to and fro in more steps than a browser allows addresses, lets go at 10, and acts at once. */
function dragScale(page: Page, then?: 'back' | 'reload') {
  return page.getByRole('slider', { name: 'Scale' }).evaluate((slider, then) => {
    for (let step = 250; step >= 0; step--) {
      // React takes no notice of a value that comes through the element's own setter.
      Reflect.set(HTMLInputElement.prototype, 'value', step === 0 ? 1 : (step % 20) / 25 - 0.9, slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
    if (then === 'back') history.back();
    if (then === 'reload') location.reload();
  }, then);
}

test('reload, Back and Forward restore the state', { tag: '@main' }, async ({ app, page }) => {
  await app.open();
  await app.expression.fill('log(exp(A+B)*exp(B))');
  await page.getByRole('radio', { name: 'Hall' }).check();
  await page.getByRole('tab', { name: 'Table' }).click();
  await page.reload();
  await expect(app.expression).toHaveValue('log(exp(A+B)*exp(B))');
  await expect(app.row(1)).toHaveText(/^B2/);
  await page.goBack();
  await expect.poll(() => app.terms(2)).toBe('-1/2[B,A]');
  await page.goBack();
  await expect.poll(() => app.terms(2)).toBe('1/2[A,B]');
  await page.goBack();
  await expect(app.expression).toHaveValue('log(exp(A)*exp(B))');
  await page.goForward();
  await expect.poll(() => app.terms(1)).toBe('A+2B');
});

test('a run of keystrokes is one step of the history', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => (performance.now = () => 0));
  await app.expression.press('End');
  await app.expression.pressSequentially('+[A,B]');
  await expect.poll(() => app.terms(2)).toBe('3/2[A,B]');
  await page.goBack();
  await expect(app.expression).toHaveValue('log(exp(A)*exp(B))');
});

for (const then of [undefined, 'back', 'reload'] as const) {
  test(`a long drag is one step of the history and ends at its last value: ${then ?? 'rest'}`, async ({
    app,
    page,
  }) => {
    await app.open('view=convergence');
    const scale = page.getByRole('textbox', { name: 'Scale as a number' });
    await Promise.all([then === 'reload' && page.waitForEvent('load'), dragScale(page, then)]);
    if (then !== 'back') {
      await expect(page).toHaveURL(/matrix_scale=10$/);
      await page.goBack();
    }
    await expect(scale).toHaveValue('1');
    await page.goForward();
    await expect(scale).toHaveValue('10');
    await expect(page).toHaveURL(/matrix_scale=10$/);
  });
}

test('a flood of clicks ends at the last one, and Back still works', async ({ app, page }) => {
  await app.open();
  await page.getByRole('radio', { name: /^(Lyndon|Hall|Right-normed)$/ }).evaluateAll((radios: HTMLElement[]) => {
    for (let click = 1; click <= 250; click++) radios[click % 2].click();
    radios[2].click();
  });
  await expect(page).toHaveURL(/basis=(1|right-normed)$/);
  await page.goBack();
  await expect(page.getByRole('radio', { name: 'Right-normed' })).not.toBeChecked();
});

test('an address that the browser has ignored is written later', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    for (let call = 0; call < 250; call++) history.replaceState(null, '');
  });
  await page.getByRole('tab', { name: 'Table' }).click();
  await expect(page).toHaveURL(/view=table$/);
});

test('a plus in a link is a plus', async ({ app }) => {
  await app.open('expression=log(exp(A+B))');
  await expect.poll(() => app.terms(1)).toBe('A+B');
});

test('an unknown key or view warns and does not block', async ({ app }) => {
  await app.open('n=8');
  await expect(app.alert).toContainText('Did you mean N?');
  await app.button('Dismiss').click();
  await expect(app.alert).toHaveCount(0);
  await app.open('view=tabel');
  await expect(app.alert).toContainText('Did you mean table?');
  await expect.poll(() => app.terms(1)).toBe('A+B');
});

test('a bad value is named, and can be reset', async ({ app, page }) => {
  await page.goto('./?basis=9');
  await expect(app.alert).toContainText('basis must be one of');
  await app.button('Reset Basis').click();
  await expect.poll(() => app.terms(2)).toBe('1/2[A,B]');
});

test('a preset shows as its formula, but a typed digit stays', async ({ app }) => {
  await app.open('expression=3');
  await expect(app.expression).toHaveValue('log(exp(A)*exp(B)*exp(C))');
  await app.expression.clear();
  await app.expression.pressSequentially('1/2*A');
  await expect.poll(() => app.terms(1)).toBe('1/2A');
});
