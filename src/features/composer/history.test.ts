import { expect, test } from 'vitest';
import { recorded, stepped } from './history.ts';

const start = { states: ['a'], place: 0 };

test('a run of changes is one step', () => {
  const typed = recorded(recorded(start, 'b', 'field'), 'bc', 'field');
  expect(recorded(recorded(typed, 'd'), 'e').states).toEqual(['a', 'bc', 'd', 'e']);
});

test('a change after undo drops the redo, and never replaces the state that was returned to', () => {
  const undone = stepped(recorded(start, 'b', 'field'), -1);
  expect([stepped(undone, -1), stepped(undone, 1).place]).toEqual([undefined, 1]);
  expect(recorded(undone, 'c', 'field').states).toEqual(['a', 'c']);
});
