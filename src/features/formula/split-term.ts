/**
 * Cuts a term's LaTeX outside all braces: a long coefficient before its signs, into pieces of at least `length`
 * characters, and before the bracket, which stays as it is when only the expression changes.
 */
export function splitTerm(latex: string, length: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at < latex.length; at++) {
    if (latex[at] === '\\') at++;
    else if (latex[at] === '{') depth++;
    else if (latex[at] === '}') depth--;
    const opensBracket = depth === 0 && latex[at] === '[';
    if (opensBracket || (depth === 0 && at - start >= length && /^ [+-] /.test(latex.slice(at, at + 3)))) {
      pieces.push(latex.slice(start, at));
      start = at;
    }
    if (opensBracket) break;
  }
  // The empty groups keep a sign at either end a binary operator.
  return [...pieces, latex.slice(start)]
    .filter((piece) => piece !== '')
    .map((piece) => piece.replace(/^ [+-]/, '{}$&').replace(/[+-] $/, '$&{}'));
}
