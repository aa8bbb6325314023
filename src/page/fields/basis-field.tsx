import type { BasisChoice } from '../../algebra/basis-names.ts';
import { Segmented } from '../controls.tsx';
import { setSettings, useSetting } from '../state/settings.ts';

export const BASIS_OPTIONS: readonly { value: BasisChoice; label: string; rare?: true }[] = [
  { value: 'compact', label: 'Compact' },
  { value: 'lyndon', label: 'Lyndon' },
  { value: 'hall', label: 'Hall' },
  { value: 'hall-foliage', label: 'Hall by foliage', rare: true },
  { value: 'hall-count', label: 'Hall by count', rare: true },
  { value: 'right-normed', label: 'Right-normed' },
  { value: 'words', label: 'Words' },
];

/** The Hall bases with another order than the classical one. The field shows them as Hall, and a chip the order. */
export const HALL_ORDERS: Partial<Record<BasisChoice, string>> = {
  'hall-foliage': 'by foliage',
  'hall-count': 'by count',
};

export function BasisField() {
  const basis = useSetting('basis');
  const options = BASIS_OPTIONS.filter(({ rare }) => !rare);
  const value = HALL_ORDERS[basis] ? 'hall' : basis;
  return <Segmented label="Basis" options={options} value={value} onChange={(next) => setSettings({ basis: next })} />;
}

/** What the number of a series' rows is: the compact form has only those that it needs. */
export const rowsTitle = (basis: string): string => (basis === 'compact' ? 'Terms' : 'Dimension');
