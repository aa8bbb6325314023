import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../scripts/run.js';
import { median, megabytes, seconds, table } from './report.js';

export const COMMAND = [process.execPath, join(ROOT, 'dist/cli/bch.cjs')];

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

/** Times whole processes, ours and the peer's in turns. */
export async function benchmarkProcesses(jobs, peer, runs) {
  const peerHeadings = peer ? ['C program', 'its memory', 'times faster', 'wanted'] : [];
  const printRow = table(`Whole processes, median of ${runs}`, ['job', 'time', 'memory', ...peerHeadings]);
  for (const { args, ratio, long } of jobs) {
    const [ourRuns, peerRuns] = [[], []];
    for (let run = 0; run < (long ? 1 : runs); run++) {
      ourRuns.push(await measure(COMMAND, args));
      if (peer && ratio) peerRuns.push(await measure([peer], args));
    }
    const [ours, theirs] = [summary(ourRuns), summary(peerRuns)];
    const factor = theirs.seconds / ours.seconds;
    const comparison =
      peerRuns.length > 0
        ? [
            seconds(theirs.seconds),
            megabytes(theirs.bytes),
            factor.toFixed(1),
            `${ratio}${factor < ratio ? ', missed' : ''}`,
          ]
        : peerHeadings.map(() => '');
    printRow([`\`${args}\``, seconds(ours.seconds), megabytes(ours.bytes), ...comparison]);
  }
}
