import { GALLERY } from '../src/features/examples/gallery.ts';
import { expect, test } from './support/explorer.ts';

/** The published orders of the methods. */
const ORDERS = { 'lie-trotter': 1, strang: 2, ruth: 3, 'yoshida-4': 4, 'yoshida-6': 6, suzuki: 4, 'blanes-moan': 4 };
/** These have irrational or rounded constants. */
const ROUNDED = ['yoshida-4', 'yoshida-6', 'suzuki', 'blanes-moan'];

test('every entry of the gallery opens', async ({ app, page }) => {
  await app.open('N=1');
  for (const { id, title, sentence, settings } of GALLERY) {
    await app.button('Examples').click();
    const link = page.getByRole('listitem').filter({ hasText: sentence }).getByRole('link', { name: title });
    const href = await link.getAttribute('href');
    await link.click();
    expect(new URL(page.url()).search).toBe(href);
    await expect(app.result).toHaveAttribute('aria-busy', 'false');
    await expect(app.status).toContainText(`Degrees 1–${Object.fromEntries(settings).N ?? 5} done`);
    await expect(app.result.locator('.term').first()).toBeVisible();
    await expect(page.locator('[role="alert"], .katex-error')).toHaveCount(0);
    const proviso = ROUNDED.includes(id) ? ' within rounding' : '';
    if (id in ORDERS) await expect(app.result).toContainText(`The method has order ${ORDERS[id]}${proviso}.`);
  }
});
