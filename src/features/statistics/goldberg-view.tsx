import { useState } from 'react';
import { Button } from '../../page/controls.tsx';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Figures } from './figures.tsx';

const PORTION = 300;

export default function GoldbergView() {
  const [count, setCount] = useState(PORTION);
  const { value } = useWorkerQuery('statistics', 'goldberg', [count]);
  if (!value) return null;
  return (
    <div className="goldberg">
      <p className="muted">
        Whatever the expression, these are the coefficients of words in log(exp(A) exp(B)). They depend only on the
        lengths of the runs of equal letters, in any order. Exchanging A and B changes the sign in even degrees.
      </p>
      <Figures
        caption="Goldberg coefficients"
        headings={['Runs', 'Word', 'Coefficient']}
        rows={value.rows.map(({ runs, word, coefficient }) => [runs, word, coefficient])}
      />
      {value.more && <Button onClick={() => setCount(count + PORTION)}>Show more</Button>}
    </div>
  );
}
