import { totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { lettersOf, wordOf, type Word } from '../../algebra/word.ts';

export function reversed(word: Word): Word {
  return word.split('').reverse().join('');
}

/**
 * R(w), the right-normed basis element of a Lyndon word w = a·v·a·u2···a·um with no a in v or a u (Chibrikov, 2006).
 * If a occurs once, it is w reversed. Otherwise it is R of a shorter word in longer letters, written out, with its
 * last letter (av)^n·a·u' replaced by (av)^(n-1)·a·u'·reverse(v)·a.
 */
export function rightNormedWord(lyndon: Word): Word {
  const a = lyndon[0];
  const pieces = lyndon.slice(1).split(a);
  if (pieces.length === 1) return reversed(lyndon);

  // Each (av)^n·a·u' becomes one letter, where u' is the shortest prefix of a piece that is greater than v.
  const [v] = pieces;
  const letters: Word[] = [];
  let repeats = '';
  for (const u of pieces) {
    if (u === v) {
      repeats += a + v;
      continue;
    }
    let common = 0;
    while (common < v.length && u[common] === v[common]) common++;
    letters.push(repeats + a + u.slice(0, common + 1), ...u.slice(common + 1).split(''));
    repeats = '';
  }

  const alphabet = [...new Set(letters)].sort();
  const shorter = rightNormedWord(wordOf(letters.map((letter) => alphabet.indexOf(letter))));
  const written = lettersOf(shorter).map((letter) => alphabet[letter]);
  const last = written[written.length - 1].slice(1 + v.length);
  return written.slice(0, -1).join('') + last + reversed(v) + a;
}

/** The Lyndon words of a multi-degree in lexicographic order, by extending only prefixes of necklaces. */
export function lyndonWords(counts: MultiDegree): Word[] {
  const unused = [...counts];
  const length = totalOf(counts);
  const first = counts.findIndex((count) => count > 0);
  const word = [first];
  unused[first]--;
  const found: Word[] = [];
  const extend = (period: number): void => {
    if (word.length === length && period === length) found.push(wordOf(word));
    const repeated = word[word.length - period];
    for (let letter = repeated; letter < counts.length; letter++) {
      if (unused[letter] === 0) continue;
      unused[letter]--;
      word.push(letter);
      extend(letter === repeated ? period : word.length);
      word.pop();
      unused[letter]++;
    }
  };
  extend(1);
  return found;
}
