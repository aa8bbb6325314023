// npm run bench -- [--peer PATH] [--unit PATH] [--runs 3] [--long] [--only command|browser|responses] [--job 'N=20 basis=2']...
import { availableParallelism, cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from '../scripts/run.js';
import { JOBS } from './jobs.js';

const { values } = parseArgs({
  options: {
    peer: { type: 'string' },
    unit: { type: 'string' },
    runs: { type: 'string', default: '3' },
    long: { type: 'boolean', default: false },
    only: { type: 'string' },
    job: { type: 'string', multiple: true },
  },
});
const runs = Number(values.runs);
if (!(Number.isInteger(runs) && runs > 0) || ![undefined, 'command', 'browser', 'responses'].includes(values.only)) {
  console.error('--runs takes a positive whole number, and --only takes command, browser or responses.');
  process.exit(2);
}
const jobs =
  values.job?.map((args) => JOBS.find((job) => job.args === args) ?? { args, ratio: 1 }) ??
  JOBS.filter(({ long }) => values.long || !long);
// npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
const [peer, unit] = [values.peer, values.unit].map((path) => path && resolve(process.env.INIT_CWD ?? '', path));

run(process.execPath, ['scripts/build.js']);
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
const wants = (part) => [undefined, part].includes(values.only);
if (wants('command')) {
  // The estimates come from the source, and the build has only now installed what reads it.
  (await import('tsx/esm/api')).register();
  const { benchmarkProcesses } = await import('./processes.js');
  await benchmarkProcesses(jobs, { peer, unit }, runs);
}
if (values.only !== 'command') {
  const { benchmarkBrowser } = await import('./browser.js');
  await benchmarkBrowser(wants('browser') ? jobs : [], runs, wants('responses') && !values.job);
}
