// Compiles the AssemblyScript kernel and embeds it in a module, so that no bundler or host needs to know of it.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const root = fileURLToPath(new URL('..', import.meta.url));
const options = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--use', 'abort='];

let binary;
const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', root, '-o', 'kernel.wasm', ...options], {
  writeFile: (_, contents) => void (binary = contents),
});
if (error) {
  console.error(stderr.toString());
  process.exit(1);
}
// Hexadecimal compresses better than base64.
writeFileSync(
  `${root}src/engine/kernel/binary.generated.ts`,
  `// Written by scripts/build-kernel.js.\nexport const KERNEL_HEX: string = '${Buffer.from(binary).toString('hex')}';\n`,
);
