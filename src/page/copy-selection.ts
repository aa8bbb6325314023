import { announce } from './copy.ts';
import { jobStore, whyOutdated } from './state/job.ts';

/** The outermost element with LaTeX around a node: a term, and not one of its pieces. */
function formulaAround(node: Node | null): HTMLElement | undefined {
  const near = (node instanceof Element ? node : node?.parentElement)?.closest<HTMLElement>('[data-latex]');
  return near ? (formulaAround(near.parentElement) ?? near) : undefined;
}

/** The selection with LaTeX for each formula or term that it touches; undefined if it touches none. */
function selectedText(range: Range): string | undefined {
  const around = formulaAround(range.commonAncestorContainer);
  if (around) return around.dataset.alone ?? around.dataset.latex;

  const copy = range.cloneContents();
  for (const control of copy.querySelectorAll('button')) control.remove();
  // A selection often starts at the very end of the term before.
  const formulas = [...copy.querySelectorAll<HTMLElement>('[data-latex]')].filter(
    (element) => formulaAround(element) === element && element.textContent !== '',
  );
  if (formulas.length === 0) return undefined;

  // A part of what a common factor encloses would lack the factor, or a parenthesis.
  const selectedRows = new Set(formulas.map(({ dataset }) => dataset.row));
  for (const { dataset } of formulas.filter((each) => each.dataset.alone)) {
    const own = [...document.querySelectorAll(`[data-row="${dataset.row ?? ''}"]`)].find((term) =>
      range.intersectsNode(term),
    );
    const run = [...(own?.parentElement?.querySelectorAll<HTMLElement>('[data-alone]') ?? [])];
    if (!run.every((term) => selectedRows.has(term.dataset.row))) dataset.latex = dataset.alone;
  }

  for (const formula of formulas) formula.textContent = '';
  if (copy.textContent.trim() === '') {
    const startsLine = (formula: HTMLElement): boolean => formula.closest('.degree-label') !== null;
    return formulas
      .map((each, place) => (place > 0 && startsLine(each) ? '\\\\\n' : '') + (each.dataset.latex ?? ''))
      .join(' ');
  }
  for (const formula of formulas) formula.textContent = `$${formula.dataset.latex ?? ''}$`;
  for (const block of copy.querySelectorAll('p, li, h2, h3, tr, dd, .degree, .formula')) block.append('\n');
  return copy.textContent.trim();
}

/** From now on, typeset mathematics is copied as LaTeX, and not as a heap of its glyphs. */
export function copyFormulasAsLatex(): void {
  document.addEventListener('copy', (event) => {
    const selection = getSelection();
    if (!selection || selection.isCollapsed || document.activeElement?.matches('input, textarea')) return;
    const text = selectedText(selection.getRangeAt(0));
    if (text === undefined) return;
    event.preventDefault();
    const outdated = selection.anchorNode?.parentElement?.closest('.result') && whyOutdated(jobStore.get());
    if (outdated) announce(`Nothing was copied. ${outdated}`);
    else event.clipboardData?.setData('text/plain', text);
  });
}
