const grouped = new Intl.NumberFormat('en');

/** `111,013` */
export function countText(count: number): string {
  return grouped.format(count);
}

/** `1 row`, `14 rows` */
export function countOf(count: number, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `3 ms`, `1.5 s`, `12 min` */
export function durationText(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)}\u00a0ms`;
  const [size, unit] = seconds < 99.5 ? [1, 's'] : seconds < 5970 ? [60, 'min'] : [3600, 'h'];
  return `${countText(Number((seconds / size).toPrecision(2)))}\u00a0${unit}`;
}
