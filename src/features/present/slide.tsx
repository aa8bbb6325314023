import { useLayoutEffect, useRef, useState } from 'react';
import { termCount } from '../../algebra/counts.ts';
import { greatest } from '../../algebra/scalars/integer.ts';
import { countOf, countText } from '../../basics/english.ts';
import { Tex } from '../../page/tex.tsx';
import type { Result } from '../../threads/protocol.ts';
import { RunningEquation } from '../formula/running-equation.tsx';
import { ClosedForm, PartLabel, PastCaps, TermView, Where } from '../formula/terms.tsx';
import { chooseFit, sizesFor, type Fit } from './fit.ts';
import type { Slide } from './worker.ts';

/** In per cent of the full size. A heading may take a second line before it gets smaller than the first of these. */
const [SMALLEST_ON_ONE_LINE, SMALLEST] = [70, 35];
const MOST_OF_SCREEN = 0.2;

function fitHeading(heading: HTMLElement, formula: HTMLElement): void {
  const resize = (percent: number): void => void (formula.style.fontSize = `${percent}%`);
  const fitsIn = (height: () => number) => (percent: number) => {
    resize(percent);
    return heading.offsetHeight <= height() && heading.scrollWidth <= heading.clientWidth;
  };
  const isOneLine = fitsIn(() => 2.2 * parseFloat(getComputedStyle(formula).fontSize));
  const isLow = fitsIn(() => MOST_OF_SCREEN * innerHeight);
  resize(
    isOneLine(SMALLEST_ON_ONE_LINE)
      ? greatest(SMALLEST_ON_ONE_LINE, 100, isOneLine)
      : greatest(SMALLEST, SMALLEST_ON_ONE_LINE, isLow),
  );
}

export function SlideHeading({ latex }: { readonly latex: string }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const formula = ref.current;
    const refit = (): void => {
      if (formula?.parentElement) fitHeading(formula.parentElement, formula);
    };
    refit();
    addEventListener('resize', refit);
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      removeEventListener('resize', refit);
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, [latex]);
  return (
    <div className="slide-heading" role="group" aria-label="Heading">
      <div ref={ref} className="breakable">
        <Tex latex={latex} />
      </div>
    </div>
  );
}

/** Tries layouts on the elements themselves, since only the browser knows where lines break. */
function fitInto(frame: HTMLElement, sheet: HTMLElement): Fit {
  const lines = [...sheet.querySelectorAll<HTMLElement>('.degree')];
  const terms = [...(lines.at(-1)?.querySelectorAll<HTMLElement>('.term') ?? [])];
  const fits = (fit: Fit): boolean => {
    sheet.style.fontSize = `${fit.size}px`;
    lines.forEach((line, place) => (line.hidden = place < fit.firstLine));
    terms.forEach((term, place) => (term.hidden = place >= fit.terms));
    return sheet.offsetHeight <= frame.clientHeight;
  };
  const fit = chooseFit(lines.length, terms.length, sizesFor(innerWidth, innerHeight), fits);
  fits(fit);
  return fit;
}

function omissionText({ lines }: Slide, { degrees, product }: Result, { firstLine, terms }: Fit): string {
  const [first, last] = [lines.at(firstLine), lines.at(-1)];
  if (!first || !last) return '';
  if (terms < last.nonZero) {
    return `${countText(last.nonZero - terms)} of the ${countOf(last.nonZero, 'term')} of degree ${last.degree} not shown`;
  }
  const inHeading = product ? 1 : -1;
  const earlier = degrees.filter(({ degree }) => degree > inHeading && degree < first.degree);
  const count = termCount(earlier);
  return count === 0 ? '' : `${countOf(count, 'term')} below degree ${first.degree} not shown`;
}

/** Gives one equation the largest type that fits, and says whether a hall can read that. */
function fitWhole(frame: HTMLElement, sheet: HTMLElement): boolean {
  const { largest, smallest } = sizesFor(innerWidth, innerHeight);
  const fits = (size: number): boolean => {
    sheet.style.fontSize = `${size}px`;
    return sheet.offsetHeight <= frame.clientHeight;
  };
  return fits(greatest(smallest, Math.round(EQUATION_SHARE * largest), fits));
}

/** An equation starts smaller than a list does, so that it need not shrink with each step. */
const EQUATION_SHARE = 0.7;

function Lines({ slide, result }: { readonly slide: Slide; readonly result: Result }) {
  return slide.lines.map(({ degree, label, nonZero, terms }) => (
    <div key={degree} className="degree" role="group" aria-label={`Degree ${degree}`}>
      <span className="degree-label">
        <PartLabel result={result} label={label} />
      </span>
      <div className="terms">
        {terms.map((term) => (
          <TermView key={term.row} term={term} />
        ))}
        {terms.length === 0 && <Tex latex={nonZero === 0 ? '0' : '\\cdots'} />}
        <PastCaps result={result} degree={degree} />
      </div>
    </div>
  ));
}

/** The revealed degrees, as large as the screen allows. An equation that does not fit gives way to the list. */
export function SlideBody({ slide, result }: { readonly slide: Slide; readonly result: Result }) {
  const frameRef = useRef<HTMLDivElement>(null);
  const sheetRef = useRef<HTMLDivElement>(null);
  const [omission, setOmission] = useState('');
  const [tooLong, setTooLong] = useState<Slide>();
  const sum = tooLong === slide ? undefined : slide.sum;

  useLayoutEffect(() => {
    const [frame, sheet] = [frameRef.current, sheetRef.current];
    if (!frame || !sheet) return;
    const refit = (): void => {
      if (sum && !fitWhole(frame, sheet)) setTooLong(slide);
      setOmission(sum ? '' : omissionText(slide, result, fitInto(frame, sheet)));
    };
    // An observer reports once at its start, before the slide is painted.
    const observer = new ResizeObserver(refit);
    observer.observe(frame);
    // The relations come a moment later.
    const arrivals = new MutationObserver(refit);
    arrivals.observe(sheet, { childList: true });
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      observer.disconnect();
      arrivals.disconnect();
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, [slide, sum, result]);

  return (
    <div className="slide-body">
      <div className="slide-frame" ref={frameRef}>
        <div className={sum ? 'formula running' : 'formula degrees'} ref={sheetRef}>
          <ClosedForm result={result} />
          {sum ? <RunningEquation equation={sum} /> : <Lines slide={slide} result={result} />}
          <Where result={result} />
        </div>
      </div>
      <p className="slide-omission">{omission}</p>
    </div>
  );
}
