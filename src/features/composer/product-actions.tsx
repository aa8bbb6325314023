import { Button } from '../../page/controls.tsx';
import { insertFactor, invert, mirror, mirrorHalves } from './edits.ts';
import { splitExponent, type Roles } from './exponents.ts';
import type { Product } from './factors.ts';
import { compose } from './undo.ts';

export interface ProductProps {
  readonly product: Product;
  readonly roles: Roles;
}

/** Splittings alternate, so a new factor repeats the element before the last. A lone factor gets a new partner. */
function nextElement({ product, roles }: ProductProps): string {
  const model = product.factors.at(-2);
  if (model) return splitExponent(product, model, roles).element;
  return ['A', 'B', 'C', 'X', 'Y'].find((letter) => !product.text.includes(letter)) ?? 'A';
}

/** The edits of the product as a whole. */
export function ProductActions({ product, roles }: ProductProps) {
  const last = product.factors.length - 1;
  return (
    <>
      <Button onClick={() => compose({ expression: insertFactor(product, last, nextElement({ product, roles })) })}>
        Add a factor
      </Button>
      <Button title="A B becomes A B A" disabled={last === 0} onClick={() => compose({ expression: mirror(product) })}>
        Mirror
      </Button>
      <Button
        title="A B becomes A/2 B A/2"
        disabled={last === 0}
        onClick={() => compose({ expression: mirrorHalves(product, roles) })}
      >
        Mirror in half steps
      </Button>
      <Button title="A B becomes −B −A" onClick={() => compose({ expression: invert(product) })}>
        Invert
      </Button>
    </>
  );
}
