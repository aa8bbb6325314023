import { useState, type KeyboardEvent } from 'react';
import { countOf } from '../../basics/english.ts';
import { equalsSignLatex, pastCaps } from '../../formats/labels.ts';
import { latexOf, LONGEST_LATEX } from '../../notation/latex.ts';
import { Button } from '../../page/controls.tsx';
import { useDisplayStyle } from '../../page/state/display.ts';
import { setSettings, useSetting } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import type { Result } from '../../threads/protocol.ts';
import { PacedTex } from './paced-tex.tsx';
import type { Term } from './worker.ts';

/** What the caps leave out of a degree, after its terms. */
export function PastCaps({ result, degree }: { readonly result: Result; readonly degree: number }) {
  const source = pastCaps(result, degree)
    .map((term) => `+ ${latexOf(term)}`)
    .join(' ');
  return source !== '' && <Tex latex={`{}${source}`} source={source} />;
}

/** The sum of the whole series, if that says more than its terms. */
export function ClosedForm({ result }: { readonly result: Result }) {
  const isShown = result.closedForm && !result.closedForm.isSeries;
  const colour = useSetting('colour');
  const style = useDisplayStyle(result);
  const { value = [] } = useWorkerQuery('formula', 'closed', isShown ? [style] : undefined);
  if (!isShown || value.length === 0) return null;
  return (
    <div className="formula closed-form breakable" role="group" aria-label="Closed form">
      {value.map(({ source, coloured }, place) => (
        <Tex
          key={place}
          latex={`\\displaystyle ${place > 1 ? '{}' : ''}${colour ? coloured : source}${place === 0 ? '{}' : ''}`}
          source={source}
        />
      ))}
    </div>
  );
}

/** The relations under which the lines above it hold. */
export function Where({ result }: { readonly result: Result }) {
  const { value = [] } = useWorkerQuery('formula', 'where', result.relations ? [] : undefined);
  if (!result.relations || value.length === 0) return null;
  return (
    <div className="formula where" role="group" aria-label="Assumed relations">
      {value.map((latex, place) => (
        <Tex key={place} latex={latex} />
      ))}
    </div>
  );
}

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
export function TermView({
  term: { row, source, alone, latex, coloured, pieces, colouredPieces, first, cutFrom },
  paced = false,
}: TermProps) {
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
      data-latex={source}
      data-alone={alone}
      data-chosen={chosen}
      aria-current={chosen}
      aria-keyshortcuts="Enter ArrowLeft ArrowRight"
      // Dragging over a term selects it, and is no click.
      onClick={() => getSelection()?.isCollapsed !== false && toggle()}
      onKeyDown={onKeyDown}
    >
      {paced ? <PacedTex pieces={colour ? colouredPieces : pieces} /> : <Tex latex={`\\displaystyle ${shown}`} />}
      {cutFrom && (
        <span className="cut-note muted" title="Copy LaTeX and Export have them all.">
          {countOf(cutFrom, 'term')}
        </span>
      )}
    </span>
  );
}

/** What stands before the terms of a degree: `Z_3 =`. */
export function PartLabel({ result, label }: { readonly result: Result; readonly label: string }) {
  const source = `${label} ${equalsSignLatex(result)}`;
  return <Tex latex={`${source}{}`} source={source} />;
}
