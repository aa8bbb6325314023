import type { Series } from '../../algebra/series.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import type { SymbolName } from '../../notation/spelling.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Formula } from '../../syntax/formula.ts';
import type { Comparison } from '../closed/comparison.ts';
import type { Note } from '../reading/notes.ts';
import type { Reading } from '../reading/reading.ts';
import type { Samples } from '../reading/rounding.ts';
import type { Run } from '../run.ts';
import { equationKind } from './equation/kind.ts';
import type { Verdict } from './equation/verdict.ts';
import { seriesKind } from './series.ts';
import { zassenhausKind } from './zassenhaus.ts';

/** What one kind of question does in its own way. All other code goes by the reading and the answer. */
export interface Kind {
  /** Undefined if the settings ask for another kind. `labels` are the names that the result would best have. */
  read(
    formula: Formula,
    settings: Settings,
  ): (Pick<Reading, 'kind' | 'product'> & { readonly labels: readonly SymbolName[] }) | undefined;
  /** The engine's job, if it is not the one given, which expands the formula. */
  job?(spec: JobSpec, reading: Reading): JobSpec;
  notes?(reading: Reading): Note[];
  /** Prepares the verdicts on a run's series. `reread` gives the reading under other settings, and `closed` is what closed forms show. */
  judge?(
    run: Run,
    reread: (changes: Partial<Settings>) => Reading,
    closed?: Comparison,
  ): ((series: Series, samples: Samples<Series>) => Verdict) | undefined;
}

/** The first that takes a question answers it. */
const KINDS: readonly Kind[] = [zassenhausKind, equationKind, seriesKind];

export function kindOf(formula: Formula, settings: Settings) {
  for (const kind of KINDS) {
    const asked = kind.read(formula, settings);
    if (asked) return { kind, asked };
  }
  throw new Error('No kind of question takes these settings.');
}
