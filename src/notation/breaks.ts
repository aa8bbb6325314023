import { GAP, group, isCharacters, isPlusOrMinus, isPowerOfE, operator, type Box, type Row } from './boxes.ts';
import { widthOf } from './width.ts';

/** A place where a term that is too long for one line may break. */
interface Break {
  readonly at: number;
  /** Lower is better. */
  readonly rank: number;
  /** Between factors, where the next line must start with a product sign. */
  readonly inProduct: boolean;
}

const RANKS = { between: 0, afterComma: 1, inMonomial: 2, inDelimiters: 3 };
const TIMES = [operator('times'), GAP];

const delimiterOf = (box: Box): string => (box.kind === 'delimiter' ? box.sign : '');
const isNamed = (box: Box, ...names: string[]): boolean => box.kind === 'glyph' && names.includes(box.name);
const isAd = (box: Box): boolean => box.kind === 'styled' && box.style === 'operatorname';

/** The break before the box at this place, if there is one. */
function breakAt(row: Row, at: number): Break | undefined {
  const [before, here, after = GAP] = row.slice(at - 1, at + 2);
  const isGap = here.kind === 'gap';
  const isSign = after.kind === 'operator';
  if (isGap && isSign && after.sign !== 'times') return { at, rank: RANKS.between, inProduct: false };
  if (isCharacters(before, ',')) return { at, rank: RANKS.afterComma, inProduct: false };
  if (['[[', ']]', ')]'].includes(delimiterOf(before) + delimiterOf(here)))
    return { at, rank: RANKS.inDelimiters, inProduct: false };
  if (!isGap || isSign || isNamed(after, 'cdots') || before.kind === 'operator' || isNamed(before, 'log', 'exp'))
    return undefined;
  // Between two operators ad there is no product sign.
  if (isAd(after)) return { at, rank: RANKS.between, inProduct: row.findIndex(isAd) > at };
  const isJoint =
    here.joint === true ||
    delimiterOf(before) === ')' ||
    delimiterOf(after) === '[' ||
    isPowerOfE(row, at + 1) ||
    isNamed(after, 'exp');
  return { at, rank: isJoint ? RANKS.between : RANKS.inMonomial, inProduct: true };
}

/** The breaks, each with the width of all that comes before it. */
function breaksOf(row: Row): (Break & { readonly offset: number })[] {
  const breaks = [];
  let last = { at: 0, offset: 0 };
  for (let at = 1; at < row.length; at++) {
    const found = breakAt(row, at);
    if (!found) continue;
    last = { at, offset: last.offset + widthOf(row.slice(last.at, at)) };
    breaks.push({ ...found, ...last });
  }
  return breaks;
}

/**
 * Cuts one term into lines: the first of width `firstRoom` at most, the others of `room`. It takes the best kind
 * of break that does not leave a line half empty for nothing.
 */
export function breakTerm(row: Row, firstRoom: number, room: number): Row[] {
  const total = widthOf(row);
  if (total <= firstRoom) return [row];
  const roomAfter = ({ inProduct }: Break): number => room - (inProduct ? widthOf(TIMES) : 0);
  const lines: Row[] = [];
  let ahead = breaksOf(row);
  let line = { at: 0, offset: 0, room: firstRoom, lead: [] as Row };
  const lineUpTo = (end?: number): Row => [
    ...line.lead,
    ...row.slice(line.at + Number(row[line.at].kind === 'gap'), end),
  ];
  while (total - line.offset > line.room && ahead.length > 0) {
    const { offset: start, room: available } = line;
    const fitting = ahead.filter(({ offset }) => offset - start <= available);
    const lastUpTo = (worst: number): (typeof ahead)[number] | undefined =>
      fitting.findLast(({ rank }) => rank <= worst);
    const joint = lastUpTo(RANKS.between);
    const chosen =
      (joint && (joint.offset - start >= available / 2 || total - joint.offset <= roomAfter(joint))
        ? joint
        : undefined) ??
      lastUpTo(RANKS.afterComma) ??
      lastUpTo(RANKS.inMonomial) ??
      fitting.at(-1) ??
      ahead[0];
    lines.push(lineUpTo(chosen.at));
    line = { ...chosen, room: roomAfter(chosen), lead: chosen.inProduct ? TIMES : [] };
    ahead = ahead.slice(ahead.indexOf(chosen) + 1);
  }
  return [...lines, lineUpTo()];
}

/**
 * Cuts a term for the page, which wraps the pieces itself: a coefficient before its signs, wherever `isLong` holds for
 * the piece so far, and before the bracket or word, which stays as it is when only the expression changes.
 */
export function splitTerm(row: Row, isLong: (piece: Row) => boolean): Row[] {
  const joint = row.findLastIndex((box) => box.kind === 'gap' && box.joint);
  const starts = [0];
  for (let at = 1; at < (joint < 0 ? row.length : joint); at++) {
    if (row[at].kind === 'gap' && isPlusOrMinus(row[at + 1]) && isLong(row.slice(starts.at(-1), at))) starts.push(at);
  }
  if (joint >= 0) starts.push(joint + 1);
  // An empty group keeps a sign at either end a binary one.
  const guard = (gap?: Box, sign?: Box): Row => (gap?.kind === 'gap' && isPlusOrMinus(sign) ? [group([])] : []);
  return starts
    .map((start, place) => row.slice(start, starts.at(place + 1)))
    .map((piece) => [...guard(piece[0], piece[1]), ...piece, ...guard(piece.at(-1), piece.at(-2))]);
}
