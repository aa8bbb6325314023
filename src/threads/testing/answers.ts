import { prepare } from '../../questions/solving/question.ts';
import { answerNow } from '../../questions/solving/stages.ts';
import { readSettings } from '../../settings/settings.ts';
import { pairsOfQuery } from '../../settings/spellings.ts';

export const LIMITS = { bytes: 2e9, threads: 1 };

export const settingsOf = (query: string) => readSettings(pairsOfQuery(query)).settings;

export const answerOf = (query: string) => answerNow(prepare(settingsOf(query), LIMITS));
