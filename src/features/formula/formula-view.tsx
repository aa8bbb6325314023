import type { Expression } from '../../algebra/expression/tree.ts';
import { wholeLeft } from '../../formats/labels.ts';
import type { DisplayStyle } from '../../formats/latex/terms.ts';
import { Button, Segmented } from '../../page/controls.tsx';
import { fitsOneEquation, useDisplayStyle, usualLeft } from '../../page/state/display.ts';
import type { ViewProps } from '../../page/state/job.ts';
import { setSettings, setSettingTexts, useSetting } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Prose, Tex } from '../../page/tex.tsx';
import type { Result } from '../../threads/protocol.ts';
import { DegreeLine } from './degree-line.tsx';
import { RunningEquation } from './running-equation.tsx';
import { ClosedForm, Where } from './terms.tsx';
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

function OneEquation({ style }: { readonly style: DisplayStyle }) {
  const { value, diagnostic } = useWorkerQuery('formula', 'equation', [style]);
  return (
    <div className="formula running" role="group" aria-label="Equation">
      {value && <RunningEquation equation={value} paced />}
      {diagnostic && <p className="notice error">{diagnostic.message}</p>}
    </div>
  );
}

/** Whether the expression is log(e^X e^Y), whatever its two letters are. */
function isClassical({ formula, product, generators }: Result): boolean {
  const { expression, right } = formula;
  if (right || product || expression.kind !== 'log' || expression.argument.kind !== 'product') return false;
  const isPlain = (factor: Expression): boolean => factor.kind === 'exp' && factor.argument.kind === 'generator';
  return (
    generators.length === 2 && expression.argument.factors.length === 2 && expression.argument.factors.every(isPlain)
  );
}

function Caption({ result }: ViewProps) {
  if (!isClassical(result) || result.basis === 'words') return null;
  const [x, y] = result.names.map(({ latex }) => latex);
  const text = `The Baker-Campbell-Hausdorff formula: a product of exponentials as one exponential, in commutators $[${x},${y}] = ${x} ${y} - ${y} ${x}$.`;
  return <Prose text={text} />;
}

function LayoutSwitch({ result, isList }: ViewProps & { readonly isList: boolean }) {
  const left = isList ? wholeLeft(result) : 'degrees';
  return (
    <Button tone="quiet" onClick={() => setSettingTexts({ latex_left: left === usualLeft(result) ? undefined : left })}>
      {isList ? 'As one equation' : 'List by degree'}
    </Button>
  );
}

const UNLISTED = [
  { value: 'zero', label: 'Are zero' },
  { value: 'free', label: 'Stay free' },
] as const;

/** The choice that a table with gaps leaves. */
function UnlistedSwitch({ result }: ViewProps) {
  const unlisted = useSetting('unlisted');
  if (!result.notes.some((note) => note.kind === 'unlisted' && note.brackets.length > 0)) return null;
  return (
    <Segmented
      label="Brackets that are not listed"
      options={UNLISTED}
      value={unlisted}
      onChange={(value) => setSettings({ unlisted: value })}
    />
  );
}

export function FormulaView({ result }: ViewProps) {
  const style = useDisplayStyle(result);
  const factored = result.product;
  const degrees = result.degrees.filter(({ degree }) => !factored || degree > 1);
  const shown = degrees.filter(({ nonZero }) => nonZero > 0);
  const vanishing = degrees.filter(({ nonZero }) => nonZero === 0).map(({ degree }) => degree);
  const isList = style.latex_left === 'degrees';
  const which =
    shown.length === 0 && !factored ? `through degree ${result.doneDegree}` : `of degree ${vanishing.join(', ')}`;

  return (
    <>
      {factored && <ProductLine />}
      {result.formula.right && (
        <p className="muted">
          The difference{result.verdict?.passage && ` in equation ${result.verdict.passage.shown}`}, left minus right
          {result.formula.impliedLog && ', of the logarithms'}:
        </p>
      )}
      <ClosedForm result={result} />
      {isList ? (
        <div className="formula degrees">
          {shown.map((summary) => (
            <DegreeLine key={summary.degree} result={result} summary={summary} style={style} />
          ))}
        </div>
      ) : (
        <OneEquation style={style} />
      )}
      <Where result={result} />
      <UnlistedSwitch result={result} />
      <div className="row formula-caption">
        <p className="muted">
          <Caption result={result} />{' '}
          {vanishing.length > 0 && `No terms ${which}${result.caps ? ' within the cap' : ''}.`}
        </p>
        {fitsOneEquation(result) && (shown.length > 0 || isList) && <LayoutSwitch result={result} isList={isList} />}
      </div>
    </>
  );
}
