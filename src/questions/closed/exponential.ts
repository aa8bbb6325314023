// e^L v for a linear map L that keeps v in a finite space: one projection of v for each factor of the minimal polynomial.
import { quotient } from '../../algebra/scalars/division.ts';
import { factorial } from '../../algebra/scalars/integer.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import type { Word } from '../../algebra/word.ts';
import type { Terms } from '../operators/algebra.ts';
import {
  divideInZ,
  factorsOf,
  linear,
  productInZ,
  relationAmong,
  type Factor,
  type InZ,
} from './minimal-polynomial.ts';
import type { ClosedScalars } from './scalars.ts';

/** v, Lv, L²v, ..., up to the first that the earlier ones span. */
export interface Orbit {
  readonly vectors: readonly Terms[];
  readonly minimal: InZ;
}

const MOST_STEPS = 40;
const MOST_WORDS = 120;
/** Of a minimal polynomial that is no power of z. */
const HIGHEST_DEGREE = 8;

export function orbitOf(map: (vector: Terms) => Terms, start: Terms): Orbit | undefined {
  const vectors = [start];
  const words = new Set(start.keys());
  while (vectors.length <= MOST_STEPS && words.size <= MOST_WORDS) {
    const [before, next] = [words.size, map(vectors[vectors.length - 1])];
    vectors.push(next);
    if (next.size === 0) return { vectors, minimal: vectors.map((each) => (each === next ? P.ONE : P.ZERO)) };
    for (const word of next.keys()) words.add(word);
    // A vector with a new word is independent of those before it.
    if (words.size > before) continue;
    if (vectors.length > HIGHEST_DEGREE + 1) return undefined;
    const minimal = relationAmong(vectors);
    if (minimal) return { vectors, minimal };
  }
  return undefined;
}

/** Its share of one word's coefficient in e^L v, from that word's coefficients in the orbit. */
type Share = (orbit: readonly Polynomial[]) => Polynomial;

const applied = (p: InZ, orbit: readonly Polynomial[]): Polynomial =>
  P.collect(p.flatMap((each, k) => P.multiply(each, orbit[k])));

/** With g the other factors, it is g(z) times e^z/g(z), expanded at the root. */
function shareOfRoot(root: Polynomial, times: number, minimal: InZ, scalars: ClosedScalars): Share {
  const step = linear(root);
  let g = minimal;
  for (let k = 0; k < times; k++) [g] = divideInZ(g, step);
  const taylor: Polynomial[] = [];
  for (let rest = g; rest.length > 0; [rest] = divideInZ(rest, step)) taylor.push(divideInZ(rest, step)[1][0]);
  const denominator = P.power(taylor[0], times);
  const series: Polynomial[] = [];
  for (let n = 0; n < times; n++) {
    const known = P.collect(series.flatMap((each, k) => P.multiply(each, taylor[n - k] ?? P.ZERO)));
    series.push(scalars.over(P.subtract(P.scale(denominator, rational(1, factorial(n))), known), taylor[0]));
  }
  const inZ = series.reduceRight<InZ>((sum, each) => {
    const [constant = P.ZERO, ...rest] = sum.length > 0 ? productInZ(sum, step) : [];
    return [P.add(constant, each), ...rest];
  }, []);
  const [projection, phase] = [productInZ(g, inZ), scalars.exp(root)];
  return (orbit) => P.multiply(phase, scalars.over(applied(projection, orbit), denominator));
}

/** With u = z - shift and u² = square, e^z is e^shift (cosh + u sinh/root), and 1/(a + bu) is (a - bu)/(a² - b² square). */
function shareOfPair(shift: Polynomial, square: Polynomial, minimal: InZ, scalars: ClosedScalars): Share {
  const u = linear(shift);
  const quadratic = productInZ(u, u).with(0, P.subtract(P.power(shift, 2), square));
  const [g] = divideInZ(minimal, quadratic);
  const [constant, b = P.ZERO] = divideInZ(g, quadratic)[1];
  const a = P.add(constant, P.multiply(b, shift));
  // A common factor of a and b is kept out of the norm.
  const common = a.length === 0 ? b : b.length === 0 ? a : P.ONE;
  const [x, y] = [a, b].map((each) => quotient(each, common) ?? each);
  const norm = P.multiply(common, P.subtract(P.power(x, 2), P.multiply(P.power(y, 2), square)));
  const inU = (first: Polynomial, second: Polynomial): InZ =>
    productInZ(g, [P.subtract(first, P.multiply(second, shift)), second]);
  const [even, odd] = [inU(x, P.negate(y)), inU(P.negate(P.multiply(y, square)), x)];
  const [{ cosh, sinhOverRoot, root }, phase] = [scalars.evenParts(square), scalars.exp(shift)];
  return (orbit) => {
    const [ofCosh, ofSinh] = [applied(even, orbit), applied(odd, orbit)];
    // cos φ - i sin φ is one exponential.
    const pure = (root ? [root, P.negate(root)] : []).find((each) => P.equals(ofSinh, P.multiply(each, ofCosh)));
    const first = P.multiply(scalars.over(ofCosh, norm), pure ? scalars.exp(pure) : cosh);
    return P.multiply(phase, pure ? first : P.add(first, scalars.times(scalars.over(ofSinh, norm), sinhOverRoot)));
  };
}

/** Undefined if the minimal polynomial is not seen to split into linear and quadratic factors. */
export function exponentialOn(
  { vectors, minimal }: Orbit,
  map: (vector: Terms) => Terms,
  scalars: ClosedScalars,
): Terms | undefined {
  const words = [...new Set(vectors.flatMap((vector) => [...vector.keys()]))];
  const isHigh = minimal.filter(({ length }) => length > 0).length > 1 && minimal.length > 3;
  // The diagonal of a triangular matrix has its roots.
  const diagonal = (word: Word): Polynomial => map(new Map([[word, P.ONE]])).get(word) ?? P.ZERO;
  const shareOf = (factor: Factor): Share =>
    'root' in factor
      ? shareOfRoot(factor.root, factor.times, minimal, scalars)
      : shareOfPair(factor.shift, factor.square, minimal, scalars);
  const shares = factorsOf(minimal, isHigh ? words.map(diagonal) : [])?.map(shareOf);
  return (
    shares &&
    new Map(
      words.map((word) => {
        const orbit = vectors.map((vector) => vector.get(word) ?? P.ZERO);
        return [word, P.collect(shares.flatMap((share) => share(orbit)))];
      }),
    )
  );
}
