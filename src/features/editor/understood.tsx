import { exponentialLatex } from '../../formats/latex/left-side.ts';
import { LongTex } from '../../page/tex.tsx';
import type { Reading } from '../../questions/reading.ts';

/** What a Zassenhaus product is made of. */
export default function Understood({ reading }: { readonly reading: Reading }) {
  return (
    <>
      <LongTex latex={exponentialLatex(reading)} instead={reading.shown.text} />{' '}
      <span className="muted">as a product of exponentials</span>
    </>
  );
}
