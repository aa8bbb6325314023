import { naiveExpand } from '../../algebra/testing/naive.ts';
import { InputError } from '../../basics/input-error.ts';
import { plainNames } from '../../notation/spelling.ts';
import { readFormula } from '../read.ts';

/** A formula's word coefficients, by an expansion that shares nothing with the reader. */
export function wordsOf(text, options = {}, degree = 4) {
  const { expression, generators } = readFormula(text, options);
  return { generators: plainNames(generators), words: naiveExpand(expression, plainNames(generators), degree) };
}

/** The diagnostic that a reading throws. */
export function refusal(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostic;
    throw error;
  }
  throw new Error('The input was accepted.');
}
