import { expect, test as base, type Locator, type Page } from '@playwright/test';

/** The page as a screen reader finds it. */
export class Explorer {
  readonly page: Page;
  readonly expression: Locator;
  readonly degree: Locator;
  readonly result: Locator;
  readonly status: Locator;
  readonly alert: Locator;
  readonly grid: Locator;

  constructor(page: Page) {
    this.page = page;
    this.expression = page.getByRole('textbox', { name: 'Expression', exact: true });
    this.degree = page.getByRole('spinbutton', { name: 'Degree', exact: true });
    this.result = page.getByRole('region', { name: 'Result' });
    this.status = page.getByRole('status');
    this.alert = page.getByRole('alert');
    this.grid = page.getByRole('grid');
  }

  /** Opens a link and waits for its finished result. */
  async open(query = 'N=5') {
    await this.page.goto(`./?${query}`);
    await expect(this.status).toHaveText(/^Degrees? \S+ done/);
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** What the chips say. */
  async chips() {
    const chips = await this.page
      .getByRole('button', { name: /^Remove: / })
      .evaluateAll((all) => all.map((chip) => chip.ariaLabel));
    return chips.map((label) => label.replace('Remove: ', ''));
  }

  /**
   * The LaTeX of the typeset terms of a degree, without spacing or a leading plus, with fractions as p/q. It is read from the MathML,
   * which comes later than the visible formula, so use it in `expect.poll`.
   */
  async terms(degree: number) {
    const line = this.result.getByRole('group', { name: `Terms of degree ${degree}`, exact: true });
    const sources = await line.locator('.term annotation').allTextContents();
    return sources
      .join('')
      .replace(/\\displaystyle|\\,|\\Big[lr]|\{\}|\s/g, '')
      .replace(/^\+/, '')
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, '$1/$2');
  }

  /** The table's row at a position, counted from 0. */
  row(position: number) {
    return this.grid.locator(`[aria-rowindex="${position + 2}"]`);
  }

  /** A column's cells in the rows that are rendered. */
  column(name: string) {
    return this.grid.locator(`[role="gridcell"][data-column="${name}"]`);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

/** Every test also fails if the page throws, breaks its security policy, or asks another host for anything. */
export const test = base.extend<{ app: Explorer }>({
  app: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => error.message.includes('on purpose') || faults.push(error.message));
    page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    page.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(`${baseURL}`)) faults.push(request.url());
    });
    await use(new Explorer(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
