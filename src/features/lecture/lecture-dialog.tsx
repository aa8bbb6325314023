import { useRef, useState } from 'react';
import { InputError } from '../../basics/input-error.ts';
import { Alert, Button, FileButton } from '../../page/controls.tsx';
import { announce, copy, download } from '../../page/copy.ts';
import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { wholeLink } from '../../page/state/address.ts';
import { replaceSettings, setSettings, useSettings, viewPairs } from '../../page/state/settings.ts';
import { useStore } from '../../page/state/store.ts';
import { diagnose } from '../../threads/protocol.ts';
import { enterFullScreen } from '../present/full-screen.ts';
import { readLecture, slidePairs, writeLecture, type Lecture } from '../present/lecture.ts';
import { savedStore, saveView } from '../saved/actions.ts';
import { readFile, writeFile } from '../saved/file.ts';
import { describe } from '../saved/saved-item.tsx';
import { reachOfLinks } from '../share/open-link.tsx';
import { shortLink } from '../share/packed-link.ts';
import { EXAMPLE_LECTURE } from './example.ts';
import './lecture.css';

const EMPTY: Lecture = { title: '', slides: [] };

/** The place within the lecture would no longer be right. */
function change(lecture: Lecture, gradual = false): void {
  setSettings({ lecture: writeLecture(lecture), slide: undefined }, { gradual });
}

function start(lecture: Lecture, number: number): void {
  enterFullScreen();
  replaceSettings(slidePairs(lecture, number));
}

function SlideList({ lecture, onShow }: { readonly lecture: Lecture; readonly onShow: (number: number) => void }) {
  const { slides } = lecture;
  const list = useRef<HTMLOListElement>(null);
  const move = (from: number, by: 1 | -1): void => {
    if (!(from + by in slides)) return;
    change({ ...lecture, slides: slides.toSpliced(from, 1).toSpliced(from + by, 0, slides[from]) });
    // The focus follows the slide, so that the next press moves it further.
    list.current?.children[from + by].querySelector<HTMLElement>(`[data-by="${by}"]`)?.focus();
  };

  return (
    <ol className="slide-list" aria-label="Slides" ref={list}>
      {slides.map((slide, place) => {
        const { formula, details } = describe(Object.entries(slide.settings));
        const name = `slide ${place + 1}`;
        const retitle = (title: string): void =>
          change({ ...lecture, slides: slides.with(place, { ...slide, title }) }, true);
        return (
          <li key={place}>
            <input
              className="input"
              aria-label={`Title of ${name}`}
              placeholder="Title"
              value={slide.title}
              onInput={({ currentTarget }) => retitle(currentTarget.value)}
            />
            <Button tone="quiet" aria-label={`Show ${name}`} onClick={() => onShow(place + 1)}>
              Show
            </Button>
            <Button tone="quiet" aria-label={`Move ${name} up`} data-by={-1} onClick={() => move(place, -1)}>
              ↑
            </Button>
            <Button tone="quiet" aria-label={`Move ${name} down`} data-by={1} onClick={() => move(place, 1)}>
              ↓
            </Button>
            <Button
              tone="quiet"
              aria-label={`Remove ${name}`}
              onClick={() => change({ ...lecture, slides: slides.toSpliced(place, 1) })}
            >
              ✕
            </Button>
            <p className="muted">
              <code>{formula}</code> · {details}
            </p>
          </li>
        );
      })}
    </ol>
  );
}

function AddSlide({ lecture }: { readonly lecture: Lecture }) {
  const views = useStore(savedStore).items.filter(({ entry }) => !('lecture' in entry.settings));
  const add = (title: string, settings: Record<string, string>): void =>
    change({ ...lecture, slides: [...lecture.slides, { title, settings }] });
  return (
    <div className="row">
      <Button onClick={() => add('', Object.fromEntries(viewPairs()))}>Add this view</Button>
      {views.length > 0 && (
        <select
          className="input"
          aria-label="Add a saved view"
          value=""
          onChange={({ target }) => {
            const { name, settings } = views[target.selectedIndex - 1].entry;
            add(name, settings);
          }}
        >
          <option value="">Add a saved view…</option>
          {views.map(({ key, entry }) => (
            <option key={key} value={key}>
              {entry.name}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

/** Each way out holds the whole lecture, and opens on its first slide. */
function Keep({ lecture }: { readonly lecture: Lecture }) {
  const pairs = slidePairs(lecture, 1);
  const name = lecture.title.trim() || 'Lecture';
  const save = (): void => {
    saveView(name, pairs);
    announce(savedStore.get().message?.text ?? '');
  };
  const file = (): Blob =>
    new Blob([writeFile([{ name, settings: Object.fromEntries(pairs) }])], { type: 'application/json' });
  return (
    <>
      <Button onClick={save}>Save</Button>
      <Button onClick={() => void copy('Link', wholeLink(shortLink(pairs)))}>Copy link</Button>
      <Button onClick={() => download(file(), 'bch-lecture.json')}>Download</Button>
    </>
  );
}

async function lectureIn(file: File): Promise<string> {
  const { entries } = await readFile(file);
  const found = entries.find(({ settings }) => 'lecture' in settings);
  if (found) return found.settings.lecture;
  throw new InputError({ kind: 'bad-file', message: 'It holds no lecture. “Saved” imports single views.' });
}

export default function LectureDialog({ onClose }: DialogProps) {
  const { lecture: text, slide = 1 } = useSettings();
  const read = text === undefined ? EMPTY : readLecture(text);
  const lecture = 'slides' in read ? read : EMPTY;
  const count = lecture.slides.length;
  const [failure, setFailure] = useState<string>();
  const show = (number: number): void => {
    onClose();
    start(lecture, number);
  };
  const open = async (file: File): Promise<void> => {
    try {
      setSettings({ lecture: await lectureIn(file), slide: undefined });
      setFailure(undefined);
    } catch (error) {
      setFailure(`“${file.name}” was not opened. ${diagnose(error).message}`);
    }
  };

  return (
    <Dialog title="Lecture" onClose={onClose}>
      {'fault' in read && <Alert>{read.fault}</Alert>}
      {count === 0 ? (
        <p>
          A lecture is a row of views with titles, which a clicker steps through. Set up a view on the page, then add it
          here.
        </p>
      ) : (
        <>
          <div className="row">
            <input
              className="input lecture-title"
              aria-label="Title of the lecture"
              placeholder="Title of the lecture"
              value={lecture.title}
              onInput={({ currentTarget }) => change({ ...lecture, title: currentTarget.value }, true)}
            />
            {slide > 1 && slide <= count && <Button onClick={() => show(slide)}>Resume at slide {slide}</Button>}
            <Button tone="primary" onClick={() => show(1)}>
              Start
            </Button>
          </div>
          <SlideList lecture={lecture} onShow={show} />
        </>
      )}
      <AddSlide lecture={lecture} />
      <div className="row">
        {count > 0 && <Keep lecture={lecture} />}
        <FileButton onFile={open}>Open a file</FileButton>
        {count === 0 && <Button onClick={() => change(EXAMPLE_LECTURE)}>Example: {EXAMPLE_LECTURE.title}</Button>}
        {text !== undefined && (
          <Button tone="quiet" onClick={() => setSettings({ lecture: undefined, slide: undefined })}>
            Discard
          </Button>
        )}
      </div>
      {failure && <Alert>{failure}</Alert>}
      {count > 0 && (
        <p className="muted">
          Until you save it, the lecture is only in this tab’s address, and Back undoes a change. The link holds all of
          it. {reachOfLinks()}
        </p>
      )}
    </Dialog>
  );
}
