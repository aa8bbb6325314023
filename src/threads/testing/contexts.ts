import { answerOf, LIMITS, settingsOf } from './answers.ts';

export const contextOf = (query: string) => ({
  answer: answerOf(query),
  settings: settingsOf(query),
  limits: LIMITS,
  times: { basis: 0, words: 0, coordinates: 0 },
});
