import { useSetting } from '../../page/state/settings.ts';
import { useResult } from '../../page/state/job.ts';
import { lazy } from 'react';

const Statistics = lazy(() => import('./statistics.tsx'));

export function StatisticsPanel() {
  const result = useResult();
  const wanted = useSetting('verbosity_level') > 0;
  return wanted && result && <Statistics result={result} />;
}
