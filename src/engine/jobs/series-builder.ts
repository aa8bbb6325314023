import { constantTerm } from '../../algebra/expression/shape.ts';
import { multiDegreesOf } from '../../algebra/multi-degree.ts';
import { wholeNumbers } from '../../algebra/scalars/integer.ts';
import type { BasisSeries } from '../../algebra/series.ts';
import type { RowTable } from '../bases/row-table.ts';
import { SortedHallRows } from '../bases/sorted-hall-rows.ts';
import { lieRowTable, type LieBasis } from '../bases/tables.ts';
import { WordRows } from '../bases/word-rows.ts';
import type { Block } from '../coefficients.ts';
import type { WordBlock } from '../coordinates/coordinates.ts';
import { evenDegree } from '../coordinates/even-degrees.ts';
import { PackedSeries, placed } from '../result/packed-series.ts';
import type { RowPlaces } from '../result/row-places.ts';
import { coordinatesCost, formulaSeconds } from './costs.ts';
import type { JobSpec, StageTimes } from './job-spec.ts';
import type { CostedTask, Step, Work } from './steps.ts';
import { strategyOf, type Strategy } from './strategy.ts';
import type { TaskRunner } from './tasks.ts';
import { WordSupply } from './word-supply.ts';

/** The finished degrees in one basis, from degree 0. */
interface Finished {
  readonly table: RowTable;
  readonly degrees: RowPlaces[];
}

/** The part of a degree's progress that expanding into words stands for, when there is a second stage. */
const WORDS_SHARE = 0.6;

/** Holds a job's finished degrees and knows the steps to the next. Work left unfinished changes nothing. */
export class SeriesBuilder {
  readonly times: StageTimes = { basis: 0, words: 0, coordinates: 0 };
  private readonly strategy: Strategy;
  private readonly supply: WordSupply;
  private lie: Finished | undefined;
  private words: Finished | undefined;

  constructor(spec: JobSpec, inOneGo = false) {
    this.strategy = strategyOf(spec);
    this.supply = new WordSupply(this.strategy, inOneGo);
  }

  /** The series up to `degree`, in a job that goes on to `maxDegree`. */
  *seriesTo(degree: number, maxDegree: number): Work<BasisSeries> {
    const { basis, expression, caps, mustTestLie } = this.strategy;
    // Output cannot change its basis halfway, so every degree is tested before the first is shown.
    for (let tested = 0; mustTestLie && tested <= Math.min(maxDegree, this.supply.notLieAt); tested++) {
      yield* this.timed('words', this.supply.blocksOf(tested, maxDegree, 1));
    }

    if (basis === 'words' || this.supply.notLieAt <= maxDegree) {
      this.words ??= { table: new WordRows(caps, Math.min(constantTerm(expression).length, 1)), degrees: [] };
      yield* this.fill(this.words, degree, (next) => this.timed('words', this.supply.blocksOf(next, maxDegree, 1)));
      return new PackedSeries('words', this.words.table, this.words.degrees.slice(0, degree + 1));
    }
    const lie = (this.lie ??= { table: lieRowTable(basis, caps), degrees: [] });
    yield* this.fill(lie, degree, (next) => this.coordinatesOf(basis, lie, next, maxDegree));
    return new PackedSeries(typeof basis === 'string' ? basis : 'custom', lie.table, lie.degrees.slice(0, degree + 1));
  }

  /** Steps that unfinished degrees will ask for first, and that need nothing from the others. */
  earlySteps(maxDegree: number, runner: TaskRunner): Step[] {
    const { basis, product } = this.strategy;
    if (product) return wholeNumbers(1, maxDegree).flatMap((degree) => this.formulaStep(degree) ?? []);
    const [finished, share] = basis === 'words' ? [this.words, 1] : [this.lie, WORDS_SHARE];
    const last = this.supply.lastStep(finished?.degrees.length ?? Number(basis !== 'words'), maxDegree, share);
    // The degrees before it must not wait for it.
    return last && runner.leavesRoom?.(last.tasks[0].bytes) ? [last] : [];
  }

