import { totalOf } from '../../algebra/multi-degree.ts';
import { countMultiDegrees, countWords } from '../bases/counts.ts';
import type { Block } from '../coefficients.ts';
import { MAX_PLAN_TERMS, PLAN_TERM_BYTES } from '../words/recipes.ts';
import { wordsCost, type Cost, type CostFactors } from './costs.ts';
import type { JobSpec } from './job-spec.ts';
import type { Work } from './steps.ts';
import type { Strategy } from './strategy.ts';

/** So little work is never split: it is done before anyone could look at a part of it. */
const INSTANT_SECONDS = 0.02;
/** Longer work is split as finely as it can be without more than doubling it, so that degrees keep appearing. */
const LONG_SECONDS = 2;

/** Expands a job's expression into words as its degrees are asked for, and holds them until they are released. */
export class WordSupply {
  /** The lowest degree seen so far that is no Lie element. */
  notLieAt = Infinity;
  private readonly spec: JobSpec;
  private readonly strategy: Strategy;
  private readonly costFactors: CostFactors;
  private readonly byDegree = new Map<number, readonly Block[]>();
  private triedDegree = 0;

  constructor(spec: JobSpec, strategy: Strategy, costFactors: CostFactors) {
    this.spec = spec;
    this.strategy = strategy;
    this.costFactors = costFactors;
  }

  /** `share` is the part of the degree's progress that this stage stands for. */
  *blocksOf(degree: number, maxDegree: number, share: number): Work<readonly Block[]> {
    const { caps, mustTestLie } = this.strategy;
    if (this.isZero(degree)) return [];
    if (!this.byDegree.has(degree)) {
      yield* this.tryLastPlan(degree, maxDegree);
      const degrees = this.batchFrom(degree, maxDegree);
      const cost = this.costOf(Math.max(...degrees));
      const expansion = { expression: this.spec.expression, generators: this.spec.generators, caps, degrees };
      const task = { kind: 'words', expansion, testLie: mustTestLie && this.notLieAt > degree } as const;
      const [{ blocks, notLieAt }] = yield {
        degree: Math.max(degree, 1),
        tasks: [{ task, ...cost }],
        from: 0,
        to: share,
      };
      this.notLieAt = Math.min(this.notLieAt, notLieAt ?? Infinity);
      for (const done of degrees) {
        this.byDegree.set(
          done,
          blocks.filter((block) => totalOf(block.multiDegree) === done),
        );
      }
    }
    return this.byDegree.get(degree) ?? [];
  }

  release(degree: number): void {
    this.byDegree.delete(degree);
  }

  /**
   * Under a cap the plan can be what ends a job, and no estimate tells its size well enough to refuse one. So a
   * last plan that may be too large is made first, without its arithmetic: it fails before any degree is shown.
   */
  private *tryLastPlan(degree: number, maxDegree: number): Work {
    const { caps } = this.strategy;
    if (maxDegree <= this.triedDegree || caps.every((cap) => cap === Infinity)) return;
    let blocks = 0;
    for (let lower = 1; lower <= maxDegree; lower++)
      blocks += countMultiDegrees(lower, caps) * this.costFactors.parts(lower);
    // Dense series have about this many terms, and others far fewer.
    const terms = Math.min((blocks ** 2 * maxDegree * this.costFactors.products) / 20, MAX_PLAN_TERMS);
    if (terms > MAX_PLAN_TERMS / 4) {
      const { expression, generators } = this.spec;
      const degrees = [maxDegree - Number(this.isZero(maxDegree))];
      const task = { kind: 'trial', expansion: { expression, generators, caps, degrees } } as const;
      const cost = { seconds: 1e-6 * terms, bytes: PLAN_TERM_BYTES * terms };
      yield { degree: Math.max(degree, 1), tasks: [{ task, ...cost }], from: 0, to: 0 };
    }
    this.triedDegree = maxDegree;
  }

  private isZero(degree: number): boolean {
    return this.strategy.onlyOddDegrees && degree % 2 === 0;
  }

  private costOf(degree: number): Cost {
    const words = Number(countWords(degree, this.strategy.caps)) * this.costFactors.parts(degree);
    return wordsCost(degree, words, this.costFactors.lanes(degree), this.costFactors.products);
  }

  /**
   * Each batch starts afresh, and its lower degrees come almost free. Counted back from the last degree, each
   * batch ends where the cost has shrunk by a fixed factor, so all of them cost little more than the last.
   */
  private batchFrom(first: number, maxDegree: number): number[] {
    const wanted = Array.from({ length: maxDegree - first + 1 }, (_, k) => first + k).filter((n) => !this.isZero(n));
    const seconds = wanted.map((degree) => this.costOf(degree).seconds);
    let last = wanted.length - 1;
    while (seconds[last] > INSTANT_SECONDS) {
      const limit = seconds[last] / (seconds[last] > LONG_SECONDS ? 2 : 8);
      const earlier = seconds.findLastIndex((cost, k) => k < last && cost <= limit);
      if (earlier < 0) break;
      last = earlier;
    }
    return wanted.slice(0, last + 1);
  }
}
