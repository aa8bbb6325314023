import { lazy } from 'react';
import { useResult } from '../../page/state/job.ts';
import { useSetting } from '../../page/state/settings.ts';

const Statistics = lazy(() => import('./statistics.tsx'));

export function StatisticsPanel() {
  const result = useResult();
  const wanted = useSetting('verbosity_level') > 0;
  return wanted && result && <Statistics result={result} />;
}
