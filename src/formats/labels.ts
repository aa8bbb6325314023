import {
  characters,
  enclosed,
  group,
  hasSuperscript,
  holds,
  lowered,
  operator,
  raised,
  type Box,
  type Row,
} from '../notation/boxes.ts';
import { latexOf } from '../notation/latex.ts';
import { symbolName, type SymbolName } from '../notation/spelling.ts';
import { isApproximate, type Reading } from '../questions/reading/reading.ts';

/** The name of one degree's part: Z_3, or H_eff^(3) where the subscript is in use. */
export function partLabel({ plain, boxes, hasNamesakes }: Reading['label'], degree: number): SymbolName {
  const [name, index] = [`${plain}_${hasNamesakes ? 'part_' : ''}${degree}`, [characters(degree)]];
  if (plain.startsWith('log_')) return symbolName(name, [...enclosed(boxes), lowered(index)]);
  const hasSubscript = hasNamesakes ?? holds(boxes, ({ kind }) => kind === 'subscript');
  return symbolName(name, [
    ...(hasSuperscript(boxes) ? [group(boxes)] : boxes),
    hasSubscript ? raised(enclosed(index)) : lowered(index),
  ]);
}

export const equalsSignOf = (reading: Reading): Box => operator(isApproximate(reading) ? 'approx' : '=');

export const equalsSignLatex = (reading: Reading): string => latexOf([equalsSignOf(reading)]);

export const orderOf = (size: Row): Row => [characters('O'), ...enclosed(size)];

/** What the caps leave out of the degrees up to this one: O(B²) for `cap=B:1`. */
export function pastCaps({ caps = [], names }: Reading, degree: number): Row[] {
  return caps.flatMap((cap, number) => {
    const { boxes } = names[number];
    const power =
      cap === 0 ? boxes : [...(hasSuperscript(boxes) ? enclosed(boxes) : boxes), raised([characters(cap + 1)])];
    return cap < degree ? [orderOf(power)] : [];
  });
}

/** In characters. A longer expression is named by its label. */
const LONGEST_LEFT_SIDE = 60;

/** The left side of the result as one equation. */
export const wholeLeft = ({ formula, shown }: Reading): 'label' | 'expression' =>
  (formula.right ?? formula.unknown ?? shown.text.length > LONGEST_LEFT_SIDE) ? 'label' : 'expression';
