import { useEffect, useEffectEvent, useState } from 'react';
import { countOf } from '../../basics/english.ts';
import type { DisplayStyle } from '../../formats/latex/terms.ts';
import { useDisplayStyle } from '../../page/state/display.ts';
import { useJob } from '../../page/state/job.ts';
import { useSetting, useSettings } from '../../page/state/settings.ts';
import { callWorker } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import { usePrinting } from '../../page/use-printing.ts';
import { openTab } from '../../settings/keys/view.ts';
import type { DegreeSummary, Result } from '../../threads/protocol.ts';
import { PartLabel, PastCaps } from '../formula/terms.tsx';
import type { Term } from '../formula/worker.ts';

/** Typesetting takes some 3 ms a term, and the print dialog waits for it. */
const MOST_TERMS = 2000;
const MOST_CHARACTERS = 300_000;
const PAUSE_MILLISECONDS = 400;

type Line = DegreeSummary & { readonly terms: readonly Term[] };

async function fetchLines(result: Result, style: DisplayStyle): Promise<Line[]> {
  // Degree 1 of a product is in the line of its factors.
  const lowest = result.product ? 2 : 1;
  const lines: Line[] = [];
  let [count, characters] = [MOST_TERMS, MOST_CHARACTERS];
  for (const summary of result.degrees.filter(({ degree, nonZero }) => degree >= lowest && nonZero > 0)) {
    const terms = (await callWorker(result, 'formula', 'terms', summary.degree, { count, characters, style })) ?? [];
    count -= terms.length;
    for (const { latex } of terms) characters -= latex.length;
    lines.push({ ...summary, terms });
  }
  return lines;
}

/**
 * On paper this replaces the formula, of which the screen typesets only what is in view. Printing cannot wait for the
 * worker, so the LaTeX is fetched ahead.
 */
export function PrintedSeries() {
  const shown = openTab(useSettings()) === 'formula';
  const finished = useJob((job) => (shown && job.ending ? job.result : undefined));
  const style = useDisplayStyle(finished);
  // Only these settings change the lines, so others do not fetch them again.
  const styleKey = JSON.stringify([style, useSetting('latex_digits')]);
  // One equation is typeset whole already.
  const result = style.latex_left === 'degrees' ? finished : undefined;
  const [fetched, setFetched] = useState<{ result: Result; lines: Line[] }>();
  const printing = usePrinting();
  const fetchAhead = useEffectEvent((result: Result): void => {
    void fetchLines(result, style).then(
      (lines) => setFetched({ result, lines }),
      () => setFetched(undefined),
    );
  });
  useEffect(() => {
    if (!result) return undefined;
    const timer = setTimeout(() => fetchAhead(result), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [result, styleKey]);

  if (!printing || !result || fetched?.result !== result) return null;
  return (
    <div className="printed-series breakable">
      {fetched.lines.map(({ degree, label, nonZero, terms }) => (
        <p key={degree}>
          <PartLabel result={result} label={label} />
          {terms.map(({ row, latex }) => (
            <Tex key={row} latex={`\\displaystyle ${latex}`} />
          ))}
          <PastCaps result={result} degree={degree} />
          {terms.length < nonZero && (
            <i> ({countOf(nonZero - terms.length, 'term')} not printed; Export has them all)</i>
          )}
        </p>
      ))}
    </div>
  );
}
