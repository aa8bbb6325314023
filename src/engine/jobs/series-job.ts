import { wholeNumbers } from '../../algebra/scalars/integer.ts';
import type { BasisSeries } from '../../algebra/series.ts';
import type { JobSpec, StageTimes } from './job-spec.ts';
import { SeriesBuilder } from './series-builder.ts';
import { runStepNow, StepRunner, type JobOptions } from './steps.ts';
import type { TaskRunner } from './tasks.ts';

/** Computes a series degree by degree. Finished degrees are kept, also after an abort. */
export class SeriesJob {
  private readonly builder: SeriesBuilder;
  private readonly runner: TaskRunner | undefined;

  /** Without a runner, all is computed in the calling thread. */
  constructor(spec: JobSpec, runner?: TaskRunner) {
    this.builder = new SeriesBuilder(spec);
    this.runner = typeof spec.basis === 'function' ? undefined : runner;
  }

  get times(): StageTimes {
    return this.builder.times;
  }

  /**
   * Yields the series up to degree 1, 2, ... `maxDegree`, all in words if the expression is no Lie element
   * that far. An abort throws the signal's reason.
   */
  async *extendTo(maxDegree: number, options: JobOptions = {}): AsyncGenerator<BasisSeries> {
    options.signal?.throwIfAborted();
    const steps = new StepRunner(this.runner, options);
    const degrees = wholeNumbers(1, maxDegree);
    try {
      if (this.runner) steps.startEarly(this.builder.earlySteps(maxDegree, this.runner));
      for (const degree of degrees) {
        await steps.pause();
        const work = this.builder.seriesTo(degree, maxDegree);
        let state = work.next();
        while (!state.done) state = work.next(await steps.run(state.value));
        yield state.value;
      }
    } finally {
      steps.stop();
    }
  }
}

/** The whole series at once, in the calling thread. */
export function computeSeries(spec: JobSpec, maxDegree: number, onProgress?: JobOptions['onProgress']): BasisSeries {
  const work = new SeriesBuilder(spec, true).seriesTo(maxDegree, maxDegree);
  let state = work.next();
  while (!state.done) state = work.next(runStepNow(state.value, onProgress));
  return state.value;
}
