import { equalsSignLatex } from '../../formats/labels.ts';
import type { ViewProps } from '../../page/state/job.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import { DegreeLine } from './degree-line.tsx';
import { PastCaps, Where } from './terms.tsx';
import './formula.css';

/** It stands in for degree 1, whose rows are factors and no sum. */
function ProductLine() {
  const { value = '' } = useWorkerQuery('formula', 'product', []);
  return (
    <div className="formula product" role="group" aria-label="Product">
      <Tex latex={value} />
    </div>
  );
}

export function FormulaView({ result }: ViewProps) {
  const factored = result.product;
  const degrees = result.degrees.filter(({ degree }) => !factored || degree > 1);
  const shown = degrees.filter(({ nonZero }) => nonZero > 0);
  const vanishing = degrees.filter(({ nonZero }) => nonZero === 0).map(({ degree }) => degree);
  if (shown.length === 0 && !factored) {
    return (
      <>
        <p className="formula">
          <Tex latex={`${result.label.latex} ${equalsSignLatex(result)} 0`} />
          <PastCaps result={result} degree={result.doneDegree} />{' '}
          <span className="muted">through degree {result.doneDegree}</span>
        </p>
        <Where result={result} />
      </>
    );
  }
  return (
    <>
      {factored && <ProductLine />}
      {result.formula.right && (
        <p className="muted">The difference, left minus right{result.formula.impliedLog && ', of the logarithms'}:</p>
      )}
      <div className="formula degrees">
        {shown.map((summary) => (
          <DegreeLine key={summary.degree} result={result} summary={summary} />
        ))}
      </div>
      <Where result={result} />
      {vanishing.length > 0 && (
        <p className="muted">
          No terms of degree {vanishing.join(', ')}
          {result.caps && ' within the cap'}.
        </p>
      )}
    </>
  );
}
