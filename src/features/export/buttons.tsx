import { lazy } from 'react';
import { Button } from '../../page/controls.tsx';
import { DialogButton, OnDemand } from '../../page/on-demand.tsx';
import { screenSettings } from '../../page/state/display.ts';
import { useResult } from '../../page/state/job.ts';
import { settingsStore } from '../../page/state/settings.ts';
import { useStore } from '../../page/state/store.ts';
import type { Result } from '../../threads/protocol.ts';
import { copyExport, oversizedStore } from './copy-export.ts';
import './copy-degree.css';

export function CopyDegreeButton({ result, degree }: { readonly result: Result; readonly degree: number }) {
  const copyDegree = (): void => {
    const range = { least: degree, most: degree };
    const settings = { ...screenSettings(settingsStore.get(), result), format: 'latex', latex_degrees: range } as const;
    copyExport(`LaTeX of degree ${degree}`, { result, settings, scope: 'all' });
  };
  return (
    <button type="button" className="copy-degree" title={`Copy degree ${degree} as LaTeX`} onClick={copyDegree}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <rect x="5.5" y="5.5" width="8" height="9" rx="1.5" />
        <path d="M3 10.5V3a1.5 1.5 0 0 1 1.5-1.5H10" />
      </svg>
    </button>
  );
}

export function CopyLatexButton() {
  const result = useResult();

  const copyLatex = (): void => {
    if (!result) return;
    const what = result.doneDegree < result.maxDegree ? `LaTeX to degree ${result.doneDegree}` : 'LaTeX';
    copyExport(what, {
      result,
      settings: { ...screenSettings(settingsStore.get(), result), format: 'latex' },
      scope: 'all',
    });
  };
  return (
    <Button disabled={!result} onClick={copyLatex}>
      Copy LaTeX
    </Button>
  );
}

const ExportDialog = lazy(() => import('./export-dialog.tsx'));
const DownloadOffer = lazy(() => import('./download-offer.tsx'));

export function ExportButton() {
  const result = useResult();
  const oversized = useStore(oversizedStore);
  return (
    <>
      <DialogButton disabled={!result} dialog={ExportDialog}>
        Export
      </DialogButton>
      <OnDemand>
        {oversized && <DownloadOffer request={oversized} onClose={() => oversizedStore.set(undefined)} />}
      </OnDemand>
    </>
  );
}
