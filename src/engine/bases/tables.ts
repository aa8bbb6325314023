import type { MultiDegree } from '../../algebra/multi-degree.ts';
import type { BasisName } from '../../algebra/series.ts';
import { hasKernel } from '../kernel/instance.ts';
import type { HallOrder } from './hall-orders.ts';
import { LyndonRows } from './lyndon-rows.ts';
import { PackedHallRows } from './packed-hall-rows.ts';
import { RightNormedRows } from './right-normed-rows.ts';
import type { RowTable } from './row-table.ts';
import { SortedHallRows } from './sorted-hall-rows.ts';

export type LieBasis = Exclude<BasisName, 'words'> | HallOrder;

export function lieRowTable(basis: LieBasis, caps: MultiDegree): RowTable {
  if (basis === 'right-normed') return new RightNormedRows(lieRowTable('lyndon', caps));
  if (typeof basis !== 'string' || caps.some((cap) => cap < Infinity)) return new SortedHallRows(basis, caps);
  if (basis !== 'lyndon') return new PackedHallRows(basis, caps.length);
  return hasKernel() ? new LyndonRows(caps.length) : new SortedHallRows(basis, caps);
}
