import { DEFAULT_SETTINGS, type Pair } from '../../settings/settings.ts';
import { pairsOfQuery, queryOfPairs } from '../../settings/spellings.ts';

/** Servers refuse long requests, some from 2 kB on. A fragment is never sent to them. */
const LONGEST_QUERY = 1800;

/** What a bare address stands for: the formula with which the books begin. */
const FIRST_SCREEN: readonly Pair[] = [
  ['expression', 'e^X e^Y'],
  ['N', '4'],
  ['basis', 'compact'],
];

/** What follows the path in the address: `?N=8`, or for long settings `#?N=8`. */
export function addressOfPairs(pairs: readonly Pair[]): string {
  // Browsers escape the apostrophe themselves, which would lengthen the query behind our back.
  const query = queryOfPairs(pairs).replaceAll("'", '%27');
  // The default settings need an address of their own.
  if (query === '') return `?N=${DEFAULT_SETTINGS.N}`;
  return query.length > LONGEST_QUERY ? `#?${query}` : `?${query}`;
}

export function pairsOfAddress({ search, hash }: Pick<URL, 'search' | 'hash'>): readonly Pair[] {
  const pairs = pairsOfQuery(hash.startsWith('#?') ? hash.slice(1) : search);
  return pairs.length > 0 ? pairs : FIRST_SCREEN;
}

/** Whether a fragment is a packed link of any version, whole or not. */
export function isPacked(hash: string): boolean {
  return /^#v\d/.test(hash);
}

export const escaped = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

/** What follows the path in a link that people can read. Mail and chat programs drop punctuation at a link's end. */
export function plainLink(pairs: readonly Pair[]): string {
  return addressOfPairs(pairs).replace(/[)(*.,:!_~-]$/, escaped);
}
