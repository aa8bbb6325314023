import { countOf, countText } from '../../basics/english.ts';
import { LONGEST_LATEX } from '../../notation/latex.ts';
import { Button } from '../../page/controls.tsx';
import { copy } from '../../page/copy.ts';
import { useJob } from '../../page/state/job.ts';
import { setSettings, useSettings } from '../../page/state/settings.ts';
import { callWorker, useWorkerQuery } from '../../page/state/worker.ts';
import { Prose, Tex } from '../../page/tex.tsx';
import { BracketTree } from './bracket-tree.tsx';
import type { Expansion, Inspection } from './worker.ts';
import './inspector.css';

function Formula({ latex }: { readonly latex: string }) {
  return latex.length > LONGEST_LATEX ? 'Too long to show' : <Tex latex={latex} />;
}

function Words({ expansion: { latex, shown, count } }: { readonly expansion: Expansion }) {
  const isCut = count === null || count > shown;
  return (
    <section aria-label="Words">
      <h3>Multiplied out{count !== null && `: ${countOf(count, 'word')}`}</h3>
      <p className="breakable">
        <Tex latex={isCut ? `${latex} + \\cdots` : latex} />
      </p>
      {isCut && (
        <p className="muted">
          The first {shown} in alphabetical order;{' '}
          {count === null ? 'the rest are not counted' : `${countText(count - shown)} more follow`}.
        </p>
      )}
    </section>
  );
}

function Anatomy({ inspection }: { readonly inspection: Inspection }) {
  const { term, coefficient, decimal, degree, index, letters, multiDegree, inside, reasons } = inspection;
  const why = inspection.inBasis ? 'Why it is in this basis' : 'Why it is here';
  const counts = multiDegree.flatMap((count, generator) => (count > 0 ? [`${count} in $${letters[generator]}$`] : []));
  return (
    <>
      <p className="inspected breakable">
        <Formula latex={`\\displaystyle ${term}`} />
      </p>
      {inside && <BracketTree bracket={inside.bracket} letters={letters} />}
      <dl>
        <dt>Coefficient</dt>
        <dd className="breakable">
          <Formula latex={coefficient} />
          {decimal && ` ≈ ${decimal.replaceAll('-', '−')}`}
        </dd>
        <dt>Multi-degree</dt>
        <dd>
          ({multiDegree.join(', ')}){counts.length > 0 && <Prose text={`: ${counts.join(', ')}`} />}
        </dd>
        <dt>Place</dt>
        <dd>
          degree {degree}, index {index}
        </dd>
      </dl>
      {inside && <Words expansion={inside.expansion} />}
      <section aria-label={why}>
        <h3>{why}</h3>
        {reasons.map((reason) => (
          <p key={reason} className="breakable">
            <Prose text={reason} />
          </p>
        ))}
      </section>
    </>
  );
}

export default function Inspector({ row }: { readonly row: number }) {
  const settings = useSettings();
  const running = useJob((job) => !job.ending);
  const { value, result, diagnostic } = useWorkerQuery('inspector', 'inspect', [row, settings.colour]);

  const close = (): void => {
    // The focus is about to vanish with the panel. On the stage, the dialog takes it back.
    const origin = document.querySelector<HTMLElement>(`.result [data-row="${row}"], .result [role="grid"]`);
    if (settings.present === undefined) origin?.focus();
    setSettings({ row: undefined });
  };
  const stepTo = (other: number | undefined, label: string, arrow: string) => (
    <Button
      tone="quiet"
      aria-label={label}
      aria-disabled={other === undefined}
      onClick={() => setSettings({ row: other ?? row }, { gradual: true })}
    >
      {arrow}
    </Button>
  );

  return (
    <aside className="inspector" aria-label="Inside the term" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <div className="inspector-head">
        <h2>Inside the term</h2>
        {stepTo(value?.previous, 'Previous term', '‹')}
        {stepTo(value?.next, 'Next term', '›')}
        <Button tone="quiet" aria-label="Close the term" onClick={close}>
          ✕
        </Button>
      </div>
      <div className="inspector-body" role="group" aria-label="Details" tabIndex={0}>
        {diagnostic && <p className="notice error">{diagnostic.message}</p>}
        {value === null && (
          <p className="muted">{running ? `Row ${row} is not computed yet.` : `This result has no row ${row}.`}</p>
        )}
        {value && <Anatomy inspection={value} />}
      </div>
      {value && result && (
        <div className="row inspector-foot">
          <Button onClick={() => void copy('LaTeX', callWorker(result, 'inspector', 'latex', value.row, settings))}>
            Copy as LaTeX
          </Button>
          <Button onClick={() => void copy('Text', callWorker(result, 'inspector', 'text', value.row))}>
            Copy as text
          </Button>
        </div>
      )}
    </aside>
  );
}
