import { spawnSync } from 'node:child_process';

const AS_ROOT = process.getuid?.() === 0 ? [] : ['sudo', '-n'];

function aptGet(args, stdio = ['ignore', 'ignore', 'inherit']) {
  const [command, ...rest] = [...AS_ROOT, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
  return spawnSync(command, rest, { stdio }).status === 0;
}

/** Whether packages can be installed without asking for a password. */
export const hasApt = () => process.platform === 'linux' && aptGet(['--version'], 'ignore');

export function aptInstall(packages) {
  console.error(`Installing with apt: ${packages.join(' ')}`);
  // One source that cannot be reached fails the update, but the others may do.
  aptGet(['update', '-qq']);
  aptGet(['install', '-qq', '-y', '--no-install-recommends', ...packages]);
}
