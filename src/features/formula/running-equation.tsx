import { useSetting } from '../../page/state/settings.ts';
import { Tex } from '../../page/tex.tsx';
import { TermView } from './terms.tsx';
import type { RunningSum } from './worker.ts';

interface Props {
  readonly equation: RunningSum;
  /** Whether typesetting may wait for later frames. */
  readonly paced?: boolean;
}

/** Short degrees share a line; one that does not fit starts the next. */
export function RunningEquation({ equation: { left, degrees, end }, paced }: Props) {
  const colour = useSetting('colour');
  const ending = end !== '' && <Tex latex={`{}${end}`} source={end} />;
  return (
    <>
      {left.source !== '' && (
        <span className="left-side breakable">
          <Tex latex={`${colour ? left.coloured : left.source}{}`} source={left.source} />
        </span>
      )}
      <div className="right-side">
        {degrees.map(({ degree, terms }, place) => (
          <div key={degree} className="terms" role="group" aria-label={`Terms of degree ${degree}`}>
            {terms.map((term) => (
              <TermView key={term.row} term={term} paced={paced} />
            ))}
            {place === degrees.length - 1 && ending}
          </div>
        ))}
        {degrees.length === 0 && <div className="terms">{ending}</div>}
      </div>
    </>
  );
}
