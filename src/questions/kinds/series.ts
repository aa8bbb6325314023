import { nameOf } from '../../notation/spelling.ts';
import type { Formula } from '../../syntax/formula.ts';

/** The expression itself, expanded. It is what is asked when nothing else is. */
export const seriesKind = {
  read: ({ label }: Formula) => ({ kind: 'series', labels: [...(label ? [label] : []), nameOf('Z')] }) as const,
};
