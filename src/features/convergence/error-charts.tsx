import * as Plot from '@observablehq/plot';
import { degreeAxis, lines, logAxis, type Line } from '../charts/axes.ts';
import { Chart } from '../charts/chart.tsx';
import { curveName, degreeText, numberText, stepText } from './wording.ts';
import type { ByDegree, Curve } from './worker.ts';

/** An error below rounding, or of zero, is drawn on the line of rounding. */
const heightOf = (error: number, rounding: number): number => Math.log10(Math.max(error, rounding));

const heights = (all: readonly Line[]): number[] => all.flatMap(({ points }) => points.map(([, y]) => y));

/** The exponential of a diverging series reaches 1e300, which would flatten the rest of the plot. */
const DECADES_ABOVE_ROUNDING = 30;

/** `dy` puts the name above or below the line. */
function levelLine(y: number, name: string, dy: number): Plot.Markish {
  return [
    Plot.ruleY([{ y }], { y: 'y', stroke: 'var(--muted)', strokeDasharray: '4 4' }),
    Plot.text([{ y }], { y: 'y', text: () => name, frameAnchor: 'left', dx: 4, dy, fill: 'var(--muted)' }),
  ];
}

export function ErrorByDegree({ value }: { readonly value: ByDegree }) {
  const { points, rounding, scale } = value;
  const floor = Math.log10(rounding);
  const ceiling = Math.ceil(floor) + DECADES_ABOVE_ROUNDING;
  const height = (size: number): number => Math.min(heightOf(size, rounding), ceiling);
  const terms = points.filter(({ term }) => term >= rounding);
  const all: Line[] = [
    { name: `Error at scale ${scale}`, points: points.map(({ degree, error }) => [degree, height(error)]) },
    { name: 'Size of the term', points: terms.map(({ degree, term }) => [degree, height(term)]) },
  ];
  const levels = [
    levelLine(floor, 'rounding', -9),
    heights(all).includes(ceiling) ? levelLine(ceiling, 'or more', 9) : null,
  ];
  return (
    <Chart
      title="Error by degree"
      description={degreeText(value)}
      headings={['Degree', 'Error', 'Size of the term']}
      rows={points.map(({ degree, error, term }) => [`${degree}`, numberText(error), numberText(term)])}
      data={value}
      draw={(width) => ({
        ...lines(all, width, levels),
        x: degreeAxis(1, points.length, width),
        // The axis stays still while the slider moves, unless the values leave it.
        y: logAxis('Frobenius norm', [-15, 3, floor, ...heights(all)]),
      })}
    />
  );
}

export function ErrorByStep({ curves }: { readonly curves: readonly Curve[] }) {
  const steps = curves[0].points;
  const all = curves.map((curve): Line => ({
    name: curveName(curve),
    points: curve.points.map(({ step, error, rounding }) => [Math.log10(step), heightOf(error, rounding)]),
  }));
  return (
    <Chart
      title="Error by step size"
      description={stepText(curves)}
      headings={['h', ...curves.map(curveName)]}
      rows={steps.map(({ step }, place) => [step, ...curves.map(({ points }) => points[place].error)].map(numberText))}
      data={curves}
      draw={(width) => ({
        ...lines(all, width),
        x: {
          ...logAxis(
            'Step size h',
            steps.map(({ step }) => Math.log10(step)),
          ),
          inset: 8,
        },
        y: logAxis('Error, down to rounding', heights(all)),
      })}
    />
  );
}
