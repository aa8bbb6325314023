import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as E from '../../algebra/expression/builders.ts';
import { leadingWords, forEachWord, rankOf } from '../../algebra/multi-degree.ts';
import { abs } from '../../algebra/scalars/integer.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { logOfProduct, NAMES, randomLogs, smallRationals } from '../../algebra/testing/random-trees.ts';
import { integerAt, integersOf } from '../coefficients.ts';
import { expandIntoWords } from './expand.ts';
import { goldbergCoefficient } from './goldberg.ts';
import { planExpression } from './plan.ts';
import { Program, runBigInt } from './program.ts';
import { RecipeAlgebra } from './recipes.ts';
import { primesFor } from './remainders.ts';
import { MultiDegreeShapes } from './shapes.ts';

const free = (generators) => generators.map(() => Infinity);
const plainly = (blocks) =>
  new Map(
    blocks.map(({ multiDegree, monomials, numerators, denominator }) => [
      `${multiDegree}`,
      [monomials, integersOf(numerators).map((numerator) => rational(numerator, denominator))],
    ]),
  );

describe.each([
  [2, 8],
  [3, 5],
])('for random trees in %i generators to degree %i', (count, degree) => {
  const generators = NAMES.slice(0, count);

  it('residues give what BigInt gives, by block and by degree', () => {
    const property = fc.property(randomLogs(generators), (expression) => {
      const expansion = { expression, generators, caps: free(generators), degrees: [degree - 1, degree] };
      const expected = plainly(expandIntoWords(expansion, 'bigint'));
      expect(plainly(expandIntoWords(expansion, 'kernel'))).toEqual(expected);
      expect(plainly(expandIntoWords(expansion, 'auto'))).toEqual(expected);
    });
    fc.assert(property, { numRuns: 10 });
  });

  it('the leading words are those of the whole blocks', () => {
    const property = fc.property(randomLogs(generators, smallRationals.map(P.constant)), (expression) => {
      const expansion = { expression, generators, caps: free(generators), degrees: [degree - 1, degree] };
      const leading = (blocks) =>
        [...plainly(blocks)]
          .map(([counts, [, values]]) => [counts, values.slice(0, leadingWords(counts.split(',').map(Number)))])
          .filter(([, values]) => values.some(({ numerator }) => numerator !== 0n));
      expect(new Map(leading(expandIntoWords({ ...expansion, onlyLeading: true })))).toEqual(
        new Map(leading(expandIntoWords(expansion, 'bigint'))),
      );
    });
    fc.assert(property, { numRuns: 10 });
  });

  it('the bound holds', () => {
    const property = fc.property(randomLogs(generators, smallRationals.map(P.constant)), (expression) => {
      const shapes = new MultiDegreeShapes(free(generators));
      const algebra = new RecipeAlgebra(shapes);
      for (const summand of planExpression(expression, generators, algebra, degree - 2)) {
        const program = new Program([algebra.numeratorsOf(summand)]);
        const [values] = runBigInt(program, shapes);
        const bound = program.bound();
        expect((values ? integersOf(values) : []).filter((value) => abs(value) > bound)).toEqual([]);
      }
    });
    fc.assert(property, { numRuns: 15 });
  });
});

it('recovers integers at the edge of what up to 64 primes can hold', () => {
  const [A, B] = ['A', 'B'].map(E.generator);
  for (let bits = 44; bits < 1472; bits += 46) {
    const limit = primesFor(2n ** BigInt(bits - 2)).reduce((product, prime) => product * BigInt(prime), 1n) / 4n;
    const expression = E.term(rational(limit / 2n), E.commutator(A, B));
    const doubled = E.sum(expression, expression);
    const [block] = expandIntoWords(
      { expression: doubled, generators: ['A', 'B'], caps: [2, 2], degrees: [2] },
      'kernel',
    );
    expect(integersOf(block.numerators)).toEqual([2n * (limit / 2n), -2n * (limit / 2n)]);
  }
  expect(primesFor(2n ** 1472n)).toBeUndefined();
});

it('keeps a sum of more terms exact than fit a double between reductions', () => {
  const word = (k) => E.term(rational(2 ** 22 - 20 - k), E.product(E.generator('A'), E.generator('B')));
  const expression = E.sumOf(Array.from({ length: 1000 }, (_, k) => word(k)));
  const [block] = expandIntoWords({ expression, generators: ['A', 'B'], caps: [2, 2], degrees: [2] }, 'kernel');
  expect(integersOf(block.numerators)).toEqual([1000n * (2n ** 22n - 20n) - 499500n, 0n]);
});

it('multiplies polynomials of more monomials than fit a double between reductions', () => {
  const coefficient = (k) => P.constant(rational(2 ** 22 - 20 - k));
  const value = P.collect(Array.from({ length: 700 }, (_, k) => P.multiply(coefficient(k), P.symbol('t', k))[0]));
  const [a, b] = ['A', 'B'].map((name) => E.product({ kind: 'scalar', value }, E.generator(name)));
  const expansion = { expression: E.product(a, b), generators: ['A', 'B'], caps: [2, 2], degrees: [2] };
  const [{ monomials, numerators }] = expandIntoWords(expansion, 'kernel');
  const ofAB = monomials.map((monomial, m) => ({ monomial, coefficient: rational(integerAt(numerators, m)) }));
  expect(ofAB).toEqual(P.multiply(value, value));
});

it("Goldberg's formula gives every word of log(e^A e^B) in degrees 11 and 12", () => {
  const expansion = {
    expression: logOfProduct(['A'], ['B']),
    generators: ['A', 'B'],
    caps: [12, 12],
    degrees: [11, 12],
  };
  const [byFormula, expanded] = [[], []];
  for (const block of expandIntoWords(expansion)) {
    forEachWord(block.multiDegree, (word) => {
      if (word[0] !== 0) return;
      byFormula.push(
        goldbergCoefficient(
          word
            .join('')
            .match(/0+|1+/g)
            .map((run) => run.length),
        ),
      );
      expanded.push(rational(integerAt(block.numerators, rankOf(word, 2)), block.denominator));
    });
  }
  expect(byFormula.length).toBeGreaterThan(3000);
  expect(byFormula).toEqual(expanded);
});
