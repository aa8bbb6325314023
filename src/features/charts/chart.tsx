import * as Plot from '@observablehq/plot';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../page/controls.tsx';
import { announce } from '../../page/copy.ts';
import { jobStore, whyOutdated } from '../../page/state/job.ts';
import { Figures } from '../statistics/figures.tsx';
import { saveChart } from './save-chart.ts';
import './charts.css';

/** The size of the charts' type, to which their margins are fitted. A chart is enlarged as a whole with the page's type. */
const FONT_SIZE = 13;

interface ChartProps {
  readonly title: string;
  /** What the chart shows, in sentences. */
  readonly description: string;
  /** The same figures as a table. */
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The chart is drawn again when this changes. */
  readonly data: unknown;
  readonly draw: (width: number) => Plot.PlotOptions;
  /** Turns marks into controls. */
  readonly enliven?: (chart: SVGSVGElement) => void;
  readonly children?: ReactNode;
}

export function Chart({ title, description, headings, rows, data, draw, enliven, children }: ChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [listed, setListed] = useState(false);

  useEffect(() => {
    const observer = new ResizeObserver(([{ target, contentRect }]) =>
      setWidth(Math.floor((contentRect.width * 16) / parseFloat(getComputedStyle(target).fontSize))),
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);

  const redraw = useEffectEvent(() => {
    const frame = { width, height: 300, marginTop: 52, marginLeft: 52, marginBottom: 42, marginRight: 20 };
    const options = draw(width);
    // Left to itself, Plot sets the label on the very edge, which cuts off its descenders.
    const x = { labelOffset: 36, ...options.x };
    const chart = Plot.plot({ ...frame, ariaLabel: title, ...options, x }) as SVGSVGElement;
    chart.setAttribute('font-size', `${FONT_SIZE}`);
    chart.setAttribute('role', enliven ? 'group' : 'img');
    // Plot names its layers for programmers, which a screen reader should not read out.
    for (const layer of chart.querySelectorAll('g[aria-label]')) layer.removeAttribute('aria-label');
    enliven?.(chart);
    holder.current?.replaceChildren(chart);
  });
  useEffect(() => {
    if (width > 0) redraw();
  }, [width, data]);

  const save = (type: 'svg' | 'png'): void => {
    const chart = holder.current?.querySelector('svg');
    const outdated = whyOutdated(jobStore.get());
    if (outdated) announce(`Nothing was saved. ${outdated}`);
    else if (chart)
      saveChart(chart, title, description, type).catch(() => announce('The browser could not save the chart.'));
  };
  return (
    <figure className="chart" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        <Button tone="quiet" aria-expanded={listed} onClick={() => setListed(!listed)}>
          Numbers
        </Button>
        {(['svg', 'png'] as const).map((type) => (
          <Button key={type} tone="quiet" aria-label={`Save as ${type.toUpperCase()}`} onClick={() => save(type)}>
            {type.toUpperCase()}
          </Button>
        ))}
      </div>
      <div className="chart-drawing" ref={holder} />
      {children}
      <p className="muted">{description}</p>
      {listed && <Figures caption={title} headings={headings} rows={rows} />}
    </figure>
  );
}
