import type { Locator, Page } from '@playwright/test';
import { violationsIn } from './support/accessibility.ts';
import { expect, test } from './support/explorer.ts';

/** The LaTeX of all formulas in an element, without spacing or braces, with fractions as p/q. */
const latexIn = (element: Locator) =>
  expect.poll(async () =>
    (await element.locator('annotation').allTextContents())
      .join('')
      .replace(/\\frac\{(\w+)\}\{(\w+)\}/g, '$1/$2')
      .replace(/\\displaystyle|\\,|[{}\s]/g, ''),
  );

async function expectAccessible(page: Page, selector: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await violationsIn(page, selector), colorScheme).toEqual([]);
  }
}

const stageOf = (page: Page) => page.getByRole('dialog', { name: 'Presentation' });

test(
  'keys reveal the series, raise N when asked, switch the basis and leave',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.open('N=2&latex_left=degrees');
    await app.button('Present').click();
    const stage = stageOf(page);
    const degree = (number: number) => stage.getByRole('group', { name: `Degree ${number}`, exact: true });
    await latexIn(degree(1)).toBe('Z_1=A+B');
    await expect(degree(2)).toHaveCount(0);
    await page.keyboard.press('PageDown');
    await page.keyboard.press('Space');
    await expect(page.getByText('That is all, up to degree 2.')).toBeAttached();
    await expect(stage.getByText('Degree 2 of 2')).toBeVisible();
    await page.keyboard.press('+');
    await latexIn(degree(3)).toBe('Z_3=1/12[A,[A,B]]+1/12[[A,B],B]');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('h');
    await latexIn(degree(2)).toBe('Z_2=-1/2[B,A]');
    await expect(degree(3)).toHaveCount(0);
    await expect(page).toHaveURL(/N=3&latex_left=degrees&present=2&basis=2$/);
    await page.keyboard.press('Escape');
    await expect(stage).toHaveCount(0);
    await expect(app.degree).toHaveValue('3');
    await expect.poll(() => page.evaluate(() => document.fullscreenElement === null)).toBe(true);
  },
);

test('a slide fits the screen, counts what it leaves out, and works by touch', async ({ page }) => {
  await page.goto('./?N=9&present=9&colour=1');
  const stage = stageOf(page);
  const omission = stage.getByText(/^\d+ of the 55 terms of degree 9 not shown$/);
  await expect(omission).toBeVisible();
  const shown = stage.locator('.term:visible');
  await expect.poll(async () => (await shown.count()) + parseInt(await omission.innerText())).toBe(55);
  await expect(shown.last()).toBeInViewport({ ratio: 0.99 });

  await page.keyboard.press('Home');
  await stage.getByRole('button', { name: 'Next', exact: true }).click();
  const slide = stage.locator('.slide');
  await slide.dispatchEvent('pointerdown', { pointerType: 'touch', clientX: 600, clientY: 400 });
  await slide.dispatchEvent('pointerup', { pointerType: 'touch', clientX: 400, clientY: 410 });
  await expect(stage.getByText('Degree 2 of 9')).toBeVisible();
  await page.keyboard.press('i');
  await expect(stage.getByRole('img', { name: 'Bracket tree with 2 leaves' })).toBeVisible();
  await expectAccessible(page, '.stage');

  const letter = stage.locator('.term .mathnormal').first();
  await expect(letter).toHaveCSS('color', 'rgb(42, 79, 216)');
  await page.keyboard.press('?');
  await stage.getByRole('button', { name: 'Light or dark' }).click();
  await expect(letter).toHaveCSS('color', 'rgb(108, 178, 255)');
  await expect(stage).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  await page.keyboard.press('t');
  await expect(stage).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect(stage.getByRole('complementary')).toHaveCount(0);
  await expect(stage).toBeVisible();
});

test('a term is chosen by keyboard or in the table, explained and copied', async ({ app, page }) => {
  await app.open();
  await expect(app.result.locator('.term[tabindex="0"]')).toHaveCount(5);
  await app.result.locator('.term[data-row="2"]').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  const inspector = page.getByRole('complementary', { name: 'Inside the term' });
  await latexIn(inspector.getByRole('region', { name: 'Words' })).toBe('[A,[A,B]]=A^2B-2ABA+BA^2');
  await latexIn(inspector.getByRole('region', { name: 'Why' })).toContain('AAB<ABA<BAA');
  await app.button('Copy as text').click();
  await expect.poll(() => app.clipboard()).toBe('1/12*[A,[A,B]]');
  await app.button('Copy as LaTeX').click();
  await expect.poll(() => app.clipboard()).toBe('\\frac{1}{12} [A,[A,B]]');
  await page.keyboard.press('Escape');
  await expect(app.result.locator('.term[data-row="3"]')).toBeFocused();

  await page.getByRole('tab', { name: 'Table' }).click();
  await app.row(5).getByRole('gridcell').first().click();
  await latexIn(inspector.locator('.inspected')).toBe('0[A,[A,[A,B]]]');
});