  private formulaStep(degree: number): Step | undefined {
    const { basis, product, caps, evenRule, vanishes, lanes } = this.strategy;
    if (!product || typeof basis !== 'string' || basis === 'words') return undefined;
    if (degree < Math.max(2, this.lie?.degrees.length ?? 0)) return undefined;
    if (vanishes(degree) || (degree % 2 === 0 && evenRule)) return undefined;
    const blocks = multiDegreesOf(degree, caps)
      .filter((counts) => !counts.includes(degree))
      .map((multiDegree) => ({ multiDegree, product }));
    return { degree, tasks: coordinateTasks(basis, blocks, lanes(degree)), from: 0, to: 1 };
  }

  private *fill(
    { table, degrees }: Finished,
    upTo: number,
    blocksOf: (degree: number) => Work<readonly Block[]>,
  ): Work {
    for (let degree = degrees.length; degree <= upTo; degree++) {
      const started = performance.now();
      const layer = table.layer(degree);
      this.addTime('basis', started);
      degrees[degree] = placed(yield* blocksOf(degree), layer);
      // Tested words are needed again if a higher degree turns out to be no Lie element.
      if (!this.strategy.mustTestLie) this.supply.release(degree);
    }
  }

  private *coordinatesOf(basis: LieBasis, lie: Finished, degree: number, maxDegree: number): Work<readonly Block[]> {
    const { evenRule, vanishes } = this.strategy;
    const { table } = lie;
    if (degree === 0 || vanishes(degree)) return [];
    if (degree % 2 === 0 && evenRule) {
      const started = performance.now();
      const blocks = evenDegree(
        evenRule,
        degree,
        table,
        lie.degrees.map(({ coefficients }) => coefficients),
      );
      this.addTime('coordinates', started);
      return blocks;
    }

    const step = this.formulaStep(degree) ?? (yield* this.stepFromWords(basis, table, degree, maxDegree));
    const started = performance.now();
    const results = yield step;
    this.addTime('coordinates', started);
    return results.flatMap((result) => result.blocks);
  }

  private *stepFromWords(basis: LieBasis, table: RowTable, degree: number, maxDegree: number): Work<Step> {
    const { product, lanes } = this.strategy;
    const byFormula = product && typeof basis === 'string';
    const blocks = yield* this.timed('words', this.supply.blocksOf(degree, byFormula ? 1 : maxDegree, WORDS_SHARE));
    const order = typeof basis === 'function' && table instanceof SortedHallRows ? table.settledOrder() : basis;
    return { degree, tasks: coordinateTasks(order, blocks, lanes(degree)), from: WORDS_SHARE, to: 1 };
  }

  private *timed<Result>(stage: keyof StageTimes, work: Work<Result>): Work<Result> {
    const started = performance.now();
    const result = yield* work;
    this.addTime(stage, started);
    return result;
  }

  private addTime(stage: keyof StageTimes, started: number): void {
    this.times[stage] += (performance.now() - started) / 1000;
  }
}

/** Smaller blocks share a task, so that messages do not outweigh the work. */
const LEAST_TASK_SECONDS = 0.005;

/** The tasks that turn a degree's blocks into coordinates, largest first. */
function coordinateTasks(basis: LieBasis, blocks: readonly WordBlock[], lanes: number): CostedTask[] {
  const costed = blocks.map((block) => {
    const { seconds, bytes } = coordinatesCost(
      basis,
      block.multiDegree,
      lanes,
      'product' in block ? 1 : block.monomials.length,
    );
    return { block, seconds: seconds + ('product' in block ? formulaSeconds(basis, block.multiDegree) : 0), bytes };
  });
  costed.sort((a, b) => b.seconds - a.seconds);

  const batches: { blocks: WordBlock[]; seconds: number; bytes: number }[] = [];
  for (const { block, seconds, bytes } of costed) {
    const open = batches.at(-1);
    if (open && open.seconds < LEAST_TASK_SECONDS) {
      open.blocks.push(block);
      open.seconds += seconds;
    } else batches.push({ blocks: [block], seconds, bytes });
  }
  return batches.map(({ blocks: batch, ...cost }) => ({
    task: { kind: 'coordinates', basis, blocks: batch },
    ...cost,
  }));
}
