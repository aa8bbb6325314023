import './syntax.css';
import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { setSettingTexts } from '../../page/state/settings.ts';
import { jobKeys } from '../../settings/keys/job.ts';
import { SYNTAX_EXAMPLES } from './syntax-examples.ts';

/** The other settings of the job speak of the old expression's symbols. */
const OUTDATED = Object.keys(jobKeys).filter((name) => name !== 'N' && name !== 'basis');

export default function SyntaxDialog({ onClose }: DialogProps) {
  const tryOut = (expression: string): void => {
    setSettingTexts({ ...Object.fromEntries(OUTDATED.map((name) => [name, undefined])), expression });
    onClose();
  };
  return (
    <Dialog title="Syntax" onClose={onClose}>
      <p className="muted">Type or paste as you would write. Click an example to try it; Back returns to your own.</p>
      <dl className="syntax">
        {SYNTAX_EXAMPLES.map(([topic, text, lesson]) => (
          <div key={topic}>
            <dt>{topic}</dt>
            <dd>
              <button type="button" className="button quiet" onClick={() => tryOut(text)}>
                <code>{text}</code>
              </button>
              <p className="muted">{lesson}</p>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
