import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { availableParallelism, devNull } from 'node:os';

import { COMMAND } from './jobs.js';
import { median, megabytes, seconds, table } from './report.js';
import { prepare } from '../src/questions/solving/question.ts';
import { readSettings } from '../src/settings/settings.ts';
import { splitPair } from '../src/settings/spellings.ts';

/** Linux keeps a process's highest resident size, but only while it lives. Elsewhere this gives 0. */
function peakBytes(pid) {
  try {
    return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

async function measure([program, ...first], args) {
  const sink = openSync(devNull, 'w');
  const start = performance.now();
  const child = spawn(program, [...first, ...args.split(' '), 'table_output=1'], {
    stdio: ['ignore', sink, 'pipe'],
  });
  let [bytes, notes] = [0, ''];
  child.stderr.on('data', (text) => (notes += text));
  const sampler = setInterval(() => (bytes = Math.max(bytes, peakBytes(child.pid))), 20);
  try {
    const [status, signal] = await once(child, 'exit');
    if (status !== 0) throw new Error(`${program} ${args} ended with ${status ?? signal}. ${notes}`);
    return { seconds: (performance.now() - start) / 1000, bytes };
  } finally {
    clearInterval(sampler);
    closeSync(sink);
  }
}

const summary = (runs) => ({
  seconds: median(runs.map((run) => run.seconds)),
  bytes: Math.max(...runs.map((run) => run.bytes)),
});

/** What the page and the command foretell. The process adds its start-up to that. */
function estimateOf(args, startUp) {
  const { settings } = readSettings(args.split(' ').map(splitPair));
  const { estimate } = prepare(settings, { bytes: Infinity, threads: availableParallelism() });
  return { seconds: startUp + estimate.seconds, bytes: estimate.bytes };
}

const MOST_ESTIMATE_FACTOR = 3;
const marked = (text, isMissed) => (isMissed ? `${text}, missed` : text);
const isOff = (estimate, measured) => Math.max(estimate / measured, measured / estimate) > MOST_ESTIMATE_FACTOR;

/** Times whole processes: ours, the peer's and the unit's in turns, so that a drift in the machine's speed drops out. */
export async function benchmarkProcesses(jobs, { peer, unit }, runs) {
  const startUps = [];
  for (let run = 0; run < runs; run++) startUps.push(await measure(COMMAND, 'N=1'));
  const startUp = summary(startUps).seconds;
  const printRow = table(`Whole processes, median of ${runs}; start-up takes ${seconds(startUp)}`, [
    ...['job', 'time', 'estimated', 'memory', 'estimated'],
    ...(unit ? ['units', 'wanted'] : []),
    ...(peer ? ['C program', 'its memory', 'times faster', 'wanted'] : []),
  ]);
  for (const { args, ratio, long, units, bytes = Infinity } of jobs) {
    const [ourRuns, peerRuns, unitRuns] = [[], [], []];
    const measureUnit = async () => unit && units && unitRuns.push(await measure([process.execPath, unit], 'N=24'));
    await measureUnit();
    for (let run = 0; run < (long ? 1 : runs); run++) {
      ourRuns.push(await measure(COMMAND, args));
      await measureUnit();
      if (peer && ratio) peerRuns.push(await measure([peer], args));
    }
    const [ours, theirs, estimate] = [summary(ourRuns), summary(peerRuns), estimateOf(args, startUp)];
    const [factor, inUnits] = [theirs.seconds / ours.seconds, ours.seconds / summary(unitRuns).seconds];
    const inTurns = (isShown, hasRuns, cells) => (isShown ? cells.map((cell) => (hasRuns ? cell : '')) : []);
    printRow([
      `\`${args}\``,
      seconds(ours.seconds),
      marked(seconds(estimate.seconds), isOff(estimate.seconds, ours.seconds)),
      marked(megabytes(ours.bytes), ours.bytes > bytes),
      marked(megabytes(estimate.bytes), ours.bytes > 0 && isOff(estimate.bytes, ours.bytes)),
      ...inTurns(unit, units, [Number(inUnits.toPrecision(2)), marked(units, inUnits > units)]),
      ...inTurns(peer, ratio, [
        seconds(theirs.seconds),
        megabytes(theirs.bytes),
        factor.toFixed(1),
        marked(ratio, factor < ratio),
      ]),
    ]);
  }
}
