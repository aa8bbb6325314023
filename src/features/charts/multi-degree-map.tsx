import * as Plot from '@observablehq/plot';
import { countText } from '../../basics/english.ts';
import { plainNames } from '../../notation/spelling.ts';
import { Select } from '../../page/controls.tsx';
import { rowsTitle } from '../../page/fields/basis-field.tsx';
import { setSettings } from '../../page/state/settings.ts';
import { NO_FILTERS } from '../../settings/table-rows.ts';
import type { Result } from '../../threads/protocol.ts';
import { wholeTicks } from './axes.ts';
import { Chart } from './chart.tsx';
import type { Cell } from './worker.ts';

const DIRECTIONS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);

/** The place of the nearest cell in a direction. One in a straight line comes first; past the edge there is none. */
function neighbour(cells: readonly Pick<Cell, 'x' | 'y'>[], from: number, key: string): number | undefined {
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : cells.length - 1;
  const direction = DIRECTIONS.get(key);
  if (!direction) return undefined;
  const [dx, dy] = direction;
  const costs = cells.map((cell) => {
    const [x, y] = [cell.x - cells[from].x, cell.y - cells[from].y];
    return x * dx + y * dy > 0 ? x * dx + y * dy + cells.length * Math.abs(x * dy - y * dx) : Infinity;
  });
  const least = Math.min(...costs);
  return least === Infinity ? from : costs.indexOf(least);
}

/** Makes buttons of the cells' shapes. Together they are one stop for the Tab key, and the arrow keys move among them. */
function makeButtons(shapes: readonly SVGElement[], cells: readonly Cell[], choose: (cell: Cell) => void): void {
  shapes.forEach((shape, place) => {
    shape.setAttribute('role', 'button');
    shape.tabIndex = place === 0 ? 0 : -1;
    shape.addEventListener('click', () => choose(cells[place]));
    shape.addEventListener('keydown', (event) => {
      const next = neighbour(cells, place, event.key);
      if (next !== undefined) {
        shape.tabIndex = -1;
        shapes[next].tabIndex = 0;
        shapes[next].focus();
      } else if (event.key === 'Enter' || event.key === ' ') choose(cells[place]);
      else return;
      event.preventDefault();
    });
  });
}

interface MapProps {
  readonly result: Result;
  readonly cells: readonly Cell[];
  /** The generators on the axes, by number. With one generator, `up` is past the last. */
  readonly across: number;
  readonly up: number;
}

const MARGINS = { marginTop: 26, marginBottom: 42, marginLeft: 44 };
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** The table takes the place of the cell that had the focus. */
function openTable(filter: string): void {
  setSettings({ ...NO_FILTERS, view: 'table', filter_multi_degree: filter });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('[role="tabpanel"][data-state="active"]')?.focus());
}

function AxisChoice({ result: { names }, across, up }: MapProps) {
  const options = names.map(({ plain }, number) => ({ value: `${number}`, label: plain }));
  const choose = (x: number, y: number): void => setSettings({ map_across: x + 1, map_up: y + 1 });
  return (
    <div className="row">
      <Select
        label="Across"
        options={options}
        value={`${across}`}
        onChange={(x) => choose(+x, +x === up ? across : up)}
      />
      <Select label="Up" options={options} value={`${up}`} onChange={(y) => choose(+y === across ? up : across, +y)} />
    </div>
  );
}

export function MultiDegreeMap(props: MapProps) {
  const { result, cells, across, up } = props;
  const names = plainNames(result.names);
  const filterOf = ({ x, y }: Cell): string => names.map((_, k) => (k === across ? x : k === up ? y : '*')).join(',');
  const nameOf = (cell: Cell): string =>
    `Multi-degree ${filterOf(cell)}: ${countText(cell.nonZero)} non-zero of ${countText(cell.rows)}`;
  const highest = (key: keyof Cell): number => Math.max(0, ...cells.map((cell) => cell[key]));
  const [columns, rows, most] = [highest('x') + 1, highest('y') + 1, highest('nonZero')];

  const draw = (width: number): Plot.PlotOptions => {
    const cellWidth = Math.min(56, (width - MARGINS.marginLeft - 4) / columns);
    const cellHeight = Math.min(30, Math.max(24, 300 / rows), 900 / rows);
    const textOf = ({ nonZero }: Cell): string => (nonZero < 10_000 ? `${nonZero}` : compact.format(nonZero));
    const axis = (generator: number, count: number, room: number): Plot.ScaleOptions => ({
      axis: generator < names.length ? undefined : null,
      label: `Degree in ${names[generator]}`,
      domain: Array.from({ length: count }, (_, degree) => degree),
      ticks: wholeTicks(0, count - 1, count * Math.min(1, room / 24)),
      padding: 0.06,
      round: false,
    });
    const fitting = cells.filter((cell) => cellHeight >= 13 && 6.5 * textOf(cell).length + 3 < cellWidth);
    return {
      ...MARGINS,
      marginRight: width - MARGINS.marginLeft - columns * cellWidth,
      height: MARGINS.marginTop + rows * cellHeight + MARGINS.marginBottom,
      x: axis(across, columns, cellWidth),
      y: { ...axis(up, rows, cellHeight), reverse: true },
      opacity: { type: 'identity' },
      marks: [
        Plot.cell(cells, {
          className: 'map-cells',
          x: 'x',
          y: 'y',
          fill: 'var(--accent)',
          fillOpacity: ({ nonZero }: Cell) => nonZero && 0.1 + (0.35 * Math.log1p(nonZero)) / Math.log1p(most),
          stroke: 'var(--rule)',
          title: nameOf,
          ariaLabel: nameOf,
        }),
        Plot.text(fitting, { x: 'x', y: 'y', text: textOf, fontSize: 11, pointerEvents: 'none', ariaHidden: 'true' }),
        Plot.text([`Non-zero terms; the strongest shade is ${countText(most)}`], {
          frameAnchor: 'top-left',
          dx: -42,
          dy: -22,
        }),
      ],
    };
  };
  const summed = names.length > 2 ? ', summed over the other generators' : '';
  return (
    <Chart
      title="Map of the multi-degrees"
      description={`Each cell counts the non-zero terms of one multi-degree${summed}. Choose one to see its rows in the table; the arrow keys move between them.`}
      headings={['Multi-degree', rowsTitle(result.basis), 'Non-zero']}
      rows={cells.map((cell) => [filterOf(cell), countText(cell.rows), countText(cell.nonZero)])}
      data={cells}
      draw={draw}
      enliven={(chart) =>
        makeButtons([...chart.querySelectorAll<SVGElement>('.map-cells rect')], cells, (cell) =>
          openTable(filterOf(cell)),
        )
      }
    >
      {names.length > 2 && <AxisChoice {...props} />}
    </Chart>
  );
}
