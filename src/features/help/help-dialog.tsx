import { BIBTEX } from '../../formats/bibtex.ts';
import { VERSION } from '../../formats/remarks.ts';
import { Button, Segmented } from '../../page/controls.tsx';
import { copy } from '../../page/copy.ts';
import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { tabLimits } from '../../page/state/connection.ts';
import { useStore } from '../../page/state/store.ts';
import { Tex } from '../../page/tex.tsx';
import { chooseTheme, themeStore } from '../../page/theme.ts';
import { offlineStore, type OfflineState } from '../offline/service.tsx';
import './help.css';

const THEMES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const KEYS = [
  ['Anywhere', 'Tab moves on, arrows choose among tabs and bases, Escape closes a dialog.'],
  [
    'Formula',
    'Tab reaches each degree, arrows move between its terms, Enter looks inside one. Selected terms are copied as LaTeX.',
  ],
  ['Table', 'Arrows move, Enter looks inside a row, Space selects it, L and R go to its factors.'],
  [
    'Present',
    'Arrows, Space, Page Up and Page Down step through the view and on to the next slide, ? lists all keys, Escape leaves.',
  ],
];

const OFFLINE: Record<OfflineState, string> = {
  unavailable: 'Not stored for use offline',
  storing: 'Being stored for use offline',
  ready: 'Works offline',
  update: 'Works offline; a new version is waiting',
};

export default function HelpDialog({ onClose }: DialogProps) {
  const theme = useStore(themeStore);
  const offline = useStore(offlineStore);
  return (
    <Dialog title="Help" onClose={onClose}>
      <p>
        BCH Explorer computes <Tex latex="\log(e^A e^B)" />, and the logarithm of any product of exponentials, as a
        series of commutators with exact coefficients. Type plain text or LaTeX, or start from <b>Examples</b>. All of
        it runs in your browser, and nothing is sent anywhere.
      </p>
      <Segmented label="Theme" options={THEMES} value={theme} onChange={chooseTheme} />
      <section className="dialog-section">
        <h3>Keys</h3>
        <dl className="help-keys">
          {KEYS.map(([place, keys]) => (
            <div key={place}>
              <dt>{place}</dt>
              <dd>{keys}</dd>
            </div>
          ))}
        </dl>
      </section>
      <section className="dialog-section">
        <h3>Limits</h3>
        <p>
          With two generators, each degree about doubles the number of terms. A long job asks first; one that needs more
          than {tabLimits().bytes / 1e9} GB is left to the command <code>bch</code>. Irrational constants and decimals
          of 8 or more digits make a result approximate, and it says so. The series is formal: <b>Convergence</b> tries
          it on matrices.
        </p>
      </section>
      <section className="dialog-section">
        <h3>Sources</h3>
        <p>
          Hofstätter (2021), Casas and Murua (2009), Chibrikov (2006), Reutenauer (1993), Eriksen (1968) and Goldberg
          (1956).
        </p>
        <details>
          <summary>BibTeX entries</summary>
          <pre className="help-bibtex">{BIBTEX}</pre>
        </details>
        <div>
          <Button onClick={() => void copy('BibTeX', BIBTEX)}>Copy BibTeX</Button>
        </div>
      </section>
      <p className="muted">
        Version {VERSION} · {OFFLINE[offline]} ·{' '}
        <a href="./notices.txt" target="_blank">
          Third-party licences
        </a>
      </p>
    </Dialog>
  );
}
