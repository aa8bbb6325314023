import { expressionRow } from '../../formats/typesetter.ts';
import { latexOf } from '../../notation/latex.ts';
import { LongTex } from '../../page/tex.tsx';
import type { Product, Reading } from '../../questions/reading/reading.ts';

/** What is to be written as a product. */
export default function Understood({ reading, product }: { readonly reading: Reading; readonly product: Product }) {
  return (
    <>
      <LongTex latex={latexOf(expressionRow(product.equals, reading))} instead={reading.shown.text} />{' '}
      <span className="muted">as a product of exponentials</span>
    </>
  );
}
