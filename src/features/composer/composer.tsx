import { Fragment, useId, useMemo, useState, type KeyboardEvent } from 'react';
import { compareNames } from '../../algebra/scalars/monomial.ts';
import { Button, Segmented } from '../../page/controls.tsx';
import { useFault } from '../../page/fields/problems.tsx';
import { useExpression } from '../../page/fields/use-expression.ts';
import { useJob } from '../../page/state/job.ts';
import { useStore } from '../../page/state/store.ts';
import { Tex } from '../../page/tex.tsx';
import { useSymbols } from '../symbols/use-symbols.ts';
import { CardRow } from './cards.tsx';
import { locateProducts } from './factors.ts';
import { ProductActions } from './fields.tsx';
import { stepped } from './history.ts';
import { compose, historyStore, travel } from './undo.ts';
import './composer.css';

/** The order of the generators, which decides the basis, with a button between each two that swaps them. */
function GeneratorOrder() {
  const id = useId();
  const reading = useJob((job) => job.reading);
  const stale = useFault('expression') !== undefined;
  if (!reading || reading.generators.length < 2) return null;
  const { generators, names } = reading;

  const swap = (place: number): void => {
    const order = generators
      .toSpliced(place - 1, 2, generators[place], generators[place - 1])
      .map(({ plain }) => plain);
    const isDefault = order.join() === order.toSorted(compareNames).join();
    compose({ order: isDefault ? undefined : order.join() });
  };

  return (
    <div className="row generator-order" role="group" aria-labelledby={id}>
      <span className="caption" id={id}>
        Order of the generators
      </span>
      {names.map(({ plain, latex }, place) => (
        <Fragment key={place}>
          {place > 0 && (
            <Button
              tone="quiet"
              aria-label={`Swap ${names[place - 1].plain} and ${plain}`}
              title="Swap"
              disabled={stale}
              onClick={() => swap(place)}
            >
              ⇄
            </Button>
          )}
          <Tex latex={latex} />
        </Fragment>
      ))}
    </div>
  );
}

/** More would hold up typing. */
const MOST_CARDS = 100;
const MOST_CHARACTERS = 20_000;

function undoByKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  travel(key === 'y' || event.shiftKey ? 1 : -1);
}

function whyNoCards(text: string, parses: boolean): string {
  if (text.trim() === '') return 'There is no product yet.';
  if (text.length > MOST_CHARACTERS) return 'The text is too long for cards.';
  return parses
    ? `Cards show a plain product of up to ${MOST_CARDS} exponentials, and the text is none. It stays as it is.`
    : 'The cards come back when the text can be read.';
}

/** The product as a row of cards. The text is the only state: each card is read from it, and each edit rewrites it. */
export default function Composer() {
  const text = useExpression();
  const symbols = useSymbols();
  const history = useStore(historyStore);
  const [title, setTitle] = useState<string>();
  const located = useMemo(() => (text.length > MOST_CHARACTERS ? undefined : locateProducts(text)), [text]);
  const products = located?.filter(({ factors }) => factors.length <= MOST_CARDS) ?? [];
  const product = products.find((candidate) => candidate.title === title) ?? products.at(0);
  const roles = new Map(symbols.map(({ plain, role }) => [plain, role]));

  return (
    <div className="composer" role="group" aria-label="Composer" onKeyDown={undoByKey}>
      {product && (products.length > 1 || product.title !== 'Product') && (
        <Segmented
          label="Cards of"
          options={products.map((option) => ({ value: option.title, label: option.title }))}
          value={product.title}
          onChange={setTitle}
        />
      )}
      {product ? (
        <CardRow product={product} roles={roles} />
      ) : (
        <div className="row composer-empty">
          <p className="muted">{whyNoCards(text, located !== undefined)}</p>
          <Button onClick={() => compose({ expression: 'e^A e^B', scalars: undefined, order: undefined })}>
            Start a new product
          </Button>
        </div>
      )}
      <div className="row">
        {product && <ProductActions product={product} roles={roles} />}
        <Button tone="quiet" aria-disabled={!stepped(history, -1)} onClick={() => travel(-1)}>
          Undo
        </Button>
        <Button tone="quiet" aria-disabled={!stepped(history, 1)} onClick={() => travel(1)}>
          Redo
        </Button>
        <GeneratorOrder />
      </div>
    </div>
  );
}
