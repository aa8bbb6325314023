import { difference, generator, identity, scalar, sumOf, term } from '../../algebra/expression/builders.ts';
import { constantTerm, degreeBound } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { denominatorOf, type Polynomial } from '../../algebra/scalars/polynomial.ts';
import { nonZeroDegrees, nonZeroRows, type Series } from '../../algebra/series.ts';
import { foliageOf } from '../../algebra/word.ts';
import { countRows } from '../../engine/jobs/estimate.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { listText } from '../../basics/english.ts';
import { InputError, type Span } from '../../basics/input-error.ts';
import { expressionText } from '../../notation/printer.ts';
import { plainNames } from '../../notation/spelling.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Assumed } from '../../syntax/read.ts';
import type { Reading } from '../reading/reading.ts';
import { significant, type Samples } from '../reading/rounding.ts';
import type { HomogeneousRelation } from './ideal.ts';
import type { Relations } from './relations.ts';
import { addScaled, isZeroValue, jacobiSums, type TableEntry, type TableRelations, type Value } from './table.ts';

/** What one relation can serve as. [A,B]=0 is both; one that always holds is neither and has no fault. */
interface RelationUses {
  readonly entry?: TableEntry;
  readonly homogeneous?: HomogeneousRelation;
  /** The rest of a sentence about the relation, on why it is not homogeneous. */
  readonly fault?: string;
}

/** A relation is expanded while the settings are read, so it must be small. */
const MOST_WORDS = 50_000n;
const HIGHEST_DEGREE = 40;

function asEntry(series: Series, constant: Polynomial): TableEntry | undefined {
  const [bracket, ...others] = nonZeroDegrees(series).flatMap((n) => (n > 1 ? [...nonZeroRows(series, n)] : []));
  if (others.length > 0 || series.maxDegree < 2 || series.nonZeroCount(2) !== 1) return undefined;
  const factor = P.invert(P.negate(series.coefficient(bracket)));
  if (!factor) return undefined;
  const value = [...new Array<Polynomial>(series.generatorCount).fill(P.ZERO), constant];
  for (const row of nonZeroRows(series, 1)) value[series.foliage(row)[0]] = series.coefficient(row);
  const [left, right] = series.foliage(bracket);
  return { left, right, value: value.map((coefficient) => P.multiply(factor, coefficient)) };
}

function asHomogeneous(series: Series, constant: Polynomial): Omit<RelationUses, 'entry'> {
  const degrees = nonZeroDegrees(series);
  if (constant.length > 0) return { fault: 'has a constant term' };
  if (degrees.length === 0) return {};
  if (degrees.length > 1) return { fault: `mixes the degrees ${degrees.join(', ')}` };
  if (series.symbolic) return { fault: 'has a symbol or i in a coefficient' };
  const rows = [...nonZeroRows(series, degrees[0])];
  const common = denominatorOf(rows.flatMap((row) => series.coefficient(row)));
  const terms = rows.map((row) => {
    const [{ coefficient }] = series.coefficient(row);
    return { element: series.element(row), coefficient: (coefficient.numerator * common) / coefficient.denominator };
  });
  return { homogeneous: { degree: degrees[0], terms } };
}

function classifyRelation(left: Expression, right: Expression, generators: readonly string[]): RelationUses {
  const whole = difference(left, right);
  const degree = Math.max(1, degreeBound(whole));
  if (degree === Infinity) return { fault: 'has an exponential, a logarithm or an inverse' };
  const constant = constantTerm(whole);
  const expression = difference(whole, scalar(constant));
  const spec = { expression, generators, caps: generators.map((name) => degreeBound(whole, name)) };
  if (degree > HIGHEST_DEGREE || countRows({ ...spec, basis: 'words' }, degree) > MOST_WORDS) {
    return { fault: `has degree ${degree}, which is too high` };
  }
  const series = computeSeries({ ...spec, basis: 'lyndon' }, degree);
  if (series.basis === 'words') return { fault: 'has products that are no commutators' };
  return { entry: asEntry(series, constant), ...asHomogeneous(series, constant) };
}

type Relation = RelationUses & { readonly span: Span; readonly text: string };

const SUPPORTED =
  'Relations are either homogeneous Lie relations with rational coefficients, such as [A,[A,B]]=0, ' +
  'or a table of brackets of two generators, such as [A,B]=s B or [x,p]=i hbar.';

function refusal(kind: string, message: string, span?: Span): InputError {
  return new InputError({ kind, key: 'assume', message, span });
}

function unsupported({ text, span }: Relation, why: string): InputError {
  return refusal('unsupported-relation', `The relation ${text} ${why}. ${SUPPORTED}`, span);
}

function valueText(value: Value, names: readonly string[]): string {
  const elements = [...names.map(generator), identity];
  return expressionText(
    sumOf(value.flatMap((factor, place) => (factor.length > 0 ? term(factor, elements[place]) : []))),
  );
}

const sameBracket = (a: TableEntry) => (b: TableEntry) => a.left === b.left && a.right === b.right;

