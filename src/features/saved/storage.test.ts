import { expect, test } from 'vitest';
import { SavedViews } from './storage.ts';

/** Like localStorage, it lists its records as its own properties. */
function storageFor(room = Infinity) {
  const storage = Object.create({
    setItem(key, text) {
      if (Object.keys(storage).length >= room) throw new DOMException('Full', 'QuotaExceededError');
      storage[key] = text;
    },
    removeItem: (key) => delete storage[key],
  });
  return storage;
}
const entry = (name, N = '5') => ({ name, settings: { N } });
const listed = (savedViews) =>
  savedViews.read().items.map(({ entry, stored }) => [entry.name, entry.settings.N, stored]);

test('two tabs that use one name keep both entries, and a repeat adds nothing', () => {
  const storage = storageFor();
  const [one, two] = [new SavedViews(() => storage), new SavedViews(() => storage)];
  one.add([entry('a')]);
  expect(two.add([entry('a', '6'), entry('a', '6')]).map(({ outcome }) => outcome)).toEqual(['renamed', 'present']);
  expect(listed(one).join(' ')).toBe('a,5,true a (2),6,true');
});

test('what full storage refuses stays in the tab, and is stored when there is room', () => {
  const storage = storageFor(1);
  const savedViews = new SavedViews(() => storage);
  savedViews.add([entry('a'), entry('b')]);
  expect(listed(savedViews).join(' ')).toBe('a,5,true b,5,false');
  savedViews.remove(savedViews.read().items[0]);
  expect(listed(new SavedViews(() => storage))).toEqual([['b', '5', true]]);
});

test('a record of version 1 is read; damaged and newer ones are left as they are', () => {
  const storage = Object.assign(storageFor(), {
    'bch-explorer.saved.1': '{"version":1,"name":"a","settings":{"N":"9"}}',
    'bch-explorer.saved.2': '{"version":2,"name":"b","settings":{}}',
    'bch-explorer.saved.3': '{"ver',
  });
  const savedViews = new SavedViews(() => storage);
  savedViews.add([entry('b')]);
  expect(listed(savedViews).join(' ')).toBe('a,9,true b,5,true');
  expect([...savedViews.read().unreadable.values()]).toEqual(['{"version":2,"name":"b","settings":{}}', '{"ver']);
});
