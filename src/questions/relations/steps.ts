/** Long work in short steps, between which a caller may pause or stop. Each yields the fraction that is done. */
export type Steps<Result> = Generator<number, Result>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The steps as one of `count` equal parts of a larger work, after `done` others. */
export function* asPart<Result>(steps: Steps<Result>, done: number, count: number): Steps<Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield (done + step.value) / count;
  return step.value;
}