function readTable(relations: readonly Relation[], generatorCount: number): Pick<TableRelations, 'table' | 'repeated'> {
  const entries: TableEntry[] = [];
  const repeated = [];
  for (const relation of relations) {
    const { entry, fault, homogeneous, span } = relation;
    if (!entry) {
      if (fault === undefined && !homogeneous) continue;
      throw unsupported(relation, 'gives no bracket of two generators, as the others do');
    }
    if (entries.some(sameBracket(entry))) repeated.push({ ...entry, span });
    else entries.push(entry);
  }
  return { table: { generatorCount, entries }, repeated };
}

/** What is zero if the table is that of a Lie algebra, each with the refusal for when it is not. */
function defectsOf({ table, repeated }: TableRelations, names: readonly string[]): [Value, () => InputError][] {
  const conflicts = repeated.map((entry): [Value, () => InputError] => {
    const { value } = table.entries.find(sameBracket(entry)) ?? entry;
    const refuse = (): InputError => {
      const values = `${valueText(value, names)} and ${valueText(entry.value, names)}`;
      const message = `The relations give [${names[entry.left]},${names[entry.right]}] two values: ${values}.`;
      return refusal('conflicting-relations', message, entry.span);
    };
    return [addScaled(value, P.negate(P.ONE), entry.value), refuse];
  });
  const jacobi = Array.from(jacobiSums(table), ({ triple, sum }): [Value, () => InputError] => {
    const [x, y, z] = triple.map((number) => names[number]);
    const refuse = (): InputError => {
      const found = `[${x},[${y},${z}]] + [${y},[${z},${x}]] + [${z},[${x},${y}]] is ${valueText(sum, names)}, not 0`;
      const message = `The bracket table breaks the Jacobi identity for ${listText([x, y, z])}: ${found}.`;
      return refusal('jacobi-fails', `${message} Brackets that it does not list count as zero.`);
    };
    return [sum, refuse];
  });
  return [...conflicts, ...jacobi];
}

/** Refuses a bracket table that contradicts itself by more than rounding. */
export function checkTable(samples: Samples<Relations | undefined>, reading: Reading): void {
  if (samples[0]?.kind !== 'table') return;
  const names = plainNames(reading.generators);
  const all = samples.flatMap((relations) => (relations?.kind === 'table' ? [defectsOf(relations, names)] : []));
  const alike = all.filter(({ length }) => length === all[0].length);
  for (const [k, [defect, refuse]] of all[0].entries()) {
    const left = defect.map((_, place) =>
      significant(
        alike.map((defects) => defects[k][0][place]),
        reading,
      ),
    );
    if (!isZeroValue(left)) throw refuse();
  }
}

function readHomogeneous(relation: Relation, reading: Reading): HomogeneousRelation[] {
  const { homogeneous, fault, text, span } = relation;
  if (fault !== undefined) throw unsupported(relation, fault);
  if (!homogeneous) return [];
  if (homogeneous.degree === 1 && reading.product) {
    const message = `The relation ${text} would merge factors of degree 1. Put it into the expression instead.`;
    throw refusal('unsupported-combination', message, span);
  }
  const foliages = homogeneous.terms.map(({ element }) => foliageOf(element));
  for (const [number, cap] of reading.caps?.entries() ?? []) {
    const degrees = new Set(foliages.map((foliage) => foliage.filter((letter) => letter === number).length));
    if (cap === Infinity || degrees.size === 1) continue;
    const name = reading.generators[number].plain;
    const message = `The terms of ${text} differ in their degree in ${name}, so a cap on ${name} has no meaning with it.`;
    throw refusal('unsupported-combination', message, span);
  }
  return [homogeneous];
}

/** Tells a bracket table from homogeneous relations, and refuses all else. */
export function readAssumptions(
  assumed: Assumed,
  reading: Reading,
  settings: Settings,
  constant: P.Polynomial,
): Relations {
  const names = plainNames(reading.generators);
  const relations = assumed.relations.map(({ left, right, span }) => ({
    ...classifyRelation(left, right, names),
    span,
    text: settings.assume.slice(span.start, span.end).trim(),
  }));
  if (relations.some(({ entry }) => entry && !isZeroValue(entry.value))) {
    const own = plainNames(reading.formula.generators);
    const generators = [...names.keys()].filter((number) => own.includes(names[number]));
    const { table, repeated } = readTable(relations, names.length);
    if (!table.entries.some(({ left, right }) => generators.includes(left) || generators.includes(right))) {
      const message = `The bracket table gives no bracket of the expression's generators, ${listText(own)}.`;
      throw refusal(
        'unrelated-table',
        `${message} Use their names, and write each bracket out: an index does not run.`,
      );
    }
    return { kind: 'table', table, repeated, generators, constant, basis: settings.basis };
  }
  const homogeneous = relations.flatMap((relation) => readHomogeneous(relation, reading));
  if (assumed.inexact) {
    const message = 'Homogeneous relations need exact coefficients, since rounding changes which rows are independent.';
    throw refusal('unsupported-relation', `${message} Use fractions.`);
  }
  return { kind: 'ideal', relations: homogeneous };
}
