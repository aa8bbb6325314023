import type { WordBlock } from '../bases/coordinates.ts';
import type { LieBasis } from '../bases/tables.ts';
import { coordinatesCost } from './costs.ts';
import type { PlannedTask } from './steps.ts';

/** Smaller blocks share a task, so that messages do not outweigh the work. */
const LEAST_TASK_SECONDS = 0.005;

/** The tasks that turn a degree's blocks into coordinates, largest first. */
export function coordinateTasks(basis: LieBasis, blocks: readonly WordBlock[], lanes: number): PlannedTask[] {
  const costed = blocks.map((block) => {
    const cost = coordinatesCost(basis, block.multiDegree, lanes);
    const repeats = 'parts' in block && basis !== 'right-normed' ? block.parts.length : 1;
    return { block, seconds: cost.seconds * repeats, bytes: cost.bytes };
  });
  costed.sort((a, b) => b.seconds - a.seconds);

  const batches: { blocks: WordBlock[]; seconds: number; bytes: number }[] = [];
  for (const { block, seconds, bytes } of costed) {
    const open = batches.at(-1);
    if (open && open.seconds < LEAST_TASK_SECONDS) {
      open.blocks.push(block);
      open.seconds += seconds;
    } else batches.push({ blocks: [block], seconds, bytes });
  }
  return batches.map(({ blocks: batch, ...cost }) => ({
    task: { kind: 'coordinates', basis, blocks: batch },
    ...cost,
  }));
}
