import { expect, onTestFinished, test, vi } from 'vitest';
import { StatusLine } from './host.ts';

test('a status appears after a second, is redrawn at a calm pace, and leaves nothing behind', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const written = [];
  const status = new StatusLine({ write: (text) => written.push(text) });
  status.show('too early');
  status.clear();
  vi.advanceTimersByTime(2000);
  status.show('first');
  status.show('too soon');
  vi.advanceTimersByTime(1000);
  status.show('second');
  status.clear();
  expect(written).toEqual(['\r\x1b[Kfirst (2 s)', '\r\x1b[Ksecond (3 s)', '\r\x1b[K']);
});
