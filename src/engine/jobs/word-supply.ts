import { totalOf } from '../../algebra/multi-degree.ts';
import type { Block } from '../coefficients.ts';
import { heapRoom } from '../node-heap.ts';
import { MOST_PLAN_BYTES } from '../words/recipes.ts';
import type { Step, Work } from './steps.ts';
import type { Strategy } from './strategy.ts';

/** So little work is never split: it is done before anyone could look at a part of it. */
const INSTANT_SECONDS = 0.02;
/** Longer work is split as finely as it can be without more than doubling it, so that degrees keep appearing. */
const LONG_SECONDS = 2;

/** Expands a job's expression into words as its degrees are asked for, and holds them until they are released. */
export class WordSupply {
  /** The lowest degree seen so far that is no Lie element. */
  notLieAt = Infinity;
  private readonly strategy: Strategy;
  private readonly inOneGo: boolean;
  private readonly byDegree = new Map<number, readonly Block[]>();
  private triedDegree = 0;

  /** @param inOneGo whether nobody sees a degree before the last, so that batches would only add work */
  constructor(strategy: Strategy, inOneGo: boolean) {
    this.inOneGo = inOneGo;
    this.strategy = strategy;
  }

  /** `share` is the part of the degree's progress that this stage stands for. */
  *blocksOf(degree: number, maxDegree: number, share: number): Work<readonly Block[]> {
    if (this.strategy.vanishes(degree)) return [];
    if (!this.byDegree.has(degree)) {
      yield* this.tryLastPlan(degree, maxDegree);
      const degrees = this.batchFrom(degree, maxDegree);
      const [{ blocks, notLieAt }] = yield this.stepFor(degrees, share);
      this.notLieAt = Math.min(this.notLieAt, notLieAt ?? Infinity);
      for (const done of degrees) {
        const ofDegree = blocks.filter((block) => totalOf(block.multiDegree) === done);
        this.byDegree.set(done, ofDegree);
      }
    }
    return this.byDegree.get(degree) ?? [];
  }

  /** The step for the last batch, which takes most of the time, if others come before it and it needs none of them. */
  lastStep(first: number, maxDegree: number, share: number): Step | undefined {
    const { mustTestLie, vanishes } = this.strategy;
    if (mustTestLie) return undefined;
    const batches = [];
    for (let degree = first; degree <= maxDegree; degree++) {
      if (vanishes(degree) || this.byDegree.has(degree)) continue;
      batches.push(this.batchFrom(degree, maxDegree));
      degree = Math.max(...batches[batches.length - 1]);
    }
    return batches.length > 1 ? this.stepFor(batches[batches.length - 1], share) : undefined;
  }

  release(degree: number): void {
    this.byDegree.delete(degree);
  }

  private stepFor(degrees: readonly number[], share: number): Step {
    const { expression, generators, reach: caps, mustTestLie, onlyLeading, wordsCost } = this.strategy;
    const { seconds, bytes } = this.inOneGo ? { seconds: 1, bytes: 0 } : wordsCost(Math.max(...degrees));
    const expansion = { expression, generators, caps, degrees, onlyLeading };
    const task = { kind: 'words', expansion, testLie: mustTestLie && this.notLieAt > degrees[0] } as const;
    return {
      degree: Math.max(degrees[0], 1),
      tasks: [{ task, seconds, bytes }],
      from: 0,
      to: share,
    };
  }

  /**
   * The plan can be what ends a job, and its forecast is not good enough to refuse one near the limit. So a last plan
   * that may be too large is made first, without its arithmetic: it fails before any degree is shown.
   */
  private *tryLastPlan(degree: number, maxDegree: number): Work {
    const { expression, generators, reach: caps, wordsCost, vanishes } = this.strategy;
    if (this.inOneGo || maxDegree <= this.triedDegree) return;
    const last = maxDegree - Number(vanishes(maxDegree));
    const { planBytes, seconds } = wordsCost(last);
    if (planBytes > Math.min(MOST_PLAN_BYTES, heapRoom()) / 4) {
      const task = { kind: 'trial', expansion: { expression, generators, caps, degrees: [last] } } as const;
      yield { degree: Math.max(degree, 1), tasks: [{ task, seconds, bytes: planBytes }], from: 0, to: 0 };
    }
    this.triedDegree = maxDegree;
  }

  /**
   * Each batch starts afresh, and its lower degrees come almost free. Counted back from the last degree, each
   * batch ends where the cost has shrunk by a fixed factor, so all of them cost little more than the last.
   */
  private batchFrom(first: number, maxDegree: number): number[] {
    const { vanishes } = this.strategy;
    const wanted = Array.from({ length: maxDegree - first + 1 }, (_, k) => first + k).filter((n) => !vanishes(n));
    if (this.inOneGo) return wanted;
    const seconds = wanted.map((degree) => this.strategy.wordsCost(degree).seconds);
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
