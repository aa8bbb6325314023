import { termCount } from '../../algebra/counts.ts';
import { countOf, countText } from '../../basics/english.ts';
import { Segmented } from '../../page/controls.tsx';
import { rowsTitle } from '../../page/fields/basis-field.tsx';
import { Fault } from '../../page/fields/problems.tsx';
import type { ViewProps } from '../../page/state/job.ts';
import { setSettings, useSetting } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import type { Result } from '../../threads/protocol.ts';
import { CompareBases } from '../compare/compare-bases.tsx';
import { degreeAxis, lines, logAxis, sizeText, type Line } from './axes.ts';
import { Chart } from './chart.tsx';
import { MultiDegreeMap } from './multi-degree-map.tsx';
import type { Sizes } from './worker.ts';

const againstDegree = (label: string, all: readonly Line[], result: Result) => (width: number) => ({
  ...lines(all, width),
  x: degreeAxis(result.degrees.at(0)?.degree ?? 1, result.doneDegree, width),
  y: logAxis(
    label,
    all.flatMap(({ points }) => points.map(([, y]) => y)),
  ),
});

function CountChart({ result }: { readonly result: Result }) {
  const { degrees } = result;
  const line = (name: string, key: 'rows' | 'nonZero'): Line => ({
    name,
    points: degrees.map((count) => [count.degree, Math.log10(count[key])]),
  });
  const nonZero = termCount(degrees);
  const isCompact = result.basis === 'compact';
  const counted = isCompact
    ? `The compact form has ${countOf(nonZero, 'term')} up to degree ${result.doneDegree}.`
    : `${countText(nonZero)} of the ${countText(result.dimension)} coefficients up to degree ${result.doneDegree} are not zero.`;
  return (
    <Chart
      title="Terms by degree"
      description={`${counted}${degrees.some((count) => count.nonZero === 0) ? ' A degree without terms has no point.' : ''}`}
      headings={['Degree', rowsTitle(result.basis), 'Non-zero']}
      rows={degrees.map((count) => [count.degree, count.rows, count.nonZero].map(countText))}
      data={result}
      draw={againstDegree(
        'Count',
        [...(isCompact ? [] : [line('Dimension', 'rows')]), line('Non-zero terms', 'nonZero')],
        result,
      )}
    />
  );
}

function sizesText(sizes: readonly Sizes[], symbolic: boolean): string {
  const last = sizes.at(-1);
  if (!last) return 'All coefficients are zero.';
  const range = `In degree ${last.degree} the non-zero coefficients range from ${sizeText(last.smallest)} to ${sizeText(last.largest)} in size.`;
  return symbolic ? `${range} With symbols, the size is the Euclidean norm of a coefficient's numbers.` : range;
}

const MEASURES = [
  ['Largest', 'largest'],
  ['Geometric mean', 'mean'],
  ['Smallest', 'smallest'],
] as const;

function SizeChart({ result, sizes }: { readonly result: Result; readonly sizes: readonly Sizes[] }) {
  const all = MEASURES.map(([name, key]): Line => ({ name, points: sizes.map((size) => [size.degree, size[key]]) }));
  return (
    <Chart
      title="Size of the coefficients"
      description={sizesText(sizes, result.symbolic)}
      headings={['Degree', ...MEASURES.map(([name]) => name)]}
      rows={sizes.map((size) => [`${size.degree}`, ...MEASURES.map(([, key]) => sizeText(size[key]))])}
      data={sizes}
      draw={againstDegree('Size', all, result)}
    />
  );
}

const SUBJECTS = [
  { value: 'series', label: 'This series' },
  { value: 'bases', label: 'Compare bases' },
] as const;

function SeriesCharts({ result }: ViewProps) {
  const [wantedAcross, wantedUp] = [useSetting('map_across') - 1, useSetting('map_up') - 1];
  const count = result.names.length;
  const across = wantedAcross < count ? wantedAcross : 0;
  const up = wantedUp < count && wantedUp !== across ? wantedUp : Number(across === 0);
  const { value, result: surveyed, pending, diagnostic } = useWorkerQuery('charts', 'figures', [across, up]);
  return (
    <div className="charts" aria-busy={pending}>
      <CountChart result={result} />
      {diagnostic && <Fault diagnostic={diagnostic} />}
      {value && surveyed ? (
        <>
          <SizeChart result={surveyed} sizes={value.sizes} />
          {value.cells.length > 0 && <MultiDegreeMap result={surveyed} {...value} />}
        </>
      ) : (
        pending && <p className="muted">Reading the coefficients…</p>
      )}
    </div>
  );
}

export default function ChartsView({ result }: ViewProps) {
  const degree = useSetting('compare_degree');
  const lastWithTerms = result.degrees.findLast(({ degree, nonZero }) => degree > 0 && nonZero > 0)?.degree ?? 1;
  return (
    <div className="stacked">
      <Segmented
        label="Show"
        options={SUBJECTS}
        value={degree === undefined ? 'series' : 'bases'}
        onChange={(subject) => setSettings({ compare_degree: subject === 'bases' ? lastWithTerms : undefined })}
      />
      {degree === undefined ? <SeriesCharts result={result} /> : <CompareBases result={result} degree={degree} />}
    </div>
  );
}
