import { Button } from '../controls.tsx';
import { countOf, countText, durationText } from '../numbers.ts';
import { startJob, useJob } from '../state/job.ts';
import { useSetting } from '../state/settings.ts';
import { CommandLine } from './problems.tsx';

export function LongJobPrompt() {
  const estimate = useJob(({ ending }) => (ending?.phase === 'asking' ? ending.estimate : undefined));
  const degree = useSetting('N');
  if (!estimate) return null;
  const megabytes = Number((estimate.bytes / 1e6).toPrecision(2));
  return (
    <div className="notice" role="group" aria-label="Long job">
      <div className="row">
        <p>
          Degree {degree} has {countOf(estimate.rows, 'row')}. It will take about {durationText(estimate.seconds)} and{' '}
          {countText(megabytes)} MB of memory.
        </p>
        <Button tone="primary" onClick={startJob}>
          Compute
        </Button>
      </div>
      <CommandLine>In a terminal, the same job is</CommandLine>
    </div>
  );
}
