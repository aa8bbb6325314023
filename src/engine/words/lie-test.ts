import { integerAt, type Block } from '../coefficients.ts';
import { MultiDegreeShapes, type Shape } from './shapes.ts';

/** Dynkin, Specht and Wever: P of degree n > 0 is a Lie element exactly when bracketing its words gives n·P. */
export function isLieBlock({ multiDegree, monomials, numerators }: Block): boolean {
  const shapes = new MultiDegreeShapes(multiDegree);
  const shape = shapes.of(multiDegree);
  const degree = BigInt(shape.degree);
  return monomials.every((_, m) => {
    const words = Array.from({ length: shape.size }, (_, rank) => integerAt(numerators, rank * monomials.length + m));
    return degree > 0n && bracketed(words, shape, shapes).every((value, rank) => value === degree * words[rank]);
  });
}

/** The map R from w1 w2 ... wn to [w1,[w2,[...,wn]]], by R(x·P) = x·R(P) - R(P)·x for each first letter x. */
function bracketed(words: readonly bigint[], shape: Shape, shapes: MultiDegreeShapes): readonly bigint[] {
  if (shape.degree === 1 || words.every((value) => value === 0n)) return words;
  const sum = new Array<bigint>(shape.size).fill(0n);
  let start = 0;
  shapes.countsOf(shape).forEach((count, letter) => {
    if (count === 0) return;
    const rest = shapes.without(shape, letter);
    const followedByLetter = shapes.offsets(rest, shapes.placeOfLetter(letter).shape);
    bracketed(words.slice(start, start + rest.size), rest, shapes).forEach((value, rank) => {
      sum[start + rank] += value;
      sum[followedByLetter[rank]] -= value;
    });
    start += rest.size;
  });
  return sum;
}
