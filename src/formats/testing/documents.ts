import { prepare } from '../../questions/solving/question.ts';
import { answerNow } from '../../questions/solving/stages.ts';
import { readSettings } from '../../settings/settings.ts';
import { writeDocument } from '../index.ts';

export type Given = Record<string, string | number>;

export function settingsOf(given: Given) {
  const { settings, problems } = readSettings(Object.entries(given).map(([key, value]) => [key, `${value}`] as const));
  if (problems.length > 0) throw new Error(problems[0].message);
  return settings;
}

export const answerOf = (given: Given) => answerNow(prepare(settingsOf(given), { bytes: 2e9, threads: 1 }));

/** What a copy holds, or with `provenance` a download. */
export function written(given: Given, { rows, provenance = false }: { rows?: number[]; provenance?: boolean } = {}) {
  const answer = answerOf(given);
  const options = { settings: settingsOf(given), dimension: answer.series.dimension, provenance };
  return [...writeDocument(answer, options, rows)].join('');
}

/** A test that needs a missing tool is skipped with a word on why, but not in CI. */
export function requireTool(path: string | undefined, name: string, skip: (note: string) => never): string {
  if (path) return path;
  if (process.env.CI === 'true') throw new Error(`${name} is missing, and CI must not skip its tests.`);
  return skip(`${name} is not installed.`);
}
