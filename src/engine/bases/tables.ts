import type { MultiDegree } from '../../algebra/multi-degree.ts';
import { hasKernel } from '../kernel/instance.ts';
import type { HallBasis } from './hall-orders.ts';
import { LyndonRows } from './lyndon-rows.ts';
import { PackedHallRows } from './packed-hall-rows.ts';
import { RightNormedRows } from './right-normed-rows.ts';
import type { RowTable } from './row-table.ts';
import { SortedHallRows } from './sorted-hall-rows.ts';

export type LieBasis = HallBasis | 'right-normed';

export function lieRowTable(basis: LieBasis, caps: MultiDegree): RowTable {
  if (basis === 'right-normed') return new RightNormedRows(lieRowTable('lyndon', caps));
  if (typeof basis !== 'string' || caps.some((cap) => cap < Infinity)) return new SortedHallRows(basis, caps);
  if (basis !== 'lyndon') return new PackedHallRows(basis, caps);
  return hasKernel() ? new LyndonRows(caps) : new SortedHallRows(basis, caps);
}
