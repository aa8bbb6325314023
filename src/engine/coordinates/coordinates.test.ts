import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { leadingWords, rankOf, totalOf, wordCount } from '../../algebra/multi-degree.ts';
import { UNIT } from '../../algebra/scalars/monomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { expandBracket } from '../../algebra/testing/naive.ts';
import { smallRationals } from '../../algebra/testing/random-trees.ts';
import { lettersOf, wordOf } from '../../algebra/word.ts';
import { lyndonWords, rightNormedWord } from '../bases/chibrikov.ts';
import { packWords, rightNormedWords, unpackWords } from '../bases/right-normed-rows.ts';
import { lieRowTable } from '../bases/tables.ts';
import { integersOf, lanesOf } from '../coefficients.ts';
import { hasKernel } from '../kernel/instance.ts';
import { wordFormulaOf } from '../words/plain-product.ts';
import { toCoordinates } from './coordinates.ts';
import { lazardKernelTakes, liftingTakes } from './reach.ts';
import { rightNormedInKernel } from './right-normed-kernel.ts';
import { rightNormedInBigInt } from './right-normed.ts';

const HALL_BASES = ['lyndon', 'hall', 'hall-foliage', 'hall-count'];

const blockOf = (multiDegree, values, monomials = 1) => ({
  multiDegree,
  monomials: new Array(monomials).fill(UNIT),
  denominator: 1n,
  numerators: lanesOf(values),
});
const coordinates = (...args) =>
  [toCoordinates(...args) ?? []].flat().flatMap(({ numerators }) => integersOf(numerators));

/** Magnitudes at the edges of one, two and three lanes, and far beyond. */
const atLimits = fc.constantFrom(3, 47, 48, 52, 56, 57, 61, 62, 63, 96, 104, 105, 109, 110, 111, 153, 158, 400);
const valuesBelow = (bits, count) => {
  const most = 2n ** BigInt(bits) - 1n;
  return fc.array(fc.oneof(fc.constantFrom(most, -most), fc.bigInt(-most, most)), {
    minLength: count,
    maxLength: count,
  });
};

describe.each([...HALL_BASES, 'right-normed'])('the basis %s', (basis) => {
  it.each([[[5, 4]], [[1, 6]], [[2, 3, 2]], [[0, 3, 3]], [[1, 2, 1, 2]]])(
    'recovers the coordinates that a block %j was built from',
    (counts) => {
      const table = lieRowTable(
        basis,
        counts.map(() => Infinity),
      );
      const { start, block, multiDegrees } = table.layer(totalOf(counts));
      const rows = [...block.keys()].filter((index) => block[index] === multiDegrees.numberOf(counts));
      const expansions = rows.map((index) => expandBracket(table.bracket(start + index)));
      const property = fc.property(
        atLimits.chain((bits) => valuesBelow(bits, rows.length)),
        (wanted) => {
          fc.pre(wanted.some((value) => value !== 0n));
          const words = new Array(wordCount(counts)).fill(0n);
          expansions.forEach((expansion, k) => {
            for (const [word, [{ coefficient }]] of expansion) {
              words[
                rankOf(
                  lettersOf(word).map((code) => code - 97),
                  counts.length,
                )
              ] += wanted[k] * coefficient.numerator;
            }
          });
          expect(coordinates(basis, blockOf(counts, words), 'bigint')).toEqual(wanted);
          expect(coordinates(basis, blockOf(counts, words), 'kernel')).toEqual(wanted);
        },
      );
      fc.assert(property, { numRuns: 15 });
    },
  );
});

