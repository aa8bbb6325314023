import { Button } from '../../page/controls.tsx';
import { useSetting } from '../../page/state/settings.ts';
import { BASIS_COMMANDS, COMMANDS, leave } from './actions.ts';
import { next, previous } from './stepping.ts';

interface ControlsProps {
  readonly position: string;
  readonly keysShown: boolean;
  readonly onKeys: () => void;
}

/** A click must not move the focus, or the next Space would press the same button again. */
export const keepFocus = (event: { preventDefault: () => void }): void => event.preventDefault();

function Underlined({ label, letter }: { readonly label: string; readonly letter: string }) {
  const at = label.toUpperCase().indexOf(letter);
  return (
    <>
      {label.slice(0, at)}
      <u>{label[at]}</u>
      {label.slice(at + 1)}
    </>
  );
}

export function Controls({ position, keysShown, onKeys }: ControlsProps) {
  const chosen = useSetting('basis');
  return (
    <div className="stage-controls" onMouseDown={keepFocus}>
      <div className="row">
        <Button aria-label="Previous" onClick={previous}>
          ←
        </Button>
        <span className="stage-position" aria-live="polite">
          {position}
        </span>
        <Button aria-label="Next" onClick={next}>
          →
        </Button>
      </div>
      <div className="row stage-bases" role="group" aria-label="Basis">
        {BASIS_COMMANDS.map(({ basis, label, caps, run }) => (
          <Button
            key={basis}
            tone="quiet"
            aria-label={label}
            aria-pressed={basis === chosen}
            aria-keyshortcuts={caps[0]}
            onClick={run}
          >
            <Underlined label={label} letter={caps[0]} />
          </Button>
        ))}
      </div>
      <div className="row">
        <Button tone="quiet" aria-expanded={keysShown} onClick={onKeys}>
          <kbd aria-hidden>?</kbd> Keys
        </Button>
        <Button tone="quiet" onClick={leave}>
          <kbd aria-hidden>Esc</kbd> Leave
        </Button>
      </div>
    </div>
  );
}

/** Each entry is a button too, for screens without keys. */
export function KeyList() {
  return (
    <div className="stage-keys" role="group" aria-label="Keys" onMouseDown={keepFocus}>
      {COMMANDS.map(({ label, caps, run }) => (
        <Button key={label} tone="quiet" onClick={run}>
          {label}
          <span>
            {caps.map((cap) => (
              <kbd key={cap}>{cap}</kbd>
            ))}
          </span>
        </Button>
      ))}
      <p>Swipe to go on or back. Tap a term to look inside it.</p>
    </div>
  );
}