test('the derivation follows the expression, step by step', async ({ app, page }) => {
  await app.open('view=derivation&derivation_degree=2');
  await app.expression.fill('exp(t A) exp(B)');
  await latexIn(page.getByRole('region', { name: 'Expand the exponentials' })).toContain('e^tA=1+tA+\\fract^22A^2');
  await app.button('Next: Multiply').click();
  await latexIn(page.getByRole('region', { name: 'Multiply' })).toContain('+tAB+1/2B^2');
  await app.button('5. Gather into commutators').click();
  await latexIn(app.result.getByRole('row').last()).toBe('\\textcollectedt/2-t/2');
  await expect(page).toHaveURL(/derivation_step=5/);
  await expectAccessible(page, '.derivation');
});

test('a clicker steps through the example lecture from its link, and back', async ({ app, page, context }) => {
  await app.open('');
  await app.button('Lecture').click();
  await app.button('Example: BCH in twenty minutes').click();
  await expectAccessible(page, '.dialog');
  await app.button('Copy link').click();
  await expect.poll(() => app.clipboard()).toContain('#v1.');

  const hall = await context.newPage();
  await hall.goto(await app.clipboard());
  const stage = stageOf(hall);
  const clickUntil = (key: string, seen: Locator) =>
    expect(async () => {
      await hall.keyboard.press(key);
      await expect(seen).toBeVisible({ timeout: 300 });
    }).toPass({ intervals: [0] });

  await expect(stage.getByRole('heading', { name: 'Two exponentials as one' })).toBeVisible();
  await hall.keyboard.press('PageDown');
  await latexIn(stage.getByRole('group', { name: 'Terms of degree 2' })).toMatch(/^\+1\/2\[.*X.*Y.*]\+\\cdots$/);
  for (const seen of [
    stage.getByText('Slide 2 of 14 · Step 3 of 5'),
    stage.getByRole('grid'),
    stage.getByRole('figure', { name: 'Terms by degree' }),
    stage.getByRole('slider', { name: 'Scale' }),
  ]) {
    await clickUntil('PageDown', seen);
  }
  await stage.getByRole('slider').press('ArrowRight');
  await expect(stage.getByRole('textbox', { name: 'Scale as a number' })).toHaveValue('1.05');
  await clickUntil('PageDown', stage.getByText('The method has order 2.'));
  await clickUntil('PageDown', stage.getByRole('group', { name: 'Order conditions' }));
  await clickUntil('PageDown', hall.getByText('The lecture ends here.'));
  await expect(stage.getByText('Slide 14 of 14 · Degree 2 of 2')).toBeVisible();
  await hall.keyboard.press('p');
  await hall.keyboard.press('PageUp');
  await expect(stage.getByText('Slide 12 of 14 · Degree 4 of 4')).toBeVisible();
});

test('saved views become a lecture, in their order and with titles, and a file carries it', async ({ app, page }) => {
  await app.open('N=3&view=table');
  await app.button('Saved').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('A table');
  await app.button('Save this view').click();
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Formula' }).click();
  await app.button('Lecture').click();
  await app.button('Add this view').click();
  await page.getByRole('textbox', { name: 'Title of slide 1' }).fill('<b>$x$ & more');
  await page.getByRole('combobox', { name: 'Add a saved view' }).selectOption('A table');
  await app.button('Move slide 2 up').click();
  const [file] = await Promise.all([page.waitForEvent('download'), app.button('Download').click()]);

  await app.open('');
  await app.button('Lecture').click();
  await page.locator('[type=file]').setInputFiles(await file.path());
  await app.button('Start').click();
  await expect(stageOf(page).getByRole('heading', { name: 'A table' })).toBeVisible();
  await expect(stageOf(page).getByRole('gridcell', { name: '[A,[A,B]]' })).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(stageOf(page).getByRole('heading', { name: '<b>$x$ & more' })).toBeVisible();
  await page.keyboard.press('Escape');
  await app.button('Lecture').click();
  await expect(app.button('Resume at slide 2')).toBeVisible();
});
