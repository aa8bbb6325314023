import type { Bracket } from '../../algebra/word.ts';
import type { Signed } from '../notation.ts';

/** `letters` holds each generator's LaTeX. With `macro`, brackets are calls of that command. */
export function nestedLatex(bracket: Bracket, letters: readonly string[], macro?: string): string {
  if (typeof bracket === 'number') return letters[bracket];
  const [left, right] = bracket.map((factor) => nestedLatex(factor, letters, macro));
  return macro === undefined ? `[${left},${right}]` : `\\${macro}{${left}}{${right}}`;
}

/**
 * Turns the longer factor of every bracket to the left; each turn changes the sign. With `turnEqual`, factors of
 * one length turn too, so that a right-normed bracket becomes its exact mirror image.
 */
export function leftNormedLatex(bracket: Bracket, letters: readonly string[], turnEqual: boolean): Signed {
  const visit = (node: Bracket): Signed & { degree: number } => {
    if (typeof node === 'number') return { negative: false, text: letters[node], degree: 1 };
    const [left, right] = node.map(visit);
    const turn = right.degree > left.degree || (turnEqual && right.degree === left.degree);
    return {
      negative: (left.negative !== right.negative) !== turn,
      text: turn ? `[${right.text},${left.text}]` : `[${left.text},${right.text}]`,
      degree: left.degree + right.degree,
    };
  };
  return visit(bracket);
}

/** Writes [a,x] as ad_a(x) and [x,a] as -ad_a(x) for a generator a, and gathers powers. */
export function adLatex(bracket: Bracket, letters: readonly string[]): Signed {
  const operators: { letter: number; power: number }[] = [];
  let negative = false;
  let argument = bracket;
  while (typeof argument !== 'number') {
    const [left, right] = argument;
    const last = operators.at(-1);
    // Of two generators, take the one that continues the power.
    const fromRight = typeof right === 'number' && (typeof left !== 'number' || right === last?.letter);
    const letter = fromRight ? right : left;
    if (typeof letter !== 'number') break;
    if (last?.letter === letter) last.power++;
    else operators.push({ letter, power: 1 });
    negative = negative !== fromRight;
    argument = fromRight ? left : right;
  }
  const chain = operators
    .map(({ letter, power }) => `\\operatorname{ad}_{${letters[letter]}}${power > 1 ? `^{${power}}` : ''}`)
    .join(' ');
  if (typeof argument === 'number') {
    return { negative, text: chain ? `${chain}(${letters[argument]})` : letters[argument] };
  }
  const [left, right] = argument.map((factor) => adLatex(factor, letters));
  const inner = `[${left.text},${right.text}]`;
  return { negative: (left.negative !== right.negative) !== negative, text: chain ? `${chain}(${inner})` : inner };
}