describe.each(HALL_BASES)('in the basis %s, the kernel agrees with BigInt', (basis) => {
  // Random vectors are no Lie elements, so nothing cancels and the lanes overflow on the way.
  it.each([[[6, 5]], [[2, 24]], [[3, 2, 2]]])('on random vectors of the block %j', (counts) => {
    expect(hasKernel() && lazardKernelTakes(basis, counts)).toBe(true);
    const property = fc.property(
      atLimits.chain((bits) => valuesBelow(bits, wordCount(counts))),
      (words) => {
        const block = blockOf(counts, words);
        expect(coordinates(basis, block, 'kernel')).toEqual(coordinates(basis, block, 'bigint'));
      },
    );
    fc.assert(property, { numRuns: 20 });
  });

  it('with several monomials in each cell', () => {
    const vectors = atLimits.chain((bits) => valuesBelow(bits, 3 * wordCount([4, 3])));
    const property = fc.property(vectors, (words) => {
      const block = blockOf([4, 3], words, 3);
      expect(coordinates(basis, block, 'kernel')).toEqual(coordinates(basis, block, 'bigint'));
    });
    fc.assert(property, { numRuns: 10 });
  });

  it('on blocks that are filled from a formula', () => {
    const scale = fc.oneof(smallRationals, fc.constant(rational(99991, 1024)));
    const blocks = fc.constantFrom([1, 1], [7, 7], [7, 3], [2, 22], [33, 1], [3, 3, 3], [4, 0, 3], [2, 1, 2, 2]);
    const cases = blocks.chain((multiDegree) => {
      const length = { minLength: multiDegree.length, maxLength: multiDegree.length };
      const places = fc.shuffledSubarray([...multiDegree.keys()], length);
      const closing = fc.oneof(fc.constant(rational(0)), scale);
      return fc.record({
        multiDegree: fc.constant(multiDegree),
        product: fc.record({ places, scales: fc.array(scale, length), closing }),
      });
    });
    const property = fc.property(cases, (block) => {
      expect(coordinates(basis, block, 'kernel')).toEqual(coordinates(basis, block, 'bigint'));
    });
    fc.assert(property, { numRuns: 20 });
  });
});

describe('in the Lyndon basis', () => {
  /** Seeded, and not drawn by fast-check, whose arrays of this length are slow. */
  const scattered = (count, bits) =>
    Array.from({ length: count }, (_, k) =>
      BigInt.asIntN(bits, BigInt(k + 1) ** 7n * 0x9e3779b97f4a7c15f39cc0605cedc835n),
    );

  // Blocks that are traced, with one, two and three lanes; long first runs; and words past 64 bits.
  it.each([
    [[8, 9], 20],
    [[9, 8], 80],
    [[4, 4, 3], 130],
    [[14, 3], 60],
    [[9, 2, 2], 60],
    [[68, 2], 60],
    [[2, 68], 60],
    [[31, 1, 1], 60],
  ])('the leading words of %j give the kernel what all words give BigInt', (counts, bits) => {
    const words = scattered(wordCount(counts), bits);
    expect(lazardKernelTakes('lyndon', counts)).toBe(true);
    expect(coordinates('lyndon', blockOf(counts, words.slice(0, leadingWords(counts))), 'kernel')).toEqual(
      coordinates('lyndon', blockOf(counts, words), 'bigint'),
    );
  });
});

describe('the right-normed basis', () => {
  it.each([
    ['AABABB', 'BABABA'],
    ['ABABB', 'ABBBA'],
    ['ABACB', 'BACBA'],
  ])('takes %s to %s', (lyndon, element) => {
    expect(rightNormedWord(lyndon)).toBe(element);
  });

  it.each([[[8, 7]], [[3, 4, 3]], [[2, 2, 2, 2]], [[60, 3]]])(
    'has the same elements in the kernel for %j',
    (counts) => {
      const [words, length] = [lyndonWords(counts), totalOf(counts)];
      expect(unpackWords(rightNormedWords(packWords(words), length), length)).toEqual(words.map(rightNormedWord));
    },
  );

  it('lists the Lyndon words of a block in order', () => {
    const spelled = ['000111', '001011', '001101'].map((word) => wordOf([...word].map(Number)));
    expect(lyndonWords([3, 3])).toEqual(spelled);
  });

  // One panel, several with a short last one, even pivots, those that need shorter digits, and the highest degrees.
  it.each([[[4, 4]], [[7, 6]], [[8, 5]], [[3, 3, 2]], [[4, 2, 1]], [[16, 1]], [[32, 1]], [[41, 2]], [[2, 42]]])(
    'lifts as BigInt solves in %j',
    (counts) => {
      const scales = counts.map((_, k) => rational(7 + k, 3));
      const formula = wordFormulaOf({ places: [...counts.keys()], scales, closing: rational(1, 5) }, counts);
      const lie = [(word) => formula.numerator(word)];
      expect(liftingTakes(counts)).toBe(true);
      expect(rightNormedInKernel(counts, lie)).toEqual(rightNormedInBigInt(counts, lie));
    },
  );

  it('leaves to BigInt what is no Lie element and has no whole solution', () => {
    expect(rightNormedInKernel([2, 1], [() => 1n])).toBeUndefined();
    const block = blockOf([2, 1], [1n, 1n, 1n]);
    expect(coordinates('right-normed', block, 'kernel')).toEqual(coordinates('right-normed', block, 'bigint'));
  });
});
