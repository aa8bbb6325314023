import { countRows } from '../../engine/jobs/estimate.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { capsOf } from '../../engine/jobs/strategy.ts';
import { plainNames } from '../../notation/spelling.ts';
import type { Note } from '../reading/notes.ts';
import { isProvenLie } from '../reading/proven-lie.ts';
import type { Reading } from '../reading/reading.ts';
import { freeLieAlgebra } from './free-algebras.ts';
import { Ideal, type HomogeneousRelation } from './ideal.ts';
import type { Rewriting } from './rewriting.ts';
import { finish } from './steps.ts';

/** What is assumed about the generators. */
export type Relations = Rewriting | { readonly kind: 'ideal'; readonly relations: readonly HomogeneousRelation[] };

export const countRowsOfDegree = (spec: JobSpec, degree: number): number =>
  Number(countRows(spec, degree) - (degree > 1 ? countRows(spec, degree - 1) : 0n));

/** The search for a degree that an ideal fills stays instant up to this many rows. */
const SEARCHED_ROWS = 130n;
const SEARCHED_DEGREE = 12;

/** A degree above which all brackets vanish, if a quick search proves one. */
function lastBracketDegree(relations: readonly HomogeneousRelation[], spec: JobSpec): number | undefined {
  const lie: JobSpec = { ...spec, basis: 'lyndon' };
  const ideal = new Ideal(freeLieAlgebra(), relations, capsOf(spec));
  for (let degree = 1; degree <= SEARCHED_DEGREE && countRows(lie, degree) <= SEARCHED_ROWS; degree++) {
    const rank = finish(ideal.part(degree)).vectors.length;
    // Each degree is spanned by brackets with the one before, so all later ones vanish too.
    if (degree > 1 && rank === countRowsOfDegree(lie, degree)) return degree - 1;
  }
  return undefined;
}

/** What the engine computes for a job modulo an ideal, and the degree at which it may stop. */
export function jobModulo(
  relations: readonly HomogeneousRelation[],
  spec: JobSpec,
): { spec: JobSpec; lastDegree?: number } {
  if (!(spec.knownLie ?? isProvenLie(spec.expression))) return { spec };
  return { spec: { ...spec, knownLie: true }, lastDegree: lastBracketDegree(relations, spec) };
}

function ruleNotes({ form, unlisted, areFree, consequences }: Rewriting, shown: readonly string[]): Note[] {
  const brackets = unlisted.map(([x, y]) => [shown[x], shown[y]] as const);
  return [
    { kind: 'rules', form },
    ...(brackets.length > 0 || form === 'table' ? [{ kind: 'unlisted', brackets, areFree } as const] : []),
    ...(consequences.count > 0 || !consequences.isComplete ? [{ kind: 'consequences', ...consequences } as const] : []),
  ];
}

export function relationNotes(
  { names, generators, formula, scalars, families = [] }: Reading,
  relations: Relations | undefined,
  keepsIndices: boolean,
): Note[] {
  if (!relations) return [];
  const shown = plainNames(names);
  const notes: Note[] = relations.kind === 'rules' ? ruleNotes(relations, shown) : [{ kind: 'ideal', keepsIndices }];
  if (families.length > 0) return [...notes, { kind: 'families', families }];
  const further = shown.filter((_, number) => !plainNames(formula.generators).includes(generators[number].plain));
  const furtherScalars = plainNames(scalars).filter((name) => !plainNames(formula.scalars).includes(name));
  if (further.length > 0) notes.push({ kind: 'only-in-relations', role: 'generator', names: further });
  if (furtherScalars.length > 0) notes.push({ kind: 'only-in-relations', role: 'scalar', names: furtherScalars });
  return notes;
}
