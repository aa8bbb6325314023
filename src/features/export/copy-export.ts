import { copy } from '../../page/copy.ts';
import { createStore } from '../../page/state/store.ts';
import { callWorker } from '../../page/state/worker.ts';
import type { Settings } from '../../settings/settings.ts';
import { diagnose, type Result } from '../../threads/protocol.ts';
import type { Scope } from './worker.ts';

export interface ExportRequest {
  readonly result: Result;
  readonly settings: Settings;
  readonly scope: Scope;
}

/** A copy that was too long for the clipboard, to be offered as a file. */
export const oversizedStore = createStore<ExportRequest | undefined>(undefined);

/** Copies and says so, like `copy`. */
export function copyExport(what: string, request: ExportRequest): void {
  const text = callWorker(request.result, 'export', 'text', request.settings, request.scope);
  text.catch((error: unknown) => diagnose(error).kind === 'too-long-to-copy' && oversizedStore.set(request));
  void copy(what, text);
}
