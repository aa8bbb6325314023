import { Dialog } from './dialog.tsx';
import type { DialogProps } from './on-demand.tsx';

export default function CopyDialog({ text, onClose }: DialogProps & { readonly text: string }) {
  return (
    <Dialog title="Copy by hand" onClose={onClose}>
      <p>The browser did not allow copying. The text is selected: press Ctrl+C, or ⌘C on a Mac.</p>
      <textarea
        className="input"
        aria-label="Text to copy"
        readOnly
        autoFocus
        rows={12}
        value={text}
        onFocus={(event) => event.target.select()}
      />
    </Dialog>
  );
}
