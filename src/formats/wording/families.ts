import type { Reading } from '../../questions/reading/reading.ts';

/** What holds beyond the relations of one mode or site, as short clauses. */
export function familyProvisos(families: NonNullable<Reading['families']>): string[] {
  const several = families.filter(({ sites }) => sites > 1).map(({ name }) => name);
  const kinds = (names: readonly string[]): string[] => [
    ...new Set(
      names.map((name) => (/bosons|fermions/.test(name) ? 'mode' : name === 'canonical' ? 'coordinate' : 'site')),
    ),
  ];
  if (several.length === 0) return families.length > 1 ? ['different families commute'] : [];
  const likewise = `the same holds for each ${kinds(several).join(' and ')}`;
  if (!several.includes('fermions')) return [likewise, 'different ones commute'];
  return families.length > 1
    ? [likewise, 'different fermions anticommute', 'all others commute']
    : [likewise, 'different ones anticommute'];
}
