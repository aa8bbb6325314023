import type { Answer } from '../questions/solving/answer.ts';
import type { DegreeRange } from '../settings/keys/latex.ts';
import type { Writer, WriterOptions } from './writer.ts';

/** How a format sets out sums of terms for one question. Each step returns the text that is ready. */
export interface SumSetter {
  head(answer: Answer): string;
  /** Starts the one sum of all terms, or that of one degree. */
  open(answer: Answer, degree?: number): string;
  /** The row is not zero. */
  term(answer: Answer, row: number): string;
  /** Ends a sum, which may have had no term. */
  close(answer: Answer): string;
  tail(answer: Answer): string;
}

interface SumPlan {
  /** A selection overrides it. */
  readonly degrees?: DegreeRange;
  /** A sum for each degree, as the exponents of a Zassenhaus product always have. */
  readonly byDegree?: boolean;
}

/** Drops zero rows and cuts the others into sums. */
class Sums implements Writer {
  private readonly setter: SumSetter;
  private readonly byDegree: boolean;
  private readonly least: number;
  private readonly most: number;
  /** The degree whose sum is open. */
  private degree?: number;

  constructor(setter: SumSetter, answer: Answer, selection: boolean, plan: SumPlan) {
    const { degrees, byDegree = false }: SumPlan = selection ? {} : plan;
    const hasProduct = answer.product !== undefined && !selection;
    const constant = answer.series.nonZeroCount(0) > 0;
    this.setter = setter;
    this.byDegree = hasProduct || byDegree;
    this.least = Math.max(degrees?.least ?? 0, hasProduct ? 2 : Number(!constant));
    this.most = degrees?.most ?? Infinity;
  }

  head(answer: Answer): string {
    return this.setter.head(answer) + (this.byDegree ? '' : this.setter.open(answer));
  }

  rows(answer: Answer, rows: Iterable<number>): string {
    let text = '';
    for (const row of rows) {
      const degree = answer.series.degree(row);
      if (degree < this.least || degree > this.most || answer.series.isZero(row)) continue;
      if (this.byDegree) text += this.advance(answer, degree);
      text += this.setter.term(answer, row);
    }
    return text;
  }

  tail(answer: Answer): string {
    const rest = this.byDegree ? this.advance(answer, Math.min(this.most, answer.series.maxDegree)) : '';
    const isOpen = !this.byDegree || this.degree !== undefined;
    return rest + (isOpen ? this.setter.close(answer) : '') + this.setter.tail(answer);
  }

  /** A degree without terms gets its sum too, so that it is seen to be zero. */
  private advance(answer: Answer, target: number): string {
    if (target < (this.degree ?? 0)) throw new RangeError('Rows out of order must be written as a selection.');
    let text = '';
    for (let degree = this.degree === undefined ? this.least : this.degree + 1; degree <= target; degree++) {
      text += (this.degree === undefined ? '' : this.setter.close(answer)) + this.setter.open(answer, degree);
      this.degree = degree;
    }
    return text;
  }
}

/** For a writer that can only be set up once it has seen the question. */
export function deferredWriter(create: (answer: Answer) => Writer): Writer {
  let writer: Writer | undefined;
  const writerFor = (answer: Answer): Writer => (writer ??= create(answer));
  return {
    head: (answer) => writerFor(answer).head(answer),
    rows: (answer, rows) => writerFor(answer).rows(answer, rows),
    tail: (answer) => writerFor(answer).tail(answer),
  };
}

export function sumWriter(options: WriterOptions, setter: (answer: Answer) => SumSetter, plan: SumPlan = {}): Writer {
  return deferredWriter((answer) => new Sums(setter(answer), answer, options.selection ?? false, plan));
}
