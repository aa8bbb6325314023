import { proxy } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { Alert, Button } from '../../page/controls.tsx';
import { announce, download } from '../../page/copy.ts';
import { jobStore, whyOutdated } from '../../page/state/job.ts';
import { linkToView } from '../../page/state/settings.ts';
import { callWorker } from '../../page/state/worker.ts';
import { diagnose } from '../../threads/protocol.ts';
import type { ExportRequest } from './copy-export.ts';

interface Props {
  /** Without it, there is nothing to download. */
  readonly request?: ExportRequest;
  readonly onDone?: () => void;
}

/** While the file is written, the button cancels it, as closing its dialog does. */
export function DownloadButton({ request, onDone }: Props) {
  const [fraction, setFraction] = useState<number>();
  const [failure, setFailure] = useState<string>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const start = async ({ result, settings, scope }: ExportRequest): Promise<void> => {
    const outdated = whyOutdated(jobStore.get());
    setFailure(outdated);
    if (outdated) return;
    const { signal } = (running.current = new AbortController());
    const goOn = (done: number): boolean => {
      if (!signal.aborted) setFraction(done);
      return !signal.aborted;
    };
    setFraction(0);
    const file = await callWorker(result, 'export', 'file', settings, scope, linkToView(), proxy(goOn)).catch(diagnose);
    if (signal.aborted) return;
    setFraction(undefined);
    if (!file || 'message' in file) {
      setFailure(file?.message ?? 'The result has changed meanwhile.');
      return;
    }
    download(file.blob, file.name);
    announce(`${file.name} is downloading.`);
    onDone?.();
  };
  const cancel = (): void => {
    running.current?.abort();
    setFraction(undefined);
    announce('The download was cancelled.');
  };

  const busy = fraction !== undefined;
  return (
    <>
      <Button disabled={!busy && !request} onClick={busy ? cancel : () => request && void start(request)}>
        {busy ? 'Cancel' : 'Download'}
      </Button>
      {busy && <progress aria-label="Writing the file" value={fraction} />}
      {failure && <Alert>Nothing was downloaded. {failure}</Alert>}
    </>
  );
}
