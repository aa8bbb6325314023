import { useRef } from 'react';
import { equalsSignLatex } from '../../formats/labels.ts';
import { Button, numberOptions, Select } from '../../page/controls.tsx';
import { setSettings, useSettings } from '../../page/state/settings.ts';
import { useViewSteps } from '../../page/state/steps.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { MAX_DERIVATION_DEGREE } from '../../settings/keys/view.ts';
import { ColourSwitch } from '../inspector/inspector-dock.tsx';
import { PassageView } from './passage-view.tsx';
import './derivation.css';

const DEGREES = numberOptions(MAX_DERIVATION_DEGREE);

const showStep = (step: number): void => setSettings({ derivation_step: step });

export default function DerivationView() {
  const { derivation_step: wanted, derivation_degree: degree, colour } = useSettings();
  const { value: page, result, diagnostic, pending } = useWorkerQuery('derivation', 'page', [wanted, degree, colour]);
  const stepsRef = useRef<HTMLOListElement>(null);
  useViewSteps(page?.step, page?.titles.length ?? 0, showStep);
  if (diagnostic) return <p className="notice error">{diagnostic.message}</p>;
  if (!page) return <div aria-busy />;

  const { titles, step, passages, notes } = page;
  const goOn = (): void => {
    showStep(step + 1);
    stepsRef.current?.querySelectorAll('button')[step].focus({ preventScroll: true });
    stepsRef.current?.scrollIntoView({ block: 'start' });
  };
  return (
    <div className="derivation" aria-busy={pending}>
      <ol className="derivation-steps" aria-label="Steps" ref={stepsRef}>
        {titles.map((title, place) => (
          <li key={place}>
            <Button
              tone={place + 1 === step ? 'primary' : 'quiet'}
              aria-current={place + 1 === step && 'step'}
              onClick={() => showStep(place + 1)}
            >
              {place + 1}. {title}
            </Button>
          </li>
        ))}
      </ol>
      {notes.length > 0 && <p className="muted">{notes.join(' ')}</p>}
      <section className="derivation-step" aria-label={titles[step - 1]}>
        <h2 className="visually-hidden">{titles[step - 1]}</h2>
        {passages.map((passage, place) => (
          <PassageView key={place} passage={passage} relation={result ? equalsSignLatex(result) : '='} />
        ))}
      </section>
      <div className="row derivation-foot">
        {!result?.closedForm?.stepCount && (
          <Select
            label="Derive up to degree"
            options={DEGREES}
            value={`${degree}`}
            onChange={(text) => setSettings({ derivation_degree: Number(text) })}
          />
        )}
        <ColourSwitch />
        {step < titles.length && <Button onClick={goOn}>Next: {titles[step]}</Button>}
      </div>
    </div>
  );
}
