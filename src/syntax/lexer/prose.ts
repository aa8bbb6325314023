// What stands around a formula in a paper: words between its statements, and remarks.
import type { Span } from '../../basics/input-error.ts';
import { excerpt } from '../faults.ts';
import type { ReaderNote } from '../formula.ts';
import type { Scanner } from './scanner.ts';
import { joinSpans } from './token.ts';

/** What opens a clause after the formula, and what closes a bracket table there. */
const WHERE =
  /\\(?:text(?:rm)?|mathrm|mbox)\s*\{[\s,]*(?:where|with|if|when)\s*\}|\\(?:(?:Longl|L)eftarrow|impliedby)\b|(?:where|with)(?=\s+[[\\A-Za-z][^=]{0,200}=)/y;
/** A word between two statements. */
const CONJUNCTION = /\\(?:text(?:rm)?|mathrm|mbox)\s*\{[\s,]*(?:and|or|so|then|thus|hence|i\.e\.,?)\s*\}/y;
/** It may be in two pieces, with a line break between. */
const OTHER_BRACKETS =
  /\\text\{\s*and (?:all other brackets|the same holds|different)(?:[a-z, ]{0,40}\}[^{}]{0,40}\\text\{){0,12}[a-z0, ]{0,40}\}(?:[\s~]*0)?/y;

/** What opens a remark at the end of a line, and all up to there that is no formula: `\in \mathfrak{g}`, `\text{as } t \to 0`. */
const ASIDE =
  /(?:\\(?:in|forall)\b|\\(?:text(?:rm)?|mathrm|mbox)\s*\{[\s,(]*(?:for|as)\b[^{}]{0,60}\})(?:(?!\\\\|\\end|\\exp|e\^)[^=[\]{}\n]|\{[^{}=]{0,60}\}){0,120}(?=\\\\|\\end|\}|\n|$)/y;
/** A text of several words or in another script, a condition in parentheses, or an equation's number at its start. */
const COMMENT =
  /\\(?:text(?:rm|it)?|mbox)\s*\{(?=\s*\(|[^{}]{0,200}?(?:[A-Za-z]{2}[ ,]+[A-Za-z]{2}|[\u3000-\u9fff]))[^{}]{1,200}\}|[\u3000-\u9fff][^\\\n]{0,200}|(?<=\\q?quad\s{0,9})\([^()=]{0,60}\\in[^()=]{0,60}\)/y;
/** A reason or an error estimate, up to the end of its line. */
const REASON =
  /(?:\\because\b|\\text\s*\{\s*(?:since|because|error)\b[^{}]{0,60}\})(?:(?!\\\\|\\cr\b|\\end)[^\n]){0,200}/y;
const NUMBERING = /\(\d[\d.]{0,9}\)(?=\s*\\q?quad)/y;
const HIGHER_TERMS =
  /\\(?:text(?:rm|it)?|mbox)\s*\{[\s(]*(?:terms of )?higher[- ](?:order|degree|comm|nested|terms)[^{}]{0,200}\}/iy;
const ARROW = /\\(?:to|(?:long)?(?:rightarrow|mapsto))\b/y;
/** The question mark of `A = B?` and `A = ?`. */
const QUESTION = /(?:=\s*)?\{?\?\}?(?=\s*(?:\\tag|\\end|\$|$))/y;

/** Takes a remark, and the names before it that belong to it, as in `..., X, Y \in g` and `X \to ...`. */
function takeAside(scanner: Scanner, start: number): Span | undefined {
  const { tokens } = scanner;
  const isRule = tokens.length === 1 && tokens[0].kind === 'symbol' && scanner.take(ARROW);
  if (!isRule && !(tokens.length > 0 && (scanner.take(ASIDE) ?? scanner.take(REASON))) && !scanner.take(COMMENT))
    return undefined;
  let first = isRule ? 0 : tokens.length;
  const isApart = (place: number): boolean => /^(?:,|where)$/.test(tokens[place - 1].kind);
  const isListed = (place: number): boolean =>
    place > 1 && tokens[place].kind === 'symbol' && (isApart(place) || tokens[place].gap === 'quad');
  if (scanner.text.startsWith('\\in', start))
    while (first > tokens.length - 12 && isListed(first - 1)) first -= isApart(first - 1) ? 2 : 1;
  const span = scanner.spanFrom(start);
  return joinSpans(tokens.splice(first).find(({ kind }) => kind === 'symbol')?.span ?? span, span);
}

/** Moves past prose, if some is ahead. What is left out gets a note. */
export function scanProse(scanner: Scanner, start: number, text: string, notes: ReaderNote[]): boolean {
  if (scanner.inScript) return false;
  const kind = scanner.take(WHERE)
    ? 'where'
    : scanner.take(CONJUNCTION)
      ? ';'
      : scanner.take(HIGHER_TERMS)
        ? '...'
        : undefined;
  if (kind) scanner.emit({ kind }, start);
  if (kind ?? scanner.take(OTHER_BRACKETS) ?? scanner.take(QUESTION)) return true;
  if (scanner.tokens.length === 0 && scanner.take(NUMBERING)) return true;
  const aside = takeAside(scanner, start);
  if (aside && notes.length < 3) notes.push({ kind: 'aside', typed: excerpt(text, aside) });
  return aside !== undefined;
}
