import { useEffect, useRef, useState, type RefObject } from 'react';
import { countOf } from '../../basics/english.ts';
import type { DisplayStyle } from '../../formats/latex/terms.ts';
import { Button } from '../../page/controls.tsx';
import { setSettings } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { NO_FILTERS } from '../../settings/table-rows.ts';
import type { DegreeSummary, Result } from '../../threads/protocol.ts';
import { CopyDegreeButton } from '../export/buttons.tsx';
import { PartLabel, PastCaps, TermView } from './terms.tsx';

/** Typesetting is dear, so little more than the screen counts as near. */
function observeNearView(element: Element, listener: (near: boolean) => void): () => void {
  const observer = new IntersectionObserver((entries) => listener(entries[entries.length - 1].isIntersecting), {
    rootMargin: '80px 0px',
  });
  observer.observe(element);
  return () => observer.disconnect();
}

function useNearView(ref: RefObject<Element | null>, initially: boolean): boolean {
  const [near, setNear] = useState(initially);
  useEffect(() => (ref.current ? observeNearView(ref.current, setNear) : undefined), [ref]);
  return near;
}

/** About this many characters of LaTeX are typeset at a time, as their place comes into view. */
const BATCH = 400;
/** A degree shows this many terms, and as many again for each "Show more". */
const PORTION = 200;
/** The first degrees are on any screen, so they do not wait to be seen. */
const SURELY_IN_VIEW = 5;

/** Holds the room of the terms that are not typeset yet, and asks for them when it is seen. */
function Placeholder({ lines, onSeen }: { readonly lines: number; readonly onSeen?: () => void }) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => (ref.current && onSeen ? observeNearView(ref.current, (near) => near && onSeen()) : undefined));
  return <div ref={ref} className="terms-to-come" style={{ height: `calc(${lines} * var(--line))` }} />;
}

interface Props {
  readonly result: Result;
  readonly summary: DegreeSummary;
  readonly style: DisplayStyle;
}

export function DegreeLine({ result, summary, style }: Props) {
  const { degree, nonZero, label } = summary;
  const { ticket } = result;

  const ref = useRef<HTMLDivElement>(null);
  const near = useNearView(ref, degree <= SURELY_IN_VIEW);
  const [asked, setAsked] = useState({ ticket, characters: BATCH, limit: PORTION });
  // A new result starts again with about a screenful.
  const { characters, limit } =
    asked.ticket === ticket ? asked : { characters: Math.min(asked.characters, 2 * BATCH), limit: PORTION };

  const query = useWorkerQuery('formula', 'terms', near ? [degree, { count: limit, characters, style }] : undefined);
  // Earlier terms may stay for the moment that it takes to replace them, but never out of sight.
  const terms = (query.pending || query.result?.ticket === ticket ? query.value : undefined) ?? [];
  const toCome = Math.min(nonZero, limit) - terms.length;
  const length = terms.reduce((sum, { latex }) => sum + latex.length, 0);
  const ready = near && !query.pending && length >= characters;
  const isLeadingError = result.verdict?.findings.some(
    (each) => each.kind === 'leading-error' && each.degree === degree,
  );
  const perLine = Math.max(1, Math.floor(innerWidth / (100 + 36 * degree)));

  return (
    <div className="degree" ref={ref} role="group" aria-label={`Terms of degree ${degree}`}>
      <span className="degree-label">
        <PartLabel result={result} label={label} />
      </span>
      <div className="terms">
        {terms.map((term) => (
          <TermView key={term.row} term={term} paced />
        ))}
        {terms.length >= Math.min(nonZero, limit) && <PastCaps result={result} degree={degree} />}
        {isLeadingError && <span className="leading-error">leading error</span>}
        {query.diagnostic && <p className="notice error">{query.diagnostic.message}</p>}
        {toCome > 0 && (
          <Placeholder
            lines={Math.ceil(toCome / perLine)}
            onSeen={ready ? () => setAsked({ ticket, characters: length + BATCH, limit }) : undefined}
          />
        )}
        {nonZero > limit && (
          <div className="more-terms row">
            <span className="muted">and {countOf(nonZero - limit, 'more term')}</span>
            <Button tone="quiet" onClick={() => setAsked({ ticket, characters, limit: limit + PORTION })}>
              Show more
            </Button>
            <Button
              tone="quiet"
              onClick={() => setSettings({ ...NO_FILTERS, view: 'table', filter_degree: `${degree}` })}
            >
              Open in the table
            </Button>
          </div>
        )}
      </div>
      <CopyDegreeButton result={result} degree={degree} />
    </div>
  );
}
