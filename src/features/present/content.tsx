import { lazy, type ComponentType } from 'react';
import { Alert } from '../../page/controls.tsx';
import { BASIS_OPTIONS } from '../../page/fields/basis-field.tsx';
import { faultOf, LongJobPrompt } from '../../page/fields/problems.tsx';
import { OnDemand } from '../../page/on-demand.tsx';
import { useDisplayStyle } from '../../page/state/display.ts';
import { useJob, useResult, type ViewProps } from '../../page/state/job.ts';
import { useSettings } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Scripted } from '../../page/tex.tsx';
import type { Result } from '../../threads/protocol.ts';
import { Where } from '../formula/terms.tsx';
import { useSwipe } from './actions.ts';
import { keepFocus } from './controls.tsx';
import { SlideBody, SlideHeading } from './slide.tsx';
import { next, previous } from './stepping.ts';

export interface StageProps {
  /** The view that is open, unless that is the formula. */
  readonly View?: ComponentType<ViewProps>;
}

const Conditions = lazy(() => import('../verdict/verdict.tsx'));

function captionOf({ basis, hasBasisRows, isEvaluated }: Result): string {
  if (isEvaluated) return '';
  if (basis === 'words') return 'Coefficients of words, not of brackets';
  return hasBasisRows ? `${BASIS_OPTIONS.find(({ value }) => value === basis)?.label ?? ''} basis` : '';
}

export function Content({ View, title }: StageProps & { readonly title?: string }) {
  const { present = 0, N, colour } = useSettings();
  const current = useResult();
  const style = useDisplayStyle(current);
  const {
    value: slide,
    result,
    diagnostic,
  } = useWorkerQuery('present', 'slide', [View ? N : Math.min(present, N), colour, style]);
  const fault = useJob(faultOf) ?? diagnostic;
  const swipe = useSwipe(next, previous);
  // Under a new title, the last slide's result would be a false one.
  const isOwn = useJob(({ ticket }) => title === undefined || result?.ticket === ticket);
  const shown = slide && result && isOwn ? { slide, result } : undefined;
  const verdict = present > N && result?.verdict?.conditions.length ? result.verdict : undefined;
  const saysItself = !View && slide?.sum && style.latex_left === 'expression';

  return (
    // A clicked term must not take the focus, or the arrow keys would move between terms.
    <div className="slide" {...(View ? {} : { ...swipe, onMouseDown: keepFocus })}>
      <div className="slide-top">
        {title && <h2 className="slide-title">{title}</h2>}
        {shown && !saysItself && <SlideHeading latex={shown.slide.heading} />}
        <p className="slide-caption">{shown && captionOf(shown.result)}</p>
      </div>
      {View && (
        <div className="slide-view slide-scroll">
          <OnDemand>{shown && <View result={shown.result} />}</OnDemand>
        </div>
      )}
      {!View && shown && verdict && (
        <div className="slide-scroll">
          <OnDemand>
            <Conditions result={shown.result} verdict={verdict} />
          </OnDemand>
        </div>
      )}
      {!View && shown && !verdict && <SlideBody {...shown} />}
      {shown && (View ?? verdict) && <Where result={shown.result} />}
      {shown?.slide.verdict && !verdict && (
        <p className="slide-verdict">
          <Scripted text={shown.slide.verdict} />
        </p>
      )}
      {fault && <Alert>{fault.message}</Alert>}
      <LongJobPrompt />
    </div>
  );
}
