import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import type { ExportRequest } from './copy-export.ts';
import { DownloadButton } from './download-button.tsx';

export default function DownloadOffer({ request, onClose }: DialogProps & { readonly request: ExportRequest }) {
  return (
    <Dialog title="Too long to copy" onClose={onClose}>
      <p>A text of this length would stall the clipboard, but you can have it as a file.</p>
      <div className="row">
        <DownloadButton request={request} onDone={onClose} />
      </div>
    </Dialog>
  );
}
