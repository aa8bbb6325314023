import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { built, output, start } from './testing/processes.ts';
import { DIGESTS, sha256 } from './testing/reference.ts';

const bch = (args, options) => start(process.execPath, [built('cli/bch.cjs'), ...args], options);

// Left alone, this job would outlast the test's time limit, so these tests pass only if it is cut short.
const LONG_JOB = ['N=200', 'cap=B:3'];

test('the workers of the built command give the reference table', async () => {
  const { args, digest } = DIGESTS.find(({ args }) => args === 'N=20 basis=1');
  expect(sha256(await output(process.execPath, [built('cli/bch.cjs'), ...args.split(' ')]))).toBe(digest);
});

test.each(['N=14 expression=0 basis=0', 'N=14 expression=1 basis=1', 'N=14 expression=5 basis=2'])(
  'without WebAssembly, BigInt gives the reference table: %s',
  async (job) => {
    const { digest } = DIGESTS.find(({ args }) => args === job);
    const args = [
      '--import=data:text/javascript,delete globalThis.WebAssembly',
      built('cli/bch.cjs'),
      ...job.split(' '),
    ];
    expect(sha256(await output(process.execPath, args))).toBe(digest);
  },
);

test('a closed pipe ends the command quietly', async () => {
  const { child, ended } = bch(LONG_JOB);
  const [first] = await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(String(first)).toMatch(/^0\t1\t0\t0\t1\/1\n/);
  expect(await ended).toEqual({ status: 0, signal: null, stderr: '' });
});

test('Ctrl-C ends the command', async () => {
  const { child, ended } = bch(LONG_JOB);
  await once(child.stdout, 'data');
  child.stdout.resume();
  child.kill('SIGINT');
  expect(await ended).toEqual({ status: null, signal: 'SIGINT', stderr: '' });
});

test.each([
  ['N=60', 'cap=B:5'],
  ['N=60', 'cap=B:4', 'basis=1'],
  ['N=32', 'cap=B:5', 'expression=e^A e^{1.00000001 B}'],
])('on a small heap %s %s is refused before any output, and the degree offered finishes', async (degree, ...rest) => {
  const small = ['--max-old-space-size=70', built('cli/bch.cjs'), ...rest];
  const { child, ended } = start(process.execPath, [...small, degree]);
  expect(await text(child.stdout)).toBe('');
  const { status, stderr } = await ended;
  expect(status).toBe(2);
  const [, fitting] = /Node's heap.*The highest N that fits is (\d+)/.exec(stderr);
  const lastRow = (await output(process.execPath, [...small, `N=${fitting}`])).trimEnd().split('\n').at(-1);
  expect(lastRow.split('\t')[1]).toBe(fitting);
});

test('bad input gives the status 2 and no output', async () => {
  const { child, ended } = bch(['N=0']);
  expect(await text(child.stdout)).toBe('');
  expect(await ended).toMatchObject({ status: 2, stderr: 'bch: N must be from 1 to 200, not 0.\n' });
});

test.runIf(existsSync('/dev/full'))('a full disk is reported', async () => {
  const { ended } = bch([], { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'] });
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/^bch: Cannot write .*ENOSPC/) });
});
