import { runCommand } from './command.ts';
import { createProcessHost } from './host.ts';

// No handler for SIGINT: the default one ends the process even in the middle of a computation.
void runCommand(process.argv.slice(2), createProcessHost()).then((status) => {
  // Ending by itself, Node would first finish compiling code that will never run.
  process.stderr.write('', () => process.exit(status));
});
