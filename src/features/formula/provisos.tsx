import { pastCaps } from '../../formats/labels.ts';
import { latexOf } from '../../notation/latex.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import type { Result } from '../../threads/protocol.ts';

/** What the caps leave out of a degree, after its terms. */
export function PastCaps({ result, degree }: { readonly result: Result; readonly degree: number }) {
  const terms = pastCaps(result, degree);
  return terms.length > 0 && <Tex latex={`{}+ ${terms.map(latexOf).join(' + ')}`} />;
}

/** The relations under which the lines above it hold. */
export function Where({ result }: { readonly result: Result }) {
  const { value = [] } = useWorkerQuery('formula', 'where', result.relations ? [] : undefined);
  if (!result.relations || value.length === 0) return null;
  return (
    <div className="formula where" role="group" aria-label="Assumed relations">
      {value.map((latex, place) => (
        <Tex key={place} latex={latex} />
      ))}
    </div>
  );
}
