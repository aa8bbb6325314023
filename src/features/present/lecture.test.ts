import { expect, test } from 'vitest';
import { prepare } from '../../questions/solving/question.ts';
import { readSettings } from '../../settings/settings.ts';
import { EXAMPLE_LECTURE } from '../lecture/example.ts';
import { lectureOn, readLecture, slidePairs } from './lecture.ts';

// Lectures like this one have been shared. It must open for ever.
const VERSION_1 = '{"version":1,"title":"T","slides":[{"title":"One","settings":{"N":"3","view":"table"}}]}';

test('a lecture of version 1 opens', () => {
  const { settings } = readSettings(slidePairs(readLecture(VERSION_1), 1));
  expect(settings).toMatchObject({ N: 3, view: 'table', present: 1, slide: 1, lecture: VERSION_1 });
});

test('a damaged or newer lecture is refused with its reason', () => {
  expect(readLecture(VERSION_1.slice(0, -3)).fault).toContain('damaged');
  expect(readLecture(VERSION_1.replace('"3"', '[]')).fault).toContain('damaged');
  expect(readLecture(VERSION_1.replace(':1,', ':2,')).fault).toContain('newer');
});

test('each slide of the example is a quick question, and carries the whole lecture', () => {
  for (const place of EXAMPLE_LECTURE.slides.keys()) {
    const { settings, problems } = readSettings(slidePairs(EXAMPLE_LECTURE, place + 1));
    expect(problems).toEqual([]);
    expect(prepare(settings, { bytes: 1e9, threads: 1 }).estimate.seconds).toBeLessThan(1);
    expect(lectureOn(settings)).toEqual({ lecture: EXAMPLE_LECTURE, number: place + 1 });
  }
});
