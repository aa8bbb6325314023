import { keyOf, multiDegreeOf } from '../../algebra/multi-degree.ts';
import { foliageOf } from '../../algebra/word.ts';
import type { Estimate, JobSpec } from '../../engine/jobs/job-spec.ts';
import { capsOf } from '../../engine/jobs/strategy.ts';
import type { HomogeneousRelation } from './ideal.ts';
import { countRowsOfDegree } from './relations.ts';

type Cost = Omit<Estimate, 'rows'>;

/** For each entry of a block's matrix. Elimination is in the Lyndon basis, and others are less sparse in it. */
function entryCost({ basis }: JobSpec): Cost {
  if (basis === 'words') return { seconds: 8e-8, bytes: 1 };
  if (basis === 'lyndon') return { seconds: 1e-7, bytes: 4 };
  return { seconds: basis === 'right-normed' ? 4e-6 : 5e-7, bytes: 20 };
}

/** A relation of several terms fills the blocks in, and its numbers grow. */
const SEVERAL_TERMS: Cost = { seconds: 25, bytes: 3 };
const LISTED_ROW_BYTES = 1000;

function idealCost(relations: readonly HomogeneousRelation[], spec: JobSpec, degree: number): Cost {
  const rows = countRowsOfDegree(spec, degree);
  const joinsBlocks = relations.some(({ terms }) => {
    const blocks = terms.map(({ element }) => keyOf(multiDegreeOf(foliageOf(element), spec.generators.length)));
    return new Set(blocks).size > 1;
  });
  // The degree in each uncapped generator but one spreads over about sqrt(degree) values.
  const spreading = Math.max(0, capsOf(spec).filter((cap) => cap >= degree).length - 1);
  const blockRows = joinsBlocks ? rows : Math.max(1, rows / Math.sqrt(degree) ** spreading);
  const factors = relations.some(({ terms }) => terms.length > 1) ? SEVERAL_TERMS : { seconds: 1, bytes: 1 };
  const { seconds, bytes } = entryCost(spec);
  return { seconds: seconds * factors.seconds * rows * blockRows, bytes: bytes * factors.bytes * rows * blockRows };
}

/** Adds the rough cost of an ideal to that of the free series. `rows` is then an upper bound. */
export function estimateWithIdeal(
  free: Estimate,
  relations: readonly HomogeneousRelation[],
  spec: JobSpec,
  degree: number,
): Estimate {
  const { seconds, bytes } = idealCost(relations, spec, degree);
  return { ...free, seconds: free.seconds + seconds, bytes: free.bytes + bytes + LISTED_ROW_BYTES * free.rows };
}
