import { useEffect, useState } from 'react';
import type { BasisChoice } from '../../algebra/basis-names.ts';
import { countOf, countText, durationText } from '../../basics/english.ts';
import { Button, numberOptions, Select } from '../../page/controls.tsx';
import { BASIS_OPTIONS } from '../../page/fields/basis-field.tsx';
import { jobStore, useJob, type ViewProps } from '../../page/state/job.ts';
import { setSettings } from '../../page/state/settings.ts';
import { callWorker } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import { diagnose, type Result } from '../../threads/protocol.ts';
import type { Column } from './worker.ts';
import './compare.css';

const SHOWN_TERMS = 30;

/** The worker takes calls only on its latest result. */
function stop(basis: BasisChoice): void {
  const { result } = jobStore.get();
  if (result) void callWorker(result, 'compare', 'cancel', basis);
}

/** One degree in one basis; undefined while it is computed. Leaving stops the work. */
function useColumn(result: Result, basis: BasisChoice, degree: number) {
  const [column, setColumn] = useState<Column>();
  const [starts, setStarts] = useState(0);
  useEffect(() => {
    let wanted = true;
    void callWorker(result, 'compare', 'column', { basis, degree, count: SHOWN_TERMS, confirmed: starts > 0 })
      .catch((error: unknown): Column => ({ state: 'unavailable', reason: diagnose(error).message }))
      .then((answered) => wanted && setColumn(answered ?? { state: 'cancelled' }));
    return () => {
      wanted = false;
      stop(basis);
    };
  }, [result, basis, degree, starts]);
  return {
    column,
    start: (): void => {
      setColumn(undefined);
      setStarts(starts + 1);
    },
    cancel: (): void => {
      setColumn({ state: 'cancelled' });
      stop(basis);
    },
  };
}

interface BasisColumnProps {
  readonly result: Result;
  readonly basis: BasisChoice;
  readonly title: string;
  readonly degree: number;
}

function Terms({ column, title }: { readonly column: Extract<Column, { state: 'done' }>; readonly title: string }) {
  const { dimension, nonZero, terms } = column;
  return (
    <>
      <p>
        <strong>{countOf(nonZero, 'term')}</strong> <span className="muted">of {countText(dimension)} possible</span>
      </p>
      <meter aria-label="Share of non-zero terms" value={nonZero} max={dimension || 1} />
      {nonZero > 0 && (
        <ul tabIndex={0} aria-label={`Terms: ${title}`}>
          {terms.map(({ row, latex }) => (
            <li key={row}>
              <Tex latex={latex} />
            </li>
          ))}
          {nonZero > terms.length && <li className="muted">{countText(nonZero - terms.length)} not shown</li>}
        </ul>
      )}
    </>
  );
}

function waitingText(column: Column | undefined): string {
  if (!column) return 'Computing…';
  return column.state === 'long' ? `This takes about ${durationText(column.seconds)}.` : 'Cancelled.';
}

function BasisColumn({ result, basis, title, degree }: BasisColumnProps) {
  const { column, start, cancel } = useColumn(result, basis, degree);
  return (
    <div className="basis-column" role="group" aria-label={title} aria-busy={!column}>
      <h2>{title}</h2>
      {column?.state === 'done' ? (
        <Terms column={column} title={title} />
      ) : column?.state === 'unavailable' ? (
        <p className="muted">{column.reason}</p>
      ) : (
        <div className="row">
          <p className="muted">{waitingText(column)}</p>
          <Button onClick={column ? start : cancel}>{column ? 'Compute' : 'Cancel'}</Button>
        </div>
      )}
    </div>
  );
}

const BASES = [...BASIS_OPTIONS.filter(({ rare }) => !rare), ...BASIS_OPTIONS.filter(({ rare }) => rare)];

export function CompareBases({ result, degree }: ViewProps & { readonly degree: number }) {
  const running = useJob((job) => !job.ending);
  return (
    <>
      <div className="row">
        <Select
          label="Terms of degree"
          options={numberOptions(Math.max(result.maxDegree, degree))}
          value={`${degree}`}
          onChange={(value) => setSettings({ compare_degree: Number(value) })}
        />
        <p className="muted">
          {running ? 'Waiting for the series.' : 'Each column is the same element, written in another way.'}
        </p>
      </div>
      {!running && (
        <div
          className="basis-columns"
          style={{ gridTemplateColumns: `repeat(auto-fill, minmax(min(100%, ${Math.max(14, 2.6 * degree)}rem), 1fr))` }}
          key={`${result.id} ${degree}`}
        >
          {BASES.map(({ value, label }) => (
            <BasisColumn key={value} result={result} basis={value} title={label} degree={degree} />
          ))}
        </div>
      )}
    </>
  );
}
