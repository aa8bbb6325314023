import { countText, durationText } from '../../basics/english.ts';
import { rowsTitle } from '../../page/fields/basis-field.tsx';
import type { ViewProps } from '../../page/state/job.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Figures } from './figures.tsx';

/** Many generators make more multi-degrees than a page can list. */
const MOST_MULTI_DEGREES = 500;

export default function Statistics({ result }: ViewProps) {
  const { value, result: about } = useWorkerQuery('statistics', 'figures', []);
  if (!value || !about) return null;
  const { denominator, times, byMultiDegree } = value;
  const size = rowsTitle(result.basis);
  const cut = byMultiDegree.length > MOST_MULTI_DEGREES ? `, the first ${MOST_MULTI_DEGREES}` : '';
  return (
    <section className="statistics" aria-label="Statistics">
      {denominator && <p className="denominator">Least common denominator: {denominator}</p>}
      <Figures
        caption="By degree"
        headings={['Degree', size, 'Non-zero', `Σ ${size.toLowerCase()}`, 'Σ non-zero']}
        rows={result.degrees.map(({ degree, rows, nonZero, cumulative }) =>
          [degree, rows, nonZero, cumulative.rows, cumulative.nonZero].map(countText),
        )}
      />
      <Figures
        caption={`Degree ${about.doneDegree} by multi-degree${cut}`}
        headings={[`(${about.names.map(({ plain }) => plain).join(',')})`, size, 'Non-zero']}
        rows={byMultiDegree
          .slice(0, MOST_MULTI_DEGREES)
          .map(({ multiDegree, rows, nonZero }) => [`(${multiDegree.join(',')})`, countText(rows), countText(nonZero)])}
      />
      <Figures
        caption="Timings"
        headings={['Stage', 'Time']}
        rows={[
          ['Basis', durationText(times.basis)],
          ['Words', durationText(times.words)],
          ['Coordinates', durationText(times.coordinates)],
        ]}
      />
    </section>
  );
}
