export function compareCodes(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const NUMBERED = /^(.*?)(\d*)$/s;

/** Sorting a large polynomial compares the same few names again and again. */
const splitNames = new Map<string, readonly string[]>();
const MOST_SPLIT_NAMES = 4096;

function split(name: string): readonly string[] {
  let parts = splitNames.get(name);
  if (parts) return parts;
  if (splitNames.size === MOST_SPLIT_NAMES) splitNames.clear();
  splitNames.set(name, (parts = NUMBERED.exec(name)?.slice(1) ?? []));
  return parts;
}

/** By character code, as in `bch`, with trailing digits as a number: A, B, X_2, X_10, a. */
export function compareNames(a: string, b: string): number {
  if (a === b) return 0;
  const [x, y] = [split(a), split(b)];
  return compareCodes(x[0], y[0]) || x[1].length - y[1].length || compareCodes(x[1], y[1]);
}

/** Exponents are multiples of its reciprocal, so roots up to the 16th are exact. */
export const EXPONENT_GRID = 720_720;

/** Undoes the rounding in a sum of exponents. */
export const onGrid = (exponent: number): number =>
  Number.isInteger(exponent) ? exponent : Math.round(exponent * EXPONENT_GRID) / EXPONENT_GRID;

/** A product of commuting symbols, each to a non-zero power, and at most one factor i. */
export interface Monomial {
  readonly imaginary: boolean;
  /** Sorted by `compareNames`. */
  readonly powers: readonly (readonly [symbol: string, exponent: number])[];
}

export const UNIT: Monomial = { imaginary: false, powers: [] };

export function isUnit(monomial: Monomial): boolean {
  return !monomial.imaginary && monomial.powers.length === 0;
}

/** Equal exactly for equal monomials. */
export function monomialKey({ imaginary, powers }: Monomial): string {
  return powers.join(' ') + (imaginary ? '!' : '');
}

/** `negated` reports the sign that i·i leaves behind. */
export function multiplyMonomials(a: Monomial, b: Monomial): { monomial: Monomial; negated: boolean } {
  if (isUnit(a)) return { monomial: b, negated: false };
  if (isUnit(b)) return { monomial: a, negated: false };
  const exponents = new Map(a.powers);
  for (const [symbol, exponent] of b.powers) exponents.set(symbol, onGrid((exponents.get(symbol) ?? 0) + exponent));
  const powers = [...exponents].filter(([, exponent]) => exponent !== 0);
  powers.sort(([x], [y]) => compareNames(x, y));
  return { monomial: { imaginary: a.imaginary !== b.imaginary, powers }, negated: a.imaginary && b.imaginary };
}

function totalDegree({ powers }: Monomial): number {
  return onGrid(powers.reduce((total, [, exponent]) => total + exponent, 0));
}

/** The order of writing: highest total degree first, then a^2 before a·b before b^2, real before imaginary. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  const byDegree = totalDegree(b) - totalDegree(a);
  if (byDegree !== 0) return byDegree;
  for (let k = 0; k < a.powers.length && k < b.powers.length; k++) {
    const difference = compareNames(a.powers[k][0], b.powers[k][0]) || b.powers[k][1] - a.powers[k][1];
    if (difference !== 0) return difference;
  }
  return b.powers.length - a.powers.length || Number(a.imaginary) - Number(b.imaginary);
}

export const powerOf = ({ powers }: Pick<Monomial, 'powers'>, symbol: string): number =>
  powers.find(([name]) => name === symbol)?.[1] ?? 0;
