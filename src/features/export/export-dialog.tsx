import { useState } from 'react';
import { countOf } from '../../basics/english.ts';
import { Alert, Button, Segmented, Select } from '../../page/controls.tsx';
import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { exportSettings } from '../../page/state/display.ts';
import { useJob, useResult, whyOutdated } from '../../page/state/job.ts';
import { useSelection } from '../../page/state/selection.ts';
import { setSettingTexts, settingsStore, useSettings, useSettingText } from '../../page/state/settings.ts';
import { useStore } from '../../page/state/store.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import { isFiltered } from '../../settings/table-rows.ts';
import { Choices, FORMAT_OPTIONS } from './choices.tsx';
import { copyExport } from './copy-export.ts';
import { DownloadButton } from './download-button.tsx';
import type { Scope } from './worker.ts';
import './export.css';

/** Without `format` the command prints text, but the page offers LaTeX. */
function useFormat() {
  const { format } = useSettings();
  const given = useSettingText('format') !== undefined;
  return FORMAT_OPTIONS.find(({ value }) => given && value === format) ?? FORMAT_OPTIONS[0];
}

export default function ExportDialog({ onClose }: DialogProps) {
  const result = useResult();
  const format = useFormat();
  const state = useStore(settingsStore);
  const selection = useSelection();
  const [rows, setRows] = useState<'all' | 'table' | 'selected'>('all');
  // A display starts as the screen has it. Other formats, and chosen rows, have no use for that.
  const isDisplay = format.choices.includes('latex_left') && rows === 'all';
  const settings = { ...(result && isDisplay ? exportSettings(state, result) : state.settings), format: format.value };
  const scope: Scope = rows === 'selected' ? [...selection] : rows;
  const rowOptions = [
    { value: 'all', label: 'Everything' } as const,
    ...(isFiltered(settings) || settings.sort ? [{ value: 'table', label: 'As in the table' } as const] : []),
    ...(selection.size > 0 ? [{ value: 'selected', label: countOf(selection.size, 'selected row') } as const] : []),
  ];
  // Chosen rows are a bare sum, whatever their degrees.
  const ofTheWhole = ['latex_left', 'latex_lines', 'latex_remainder', 'latex_degrees'];
  const names = format.choices.filter((name) => rows === 'all' || !ofTheWhole.includes(name));
  const problem = useStore(settingsStore, ({ problems }) => problems.find(({ key }) => names.some((n) => n === key)));
  const preview = useWorkerQuery('export', 'preview', [settings, scope]);
  const outdated = useJob(whyOutdated);
  const fault = outdated ? { key: undefined, message: outdated } : (problem ?? preview.diagnostic);
  const request = result && !fault ? { result, settings, scope } : undefined;
  const { source = '', cut = false, displays = [] } = (outdated ? undefined : preview.value) ?? {};

  return (
    <Dialog title="Export" wide onClose={onClose}>
      <Segmented
        label="Format"
        options={FORMAT_OPTIONS}
        value={format.value}
        onChange={(value) => setSettingTexts({ format: value })}
      />
      <div className="export">
        <div className="export-choices">
          <p className="muted">{format.hint}</p>
          {rowOptions.length > 1 && <Select label="Rows" options={rowOptions} value={rows} onChange={setRows} />}
          <Choices settings={settings} names={names} faulty={fault?.key} />
          {fault && <Alert>{fault.message}</Alert>}
          {result && result.doneDegree < result.maxDegree && (
            <p className="notice">Only the degrees up to {result.doneDegree} are finished.</p>
          )}
          <div className="row">
            <Button
              tone="primary"
              disabled={!request || format.isFile}
              onClick={() => request && copyExport(format.label, request)}
            >
              Copy
            </Button>
            <DownloadButton request={request} />
          </div>
        </div>
        <div className="export-preview" aria-busy={preview.pending}>
          {displays.length > 0 && (
            <div className="export-typeset" role="group" aria-label="Preview" tabIndex={0}>
              {displays.map((latex, place) => (
                <Tex key={place} latex={latex} display />
              ))}
            </div>
          )}
          <pre role="group" aria-label="Source" tabIndex={0}>
            {source}
            {cut && <span className="muted">{'\n'}… and more. A copy or a download has all of it.</span>}
          </pre>
        </div>
      </div>
    </Dialog>
  );
}
