// npm run test:slow: the reference outputs and counts that take too long for `npm test`.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { run } from '../scripts/run.js';
import { COMMAND } from './jobs.js';

/** Rows and non-zero coefficients of log(e^A e^B) up to degree N, from H. Hofstätter, arXiv:2102.06570. */
const DIMENSIONS = { 18: 31042, 20: 111013, 22: 401428, 24: 1465020, 26: 5387991, 28: 19945394, 30: 74248451 };
const NON_ZERO = {
  lyndon: { 18: 21573, 20: 76760, 22: 276474, 24: 1005917, 26: 3690268, 28: 13632278, 30: 50657857 },
  hall: { 18: 30477, 20: 109697, 22: 398313 },
  'right-normed': { 18: 21561, 20: 76748, 22: 276463 },
};

async function streamOutput(args, consume) {
  const child = spawn(COMMAND[0], [COMMAND[1], ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  for await (const chunk of child.stdout.setEncoding('latin1')) consume(chunk);
  const [status] = await exit;
  if (status !== 0) throw new Error(`bch ${args.join(' ')} ended with ${status}.`);
}

const outcomes = [];
function check(name, actual, expected) {
  outcomes.push(actual === expected);
  console.log(actual === expected ? `ok      ${name}` : `FAILED  ${name}: ${actual} instead of ${expected}`);
}

async function checkDigest(args, digest) {
  const hash = createHash('sha256');
  await streamOutput(args.split(' '), (chunk) => hash.update(chunk));
  check(`digest of ${args}`, hash.digest('hex'), digest);
}

/** Counts the printed rows, so that printing is checked along with computing. */
async function checkCounts(basis, nonZero) {
  const top = Math.max(...Object.keys(nonZero).map(Number));
  const [rows, zeros] = [new Array(top + 1).fill(0), new Array(top + 1).fill(0)];
  let unfinished = '';
  await streamOutput([`N=${top}`, `basis=${basis}`, 'print_index=0', 'print_factors=0', 'print_foliage=0'], (chunk) => {
    const lines = (unfinished + chunk).split('\n');
    unfinished = lines.pop();
    for (const line of lines) {
      const degree = parseInt(line, 10);
      rows[degree]++;
      if (line.endsWith('\t0/1')) zeros[degree]++;
    }
  });
  for (const [N, expected] of Object.entries(nonZero)) {
    const upToN = (counts) => counts.slice(0, Number(N) + 1).reduce((a, b) => a + b);
    check(`${basis}: dimension up to degree ${N}`, upToN(rows), DIMENSIONS[N]);
    check(`${basis}: non-zero terms up to degree ${N}`, upToN(rows) - upToN(zeros), expected);
  }
}

run(process.execPath, ['scripts/build.js']);
for (const line of readFileSync(new URL('../tests/reference/digests.tsv', import.meta.url), 'utf8').split('\n')) {
  const [tier, args, , digest] = line.split('\t');
  if (tier === 'slow') await checkDigest(args, digest);
}
for (const [basis, nonZero] of Object.entries(NON_ZERO).reverse()) await checkCounts(basis, nonZero);

const failed = outcomes.filter((passed) => !passed).length;
console.log(`${outcomes.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
