import { useState, type KeyboardEvent } from 'react';
import { Button } from '../../page/controls.tsx';
import { setSettings, useSetting } from '../../page/state/settings.ts';
import { Tex } from '../../page/tex.tsx';
import { PacedTex } from './paced-tex.tsx';
import type { Term } from './worker.ts';

/** A coefficient of many hundred monomials would hold up the page, so it waits to be asked for. */
const LONGEST_LATEX = 6000;

const STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

interface TermProps {
  readonly term: Term;
  /** Whether typesetting may wait for later frames. A slide measures its terms at once. */
  readonly paced?: boolean;
}

function neighbourOf(term: HTMLElement, step: number): HTMLElement | undefined {
  const terms = [...(term.closest('.formula')?.querySelectorAll<HTMLElement>('.term[tabindex]:not([hidden])') ?? [])];
  return terms[terms.indexOf(term) + step];
}

/**
 * Tab stops at the first term of each degree, and the arrow keys go on from there. A term has no button's role,
 * because that would hide its MathML from screen readers.
 */
export function TermView({ term: { row, latex, coloured, pieces, colouredPieces, first }, paced = false }: TermProps) {
  const chosenRow = useSetting('row');
  const colour = useSetting('colour');
  const [wanted, setWanted] = useState<string>();
  if (latex.length > LONGEST_LATEX && wanted !== latex) {
    return (
      <span className="term">
        <Button tone="quiet" onClick={() => setWanted(latex)}>
          + a very long term: show it
        </Button>
      </span>
    );
  }

  const shown = colour ? coloured : latex;
  const chosen = chosenRow === row;
  const toggle = (): void => setSettings({ row: chosen ? undefined : row });
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const { key, currentTarget, altKey, ctrlKey, metaKey } = event;
    const step = STEPS.get(key);
    if (altKey || ctrlKey || metaKey) return;
    if (step) neighbourOf(currentTarget, step)?.focus();
    else if (key === 'Enter' || (key === 'Escape' && chosen)) toggle();
    else return;
    event.preventDefault();
  };
  return (
    <span
      className="term"
      tabIndex={first ? 0 : -1}
      data-row={row}
      data-chosen={chosen}
      aria-current={chosen}
      aria-keyshortcuts="Enter ArrowLeft ArrowRight"
      onClick={toggle}
      onKeyDown={onKeyDown}
    >
      {paced ? <PacedTex pieces={colour ? colouredPieces : pieces} /> : <Tex latex={`\\displaystyle ${shown}`} />}
    </span>
  );
}
