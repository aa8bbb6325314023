import type { Span } from '../messages/input-error.ts';

/**
 * A reading that the user should know of. `typed` is an excerpt of their text and `name` a plain name. The other
 * reading comes with `otherwise` as the expression, or with `scalars` as the list of scalars.
 */
export type ReaderNote =
  | { readonly kind: 'single-letters' | 'one-name'; readonly runs: readonly string[]; readonly otherwise?: string }
  | {
      readonly kind: 'power-of-ten' | 'sum-with-e' | 'delta-factor';
      readonly typed: string;
      readonly otherwise?: string;
    }
  | { readonly kind: 'capital-i' | 'capital-factor'; readonly name: string; readonly scalars: readonly string[] }
  | { readonly kind: 'parameter-in-name'; readonly name: string; readonly parameter: string }
  | { readonly kind: 'product-not-call' | 'vector-product' | 'upper-index'; readonly typed: string }
  | { readonly kind: 'two-letter-subscript' | 'ordering-symbol'; readonly typed: string }
  | { readonly kind: 'fortran-exponent'; readonly typed: string }
  | { readonly kind: 'equation-number'; readonly typed: string }
  | { readonly kind: 'bare-exponent'; readonly typed: string }
  | { readonly kind: 'long-divisor'; readonly typed: string }
  | { readonly kind: 'short-divisor'; readonly typed: string; readonly divisor: string }
  | { readonly kind: 'transpose' | 'power-after-delta' | 'scalar-e' }
  | { readonly kind: 'dropped-relations'; readonly relations: string }
  | { readonly kind: 'unknown-exponent'; readonly name: string }
  | { readonly kind: 'one-symbol'; readonly name: string }
  | { readonly kind: 'two-symbols'; readonly name: string; readonly other: string }
  | { readonly kind: 'unused-definition'; readonly name: string }
  | { readonly kind: 'absent-scalar'; readonly name: string }
  | { readonly kind: 'idle-value'; readonly name: string };

const MOST_NOTES = 10;
/** The command prints an offer in full. */
const LONGEST_OFFER = 2000;

/** The text with some stretches replaced, unless it is too long to offer. */
export function rewritten(text: string, edits: readonly (readonly [Span, string])[]): string | undefined {
  if (text.length > LONGEST_OFFER) return undefined;
  return edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((edited, [{ start, end }, other]) => edited.slice(0, start) + other + edited.slice(end), text);
}

/** The first notes on a text, each once. */
export class Notes {
  private readonly byContent = new Map<string, ReaderNote>();

  add(note: ReaderNote): void {
    if (this.byContent.size < MOST_NOTES) this.byContent.set(JSON.stringify(note), note);
  }

  get all(): ReaderNote[] {
    return [...this.byContent.values()];
  }
}
