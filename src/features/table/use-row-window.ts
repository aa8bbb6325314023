import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { useRem } from './widths.ts';

/** Browsers cannot scroll to the end of an element of 16.7 million pixels. This leaves room for zooming. */
const TALLEST = 4_000_000;

interface ScrollScale {
  /** The height to give the scrolled element. */
  readonly height: number;
  /** How far the rows can move up. */
  readonly travel: number;
  /** Pixels of rows for each pixel of scrolling; 1 until the rows are too tall for an element. */
  readonly ratio: number;
}

function scrollScale(rowsHeight: number, viewHeight: number): ScrollScale {
  const travel = Math.max(0, rowsHeight - viewHeight);
  if (rowsHeight <= TALLEST) return { height: rowsHeight, travel, ratio: 1 };
  return { height: TALLEST, travel, ratio: travel / (TALLEST - viewHeight) };
}

/** How far the rows have moved up. The scroll position is rounded, so its last pixel counts as the end. */
function offsetAt(scrollTop: number, { travel, ratio }: ScrollScale): number {
  return ratio > 1 && (scrollTop + 1) * ratio >= travel ? travel : Math.max(0, Math.min(travel, scrollTop * ratio));
}

export interface RowWindow {
  readonly rowHeight: number;
  /** Of the element that holds the rows. */
  readonly height: number;
  /** The position of the first row in view, and how many fit. */
  readonly first: number;
  readonly size: number;
  readonly topOf: (position: number) => number;
  readonly reveal: (position: number, centred?: boolean) => void;
  readonly onScroll: () => void;
}

/** Scrolling through any number of equal rows, below a header that is one row high. */
export function useRowWindow(ref: RefObject<HTMLElement | null>, count: number, stacked: boolean): RowWindow {
  const rem = useRem();
  const rowHeight = Math.round((stacked ? 3.25 : 2) * rem);
  const [viewHeight, setViewHeight] = useState(innerHeight);
  const [place, setPlace] = useState({ scrollTop: 0, offset: 0 });
  // Events can come faster than renderings.
  const latest = useRef(place);
  const scale = scrollScale(count * rowHeight, viewHeight);
  const offset = Math.min(place.offset, scale.travel);

  const settle = (scrollTop: number, next: number): void => setPlace((latest.current = { scrollTop, offset: next }));
  const moveTo = (wanted: number): void => {
    const next = Math.max(0, Math.min(scale.travel, wanted));
    ref.current?.scrollTo({ top: next / scale.ratio });
    settle(ref.current?.scrollTop ?? 0, next);
  };
  const onScroll = (): void => {
    const scrollTop = ref.current?.scrollTop ?? 0;
    // After `moveTo` the offset is finer than the scroll position could tell.
    if (scrollTop !== latest.current.scrollTop) settle(scrollTop, offsetAt(scrollTop, scale));
  };
  const reveal = (position: number, centred = false): void => {
    const top = position * rowHeight;
    // Measured afresh: the first rows may have just arrived.
    const room = (ref.current?.clientHeight ?? 0) - 2 * rowHeight;
    const nearest = Math.min(top, Math.max(latest.current.offset, top - room));
    if (nearest === latest.current.offset) return;
    moveTo(centred ? top - room / 2 : nearest);
    if (centred) ref.current?.scrollIntoView({ block: 'nearest' });
  };

  // Scaled, one notch of the wheel would skip whole screens, so the wheel moves the rows and not the scroll bar.
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    const from = latest.current.offset;
    moveTo(from + event.deltaY * [1, rowHeight, viewHeight][event.deltaMode]);
    if (latest.current.offset !== from) event.preventDefault();
  });
  const scaled = scale.ratio > 1;
  useEffect(() => {
    const element = ref.current;
    if (!scaled) return undefined;
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [ref, scaled]);

  // More rows change the scale; those in view stay in view.
  const keepPlace = useEffectEvent(() => moveTo(latest.current.offset));
  useLayoutEffect(() => keepPlace(), [scale.ratio]);

  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => setViewHeight(element.clientHeight - rowHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref, rowHeight]);

  return {
    rowHeight,
    height: scale.height,
    first: Math.floor(offset / rowHeight),
    size: Math.max(1, Math.floor(viewHeight / rowHeight)),
    topOf: (position) => position * rowHeight + (scaled ? place.scrollTop - offset : 0),
    reveal,
    onScroll,
  };
}
