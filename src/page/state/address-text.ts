import type { Pair } from '../../settings/settings.ts';
import { pairsOfQuery, queryOfPairs } from '../../settings/spellings.ts';

/** Servers refuse long requests, some from 2 kB on. A fragment is never sent to them. */
const LONGEST_QUERY = 1800;

/** What follows the path in the address: nothing, `?N=8`, or for long settings `#?N=8`. */
export function addressOfPairs(pairs: readonly Pair[]): string {
  // Browsers escape the apostrophe themselves, which would lengthen the query behind our back.
  const query = queryOfPairs(pairs).replaceAll("'", '%27');
  if (query === '') return '';
  return query.length > LONGEST_QUERY ? `#?${query}` : `?${query}`;
}

export function pairsOfAddress({ search, hash }: Pick<URL, 'search' | 'hash'>): Pair[] {
  return pairsOfQuery(hash.startsWith('#?') ? hash.slice(1) : search);
}

/** Whether a fragment is a packed link of any version, whole or not. */
export function isPacked(hash: string): boolean {
  return /^#v\d/.test(hash);
}
