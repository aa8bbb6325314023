import type { MouseEvent } from 'react';
import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { Scripted } from '../../page/tex.tsx';
import { replaceSettings } from '../../page/state/settings.ts';
import { queryOfPairs } from '../../settings/spellings.ts';
import { GALLERY, type GalleryEntry } from './gallery.ts';
import './examples.css';

const GROUPS = [...new Set(GALLERY.map(({ group }) => group))];

export default function ExamplesDialog({ onClose }: DialogProps) {
  const follow = (event: MouseEvent, { settings }: GalleryEntry): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    replaceSettings(settings);
    onClose();
  };
  return (
    <Dialog title="Examples" wide onClose={onClose}>
      {GROUPS.map((group) => (
        <section key={group} className="examples">
          <h3>{group}</h3>
          <ul>
            {GALLERY.filter((entry) => entry.group === group).map((entry) => (
              <li key={entry.id}>
                <a href={`?${queryOfPairs(entry.settings)}`} onClick={(event) => follow(event, entry)}>
                  {entry.title}
                </a>
                <p className="muted">
                  <Scripted text={entry.sentence} />
                </p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
