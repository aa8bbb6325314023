import { expect, test } from 'vitest';
import type { Update } from './protocol.ts';
import { Session } from './session.ts';
import { LIMITS, settingsOf } from './testing/answers.ts';

const SLOW = `expression=${Array.from({ length: 150 }, (_, k) => `exp(A+${k + 1}B)`).join('')}`;
const LONG = `N=20&${SLOW}`;

function start() {
  const updates: Update[] = [];
  const session = new Session({ report: (update) => updates.push(update), limits: LIMITS });
  let ticket = 0;
  const ask = async (query: string) => {
    const own = ++ticket;
    await session.ask({ ticket: own, settings: settingsOf(query), confirmed: false });
    const news = updates.filter((update) => update.ticket === own);
    return { ending: news.at(-1)?.ending, result: news.findLast((update) => update.result)?.result };
  };
  return { session, ask };
}

test('an overtaken request reports no result', async () => {
  const { ask } = start();
  const [stale, fresh] = await Promise.all([ask('N=8'), ask('N=3')]);
  expect(stale).toEqual({ ending: { phase: 'cancelled' }, result: undefined });
  expect(fresh).toMatchObject({ ending: { phase: 'done' }, result: { doneDegree: 3, dimension: 5 } });
});

test('the last good result outlives bad input, but not a new result', async () => {
  const { session, ask } = start();
  const { id } = (await ask('N=3')).result!;
  expect((await ask('expression=exp(')).ending).toMatchObject({ phase: 'failed', diagnostic: { key: 'expression' } });
  expect(session.contextOf(id)?.answer.series.dimension).toBe(5);
  await ask('N=4');
  expect(session.contextOf(id)).toBeUndefined();
});

test('a long job waits, and shows only what is already finished', async () => {
  const { ask } = start();
  expect(await ask(LONG)).toMatchObject({ ending: { phase: 'asking' }, result: undefined });
  await ask(`N=6&${SLOW}`);
  expect(await ask(LONG)).toMatchObject({ ending: { phase: 'asking' }, result: { doneDegree: 6, maxDegree: 20 } });
});
