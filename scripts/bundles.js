import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { readManifest, ROOT } from './run.js';

const COMMAND_BUNDLES = [
  { input: 'bch-explorer', file: 'bch-explorer.js' },
  // Node starts CommonJS sooner than a module.
  { input: 'launch', file: 'bch.cjs', format: 'cjs' },
  { input: 'pool-worker', file: 'pool-worker.cjs', format: 'cjs' },
  // Formats, the search and the catalogue are read only by the jobs that need them.
  {
    input: 'bch',
    file: 'bch-main.cjs',
    format: 'cjs',
    chunkFileNames: 'bch-[name].cjs',
    codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
  },
];

/** The text format is both in the table of formats and always needed. */
const checks = { ineffectiveDynamicImport: false };

/** The commands, with the pool's worker beside them. They start from few files: Node pays for every import. */
export async function bundleCommands() {
  const folder = join(ROOT, 'dist/cli');
  rmSync(folder, { recursive: true, force: true });
  for (const { input, file, ...options } of COMMAND_BUNDLES) {
    const output = {
      dir: folder,
      entryFileNames: file,
      codeSplitting: false,
      comments: { legal: true, jsdoc: false },
      ...options,
    };
    await build({ cwd: ROOT, input: `src/cli/${input}.ts`, platform: 'node', checks, output });
  }
  for (const command of Object.values(readManifest(ROOT).bin)) chmodSync(join(ROOT, command), 0o755);
}

/** One module without imports, for Node and for bundlers alike. */
export async function bundleLibrary() {
  await build({
    cwd: ROOT,
    input: 'src/library/index.ts',
    platform: 'browser',
    output: { file: join(ROOT, 'dist/library/index.js'), codeSplitting: false },
  });
}
