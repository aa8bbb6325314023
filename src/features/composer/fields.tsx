import { useId, useState } from 'react';
import { Button, VERBATIM } from '../../page/controls.tsx';
import { useShownText } from '../../page/names.ts';
import { useSettingText } from '../../page/state/settings.ts';
import { parseFragment } from '../../syntax/fragments.ts';
import { symbolsIn } from '../../syntax/parser/syntax.ts';
import { insertFactor, invert, mirror, mirrorHalves, setExponent } from './edits.ts';
import { splitExponent, type Exponent, type Roles } from './exponents.ts';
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

/** The typing in a card. Each keystroke edits the product as it was before the first. */
interface Draft {
  readonly base: ProductProps & { readonly scalars?: string };
  readonly exponent: Exponent;
  /** The expression's text after it. Once that changes by other means, the draft is void. */
  readonly text: string;
  readonly unfinished: boolean;
}

/** Under `scalars=`, a new symbol in a coefficient would be a generator unless it joins the list. */
function scalarsWith({ product, roles, scalars }: Draft['base'], coefficient: string): string | undefined {
  const syntax = parseFragment(coefficient);
  if (scalars === undefined || !syntax) return scalars;
  const defined = product.definitions.flatMap(({ head }) => symbolsIn([head])).map(({ name }) => name);
  const added = symbolsIn([syntax])
    .map(({ name }) => name)
    .filter((name) => name !== 'i' && !roles.has(name) && !defined.includes(name));
  if (added.length === 0) return scalars;
  return [
    ...new Set([...roles].flatMap(([name, role]) => (role === 'scalar' && name !== 'i' ? name : [])).concat(added)),
  ].join();
}

export function ExponentFields({ product, roles, place }: ProductProps & { readonly place: number }) {
  const id = useId();
  const scalars = useSettingText('scalars');
  const [latest, setDraft] = useState<Draft>();
  const draft = latest?.text === product.text && latest.base.product.title === product.title ? latest : undefined;
  const own = draft?.exponent ?? splitExponent(product, product.factors[place], roles);
  const element = useShownText(own.element);
  const shown = { ...own, element: element.text };

  const change = (exponent: Exponent): void => {
    const base = draft?.base ?? { product, roles, scalars };
    const expression = setExponent(base.product, place, exponent);
    setDraft({ base, exponent, text: expression ?? product.text, unfinished: expression === undefined });
    if (expression === undefined) return;
    compose({ expression, scalars: scalarsWith(base, exponent.coefficient) }, id + base.product.text);
  };
  const field = (part: keyof Exponent, label: string) => (
    <input
      className="input"
      {...VERBATIM}
      style={{ width: `${Math.min(24, Math.max(5, shown[part].length)) + 2.5}ch` }}
      aria-label={`${label} of factor ${place + 1}`}
      title={label}
      aria-invalid={draft?.unfinished}
      aria-describedby={draft?.unfinished ? id : undefined}
      value={shown[part]}
      onInput={({ currentTarget: { value } }) =>
        change({ ...own, [part]: part === 'element' ? element.written(value) : value })
      }
      onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
      onBlur={() => draft?.unfinished || setDraft(undefined)}
    />
  );

  return (
    <div className="card-fields">
      {field('coefficient', 'Coefficient')}
      <span aria-hidden>·</span>
      {field('element', 'Element')}
      {draft?.unfinished && <p id={id}>Incomplete, so not yet used</p>}
    </div>
  );
}
