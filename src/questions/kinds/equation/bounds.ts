import type { Run } from '../../run.ts';
import { lowestOrders, orderOfMonomial, type Measure } from './measure.ts';

/** Higher degrees are bounded together. */
const HORIZON = 24;

/** What the shape of a run's expression proves about the terms that are not computed. */
export class Bounds {
  private readonly run: Run;
  private readonly maxDegree: number;
  private readonly known = new Map<string, number[]>();

  /** @param maxDegree the highest that is computed */
  constructor(run: Run, maxDegree: number) {
    this.run = run;
    this.maxDegree = maxDegree;
  }

  /** Whether there is nothing beyond what is computed. */
  get isWhole(): boolean {
    return this.lowestBeyond({ powers: [] }, this.maxDegree) === Infinity;
  }

  /** No term above this degree, or past a cap, has a lower order. */
  lowestBeyond(measure: Measure, degree: number): number {
    const { spec, lastDegree = Infinity, grading } = this.run;
    if (grading) return this.lowestPastPower(measure, grading.symbol, degree);
    const known = Math.min(degree, ...(spec.caps ?? []));
    // Under a cap, brackets are only proven to vanish within it.
    if (known >= lastDegree) return Infinity;
    const horizon = Math.min(HORIZON, Math.max(degree, this.maxDegree));
    return Math.min(...this.byLetters(measure, horizon).slice(Math.min(known, horizon) + 1));
  }

  /** Under a grading the degree is the symbol's power, so that is what `letter` counts. */
  private lowestPastPower({ powers, letter = 0 }: Measure, symbol: string, degree: number): number {
    const { spec, lastDegree = Infinity } = this.run;
    const others = powers.filter(([name]) => name !== symbol);
    const each = powers.reduce((sum, [name, times]) => (name === symbol ? sum + times : sum), letter);
    const horizon = Math.min(HORIZON, lastDegree, 2 * this.maxDegree);
    const orders = this.byLetters({ powers: [...others, [symbol, each]] }, horizon);
    if (spec.caps) return Math.min(...orders);
    const highest = this.byLetters({ powers: [[symbol, -1]] }, horizon).map((order) => -order);
    const beyond = orders.filter((_, letters) => letters <= lastDegree && highest[letters] > degree);
    return Math.max(Math.min(...beyond), others.length === 0 && each > 0 ? each * (degree + 1) : -Infinity);
  }

  /** As `lowestOrders`, with what the rules' own scalars add. */
  private byLetters(measure: Measure, horizon: number): number[] {
    const key = JSON.stringify([measure, horizon]);
    const orders = this.known.get(key) ?? this.withRules(measure, horizon);
    this.known.set(key, orders);
    return orders;
  }

  private withRules(measure: Measure, horizon: number): number[] {
    const { spec, operators } = this.run;
    // Under a table, the swapped word of each rule is no part of a bracket.
    const constants = [...(operators?.rules.values() ?? [])]
      .flatMap((value) =>
        [...value].flatMap(([word, factor]) => (operators?.isLinear && word.length > 1 ? [] : factor)),
      )
      .map(({ monomial }) => orderOfMonomial(monomial, measure));
    const least = constants.reduce((a, b) => Math.min(a, b), constants.length > 0 ? Infinity : 0);
    // A bracket of n letters takes n - 1 structure constants. Other products take rules any number of times.
    const each = operators?.isLinear ? least : 0;
    const orders = lowestOrders(spec.expression, { ...measure, letter: (measure.letter ?? 0) + each }, horizon);
    return orders.map((order, letters) =>
      least < each && letters > 1 && order < Infinity ? -Infinity : order - (letters > 0 ? each : 0),
    );
  }
}
