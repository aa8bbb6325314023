import { useId, useState } from 'react';
import { VERBATIM } from '../../page/controls.tsx';
import { useShownText } from '../../page/names.ts';
import { useSettingText } from '../../page/state/settings.ts';
import { parseFragment } from '../../syntax/fragments.ts';
import { symbolsIn } from '../../syntax/parser/syntax.ts';
import { setExponent } from './edits.ts';
import { splitExponent, type Exponent } from './exponents.ts';
import type { ProductProps } from './product-actions.tsx';
import { compose } from './undo.ts';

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
