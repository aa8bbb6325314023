// npm run test:slow: the reference outputs, counts and sums that take too long for `npm test`.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { run } from '../scripts/run.js';
import { COMMAND } from './jobs.js';
import { logOfProduct, TableSum } from './matrices.js';

/** Rows and non-zero coefficients of log(e^A e^B) up to degree N, from H. Hofstätter, arXiv:2102.06570. */
const DIMENSIONS = { 18: 31042, 20: 111013, 22: 401428, 24: 1465020, 26: 5387991, 28: 19945394, 30: 74248451 };
/** By Witt's formula. */
const ROWS_TO_DEGREE_32 = 277737797;
const NON_ZERO = {
  lyndon: { 18: 21573, 20: 76760, 22: 276474, 24: 1005917, 26: 3690268, 28: 13632278, 30: 50657857 },
  hall: { 18: 30477, 20: 109697, 22: 398313 },
  'right-normed': { 18: 21561, 20: 76748, 22: 276463 },
};

async function streamOutput(args, consume) {
  const child = spawn(COMMAND[0], [COMMAND[1], ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  for await (const chunk of child.stdout) consume(chunk);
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

const CLASSICAL = (A, B) => [[[1, 1, 1, A]], [[1, 1, 1, B]]];
/** e^(B/6) e^(A/2) e^(2B/3 + [B,[A,B]]/72) e^(A/2) e^(B/6) */
function forceGradient(A, B, commutator) {
  const outer = [[[1, 1, 6, B]], [[1, 1, 2, A]]];
  return [
    ...outer,
    [
      [1, 2, 3, B],
      [3, 1, 72, commutator(B, commutator(A, B))],
    ],
    ...outer.toReversed(),
  ];
}

/** Reads the printed rows, so that printing is checked along with computing. Returns a way to count them. */
async function checkOnMatrices(top, setting, exponentsOf) {
  // The rows below a degree n number less than 1.15·2^n/n.
  const table = new TableSum(Math.ceil((1.15 * 2 ** top) / top));
  await streamOutput([`N=${top}`, setting, 'table_output=1', 'print_factors=1', 'print_foliage=0'], (chunk) =>
    table.read(chunk),
  );
  const upTo = (N, count) => table.degrees.slice(0, N + 1).reduce((sum, totals) => sum + totals[count], 0);
  const expected = logOfProduct(exponentsOf, top);
  for (let degree = 1; degree <= top; degree++) {
    const [sum, truth] = [table.degrees[degree].sum.join(), expected[degree].join()];
    if (degree > top - 2 || sum !== truth) check(`${setting}: degree ${degree} on matrices`, sum, truth);
  }
  console.log(`        ${upTo(top, 'nonZero')} non-zero terms; ${upTo(top, 'unseen')} of them vanish on the matrices`);
  return upTo;
}

async function checkBasis(basis, top) {
  const upTo = await checkOnMatrices(top, `basis=${basis}`, CLASSICAL);
  for (const [N, expected] of Object.entries(NON_ZERO[basis])) {
    check(`${basis}: dimension up to degree ${N}`, upTo(Number(N), 'rows'), DIMENSIONS[N]);
    check(`${basis}: non-zero terms up to degree ${N}`, upTo(Number(N), 'nonZero'), expected);
  }
  if (top === 32) check(`${basis}: dimension up to degree 32`, upTo(32, 'rows'), ROWS_TO_DEGREE_32);
}

run(process.execPath, ['scripts/build.js']);
for (const line of readFileSync(new URL('../tests/reference/digests.tsv', import.meta.url), 'utf8').split('\n')) {
  const [tier, args, , digest] = line.split('\t');
  if (tier === 'slow') await checkDigest(args, digest);
}
await checkBasis('hall', 22);
await checkBasis('right-normed', 24);
await checkOnMatrices(26, 'expression=5', forceGradient);
await checkBasis('lyndon', 32);

const failed = outcomes.filter((passed) => !passed).length;
console.log(`${outcomes.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
