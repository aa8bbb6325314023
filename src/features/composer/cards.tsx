import { closestCenter, DndContext, PointerSensor, useSensor, useSensors } from '@dnd-kit/core';
import { rectSortingStrategy, SortableContext, useSortable } from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { useRef, type ComponentProps, type KeyboardEvent } from 'react';
import { announce } from '../../page/copy.ts';
import { useNames } from '../../page/names.ts';
import { Tex } from '../../page/tex.tsx';
import { syntaxLatex } from '../../syntax/print.ts';
import { insertCommutator, moveFactor, removeFactor } from './edits.ts';
import { ExponentFields, type ProductProps } from './fields.tsx';
import { compose } from './undo.ts';

interface CardProps extends ProductProps {
  readonly place: number;
  readonly onMove: (to: number) => void;
  readonly onRemove: () => void;
}

function Tool({ label, ...rest }: ComponentProps<'button'> & { readonly label: string }) {
  return <button type="button" className="button quiet" aria-label={label} title={label} {...rest} />;
}

/** One exponential. Its typeset form is the handle: drag it, or press the arrow keys on it. */
function Card({ product, roles, place, onMove, onRemove }: CardProps) {
  const { setNodeRef, listeners, transform, transition, isDragging, isSorting } = useSortable({ id: `${place}` });
  const names = useNames();
  const last = product.factors.length - 1;
  const name = `factor ${place + 1}`;
  const generators = new Set([...roles].flatMap(([plain, role]) => (role === 'generator' ? plain : [])));

  const moveByKey = (event: KeyboardEvent): void => {
    const places = { ArrowLeft: place - 1, ArrowUp: place - 1, ArrowRight: place + 1, ArrowDown: place + 1 };
    const to = new Map(Object.entries({ ...places, Home: 0, End: last })).get(event.key);
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    onMove(to);
  };

  return (
    <li
      ref={setNodeRef}
      className={isDragging ? 'card dragged' : 'card'}
      style={isSorting ? { transform: CSS.Translate.toString(transform), transition } : undefined}
    >
      <button
        type="button"
        className="card-handle"
        aria-label={`Move ${name}`}
        title="Drag, or press the arrow keys"
        {...listeners}
        onKeyDown={moveByKey}
      >
        <Tex latex={syntaxLatex(product.factors[place].exponential, generators, names)} />
      </button>
      <ExponentFields product={product} roles={roles} place={place} />
      <div className="card-tools">
        <Tool label={`Move ${name} left`} disabled={place === 0} onClick={() => onMove(place - 1)}>
          ←
        </Tool>
        <Tool label={`Move ${name} right`} disabled={place === last} onClick={() => onMove(place + 1)}>
          →
        </Tool>
        <Tool
          label={`Insert a commutator after ${name}`}
          disabled={last === 0}
          onClick={() => compose({ expression: insertCommutator(product, place, roles) })}
        >
          +[,]
        </Tool>
        <Tool label={`Remove ${name}`} disabled={last === 0} onClick={onRemove}>
          ✕
        </Tool>
      </div>
    </li>
  );
}

/** Moves are announced by the page's own notice, so dnd-kit's status line stays out of the document. */
const ACCESSIBILITY = { container: document.createElement('div'), restoreFocus: false };
const POINTER = { activationConstraint: { distance: 4 } };

export function CardRow({ product, roles }: ProductProps) {
  const list = useRef<HTMLOListElement>(null);
  const sensors = useSensors(useSensor(PointerSensor, POINTER));
  const count = product.factors.length;
  // A card is known by its place, so the focus has to follow a factor that changes places.
  const focusHandle = (place: number): void =>
    list.current?.querySelectorAll<HTMLElement>('.card-handle')[place].focus();

  const move = (from: number, to: number): void => {
    if (to === from || to < 0 || to >= count) return;
    compose({ expression: moveFactor(product, from, to) });
    focusHandle(to);
    announce(`Moved to place ${to + 1} of ${count}.`);
  };
  const remove = (place: number): void => {
    focusHandle(Math.min(place, count - 2));
    compose({ expression: removeFactor(product, place) });
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={ACCESSIBILITY}
      onDragEnd={({ active, over }) => over && move(Number(active.id), Number(over.id))}
    >
      <SortableContext items={product.factors.map((_, place) => `${place}`)} strategy={rectSortingStrategy}>
        <ol className="cards" ref={list}>
          {product.factors.map((_, place) => (
            <Card
              key={place}
              product={product}
              roles={roles}
              place={place}
              onMove={(to) => move(place, to)}
              onRemove={() => remove(place)}
            />
          ))}
        </ol>
      </SortableContext>
    </DndContext>
  );
}
