import { difference, scalar } from '../../algebra/expression/builders.ts';
import type { Series } from '../../algebra/series.ts';
import { countRows } from '../../engine/jobs/estimate.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { capsOf } from '../../engine/jobs/strategy.ts';
import { plainNames } from '../../notation/spelling.ts';
import type { Note } from '../reading/notes.ts';
import { isProvenLie } from '../reading/proven-lie.ts';
import type { Reading } from '../reading/reading.ts';
import { freeLieAlgebra, Ideal, IdealReduction, type HomogeneousRelation } from './ideal.ts';
import { finish, type Reduction } from './reduction.ts';
import { nilpotencyClass, TableReduction, type BracketTable, type TableRelations } from './table.ts';

/** What is assumed about the generators, as plain data. */
export type Relations = TableRelations | { readonly kind: 'ideal'; readonly relations: readonly HomogeneousRelation[] };

export const countRowsOfDegree = (spec: JobSpec, degree: number): number =>
  Number(countRows(spec, degree) - (degree > 1 ? countRows(spec, degree - 1) : 0n));

/** The search for a degree that an ideal fills stays instant up to this many rows. */
const SEARCHED_ROWS = 130n;
const SEARCHED_DEGREE = 12;

/** A degree above which all brackets vanish, if a quick search proves one. */
function lastBracketDegree(relations: Relations, spec: JobSpec): number | undefined {
  if (relations.kind === 'table') return nilpotencyClass(relations.table, relations.generators);
  const lie: JobSpec = { ...spec, basis: 'lyndon' };
  const ideal = new Ideal(freeLieAlgebra(), relations.relations, capsOf(spec));
  for (let degree = 1; degree <= SEARCHED_DEGREE && countRows(lie, degree) <= SEARCHED_ROWS; degree++) {
    const rank = finish(ideal.part(degree)).vectors.length;
    // Each degree is spanned by brackets with the one before, so all later ones vanish too.
    if (degree > 1 && rank === countRowsOfDegree(lie, degree)) return degree - 1;
  }
  return undefined;
}

/** The constant term and the table's further generators stay out of the job, and the quickest basis serves. */
function forTable(spec: JobSpec, { generators, constant }: TableRelations): JobSpec {
  const pick = <T>(all: readonly T[]): T[] => generators.map((number) => all[number]);
  const expression = constant.length > 0 ? difference(spec.expression, scalar(constant)) : spec.expression;
  return {
    ...spec,
    expression,
    basis: 'lyndon',
    generators: pick(spec.generators),
    caps: spec.caps && pick(spec.caps),
  };
}

/** What the engine computes for a job under relations, and the degree at which it may stop. */
export function jobUnder(relations: Relations, job: JobSpec): { spec: JobSpec; lastDegree?: number } {
  const spec = relations.kind === 'table' ? forTable(job, relations) : job;
  if (!(spec.knownLie ?? isProvenLie(spec.expression))) return { spec };
  return { spec: { ...spec, knownLie: true }, lastDegree: lastBracketDegree(relations, spec) };
}

export function reductionFor(relations: Relations, spec: JobSpec, freeBasis: Series['basis']): Reduction {
  if (relations.kind === 'table') return new TableReduction(relations, freeBasis);
  return new IdealReduction(relations.relations, spec, freeBasis);
}

function unlistedBrackets({ entries }: BracketTable, names: readonly string[]): [string, string][] {
  const isListed = (left: number, right: number): boolean =>
    entries.some((entry) => entry.left === left && entry.right === right);
  return names.flatMap((x, left) =>
    names.flatMap((y, right): [string, string][] => (right <= left || isListed(left, right) ? [] : [[x, y]])),
  );
}

export function relationNotes(
  { names, generators, formula, scalars }: Reading,
  relations: Relations | undefined,
  keepsIndices: boolean,
): Note[] {
  if (!relations) return [];
  const shown = plainNames(names);
  const notes: Note[] =
    relations.kind === 'table'
      ? [{ kind: 'table' }, { kind: 'unlisted', brackets: unlistedBrackets(relations.table, shown) }]
      : [{ kind: 'ideal', keepsIndices }];
  const further = shown.filter((_, number) => !plainNames(formula.generators).includes(generators[number].plain));
  const furtherScalars = plainNames(scalars).filter((name) => !plainNames(formula.scalars).includes(name));
  if (further.length > 0) notes.push({ kind: 'only-in-relations', role: 'generator', names: further });
  if (furtherScalars.length > 0) notes.push({ kind: 'only-in-relations', role: 'scalar', names: furtherScalars });
  return notes;
}
