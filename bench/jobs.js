import { join } from 'node:path';
import { ROOT } from '../scripts/run.js';

export const COMMAND = [process.execPath, join(ROOT, 'dist/cli/bch.cjs')];

const BOND = 'X_k*X_{k+1}+Y_k*Y_{k+1}+Z_k*Z_{k+1}';

/** A symmetric composition of Strang steps, whose sizes are unknown. */
function composition(sizes) {
  const half = [...sizes].map((size) => `S(${size})`);
  return `expression=S(t)=e^{tA/2}e^{tB}e^{tA/2};${[...half, ...half.toReversed().slice(1)].join('')}=e^{A+B}`;
}

const solved = (order, sizes) => `N=${order} solve_for=${[...sizes].join()} ${composition(sizes)}`;
const splitting = (factors) => String.raw`expression=\prod_{k=1}^{${factors / 2}}e^{a_k*A}e^{b_k*B}`;

/** One or two of each other kind, chiefly to check the estimate. */
const OTHER_KINDS = [
  String.raw`N=30 assume=bosons expression=X=t*(a^\dagger*b-b^\dagger*a);e^X*a^\dagger*a*e^{-X}`,
  String.raw`N=30 assume=canonical expression=H=p^2+x^4;e^{itH}*x*e^{-itH}`,
  String.raw`N=3 assume=pauli expression=\prod_{k=1}^9e^{-it(${BOND})}`,
  String.raw`N=10 grade=h expression=\prod_{k=1}^{10}e^{h^k*A_k}`,
  String.raw`N=10 grade=h expression=Texp(\sum_{k=0}^9s^k*A_k,s,0,h)`,
  solved(6, 'abcd'),
  'N=20 zassenhaus=right',
  'N=16 assume=[B,[B,[B,A]]]=0',
  'N=12 basis=compact',
  'N=20 basis=words',
  'N=100 cap=B:2',
  'N=60 expression=5 cap=B:2',
  'N=18 expression=e^A*(B+[A,B])*e^{-A}*e^B*A*e^{-B}',
];

/**
 * The benchmark's jobs, whose arguments hold no spaces. `ratio` is how many times faster than the C program we want to be;
 * the others it cannot do, or would need from minutes to days for. `units` and `bytes` are the most that a job should
 * take. A `long` job runs once.
 */
export const JOBS = [
  { args: 'N=20', ratio: 1 },
  { args: 'N=22', ratio: 3 },
  { args: 'N=24', ratio: 20 },
  { args: 'N=20 basis=2', ratio: 8 },
  { args: 'N=20 basis=1', ratio: 10 },
  { args: 'N=20 expression=5', ratio: 3 },
  { args: 'N=13 expression=3', ratio: 1.5 },
  { args: `N=7 ${composition('abcdf')}`, units: 0.7 },
  { args: `N=7 ${composition('abcdfgkm')}`, units: 4 },
  { args: `N=6 ${splitting(14)}`, units: 1 },
  { args: `N=5 ${splitting(24)}`, units: 3, bytes: 500e6 },
  { args: 'N=200 cap=B:1', units: 0.7 },
  { args: 'N=44 expression=3 cap=B:2,C:1', units: 1 },
  { args: 'N=40 assume=[X,Y]=Z;[Y,Z]=X;[Z,X]=Y expression=e^X*e^Y', units: 1.5 },
  ...OTHER_KINDS.map((args) => ({ args })),
  { args: solved(8, 'abcdfgkm'), long: true },
  { args: 'N=26', long: true },
  { args: 'N=28', long: true },
  { args: 'N=22 basis=1', long: true },
  { args: 'N=26 basis=2', long: true },
  { args: 'N=26 expression=5', long: true, units: 12, bytes: 2e9 },
  { args: 'N=24 basis=1', long: true, units: 30, bytes: 2.5e9 },
  { args: 'N=30', long: true, units: 25, bytes: 2.5e9 },
  { args: 'N=32', long: true, units: 200, bytes: 12e9 },
];
