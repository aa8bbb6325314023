import { useState } from 'react';
import type { Span } from '../basics/input-error.ts';
import type { SymbolName } from '../notation/spelling.ts';
import { respell } from './respell.ts';
import { useJob } from './state/job.ts';

/** The names on screen of the generators that have one, by the plain names that the expression gives them. */
export function useNames(): Map<string, SymbolName> {
  const { generators = [], names = [] } = useJob((job) => job.reading) ?? {};
  return new Map(generators.flatMap((own, k) => (own.latex === names[k].latex ? [] : [[own.plain, names[k]]])));
}

interface ShownText {
  readonly text: string;
  /** A stretch of the setting, as a stretch of `text`. */
  readonly spanOf: (span: Span) => Span;
  /** Takes what the user has typed, and gives the setting for it. */
  readonly written: (typed: string) => string;
}

/** For a field in the names on screen, whose setting is in the expression's own. */
export function useShownText(setting: string): ShownText {
  const pairs = [...useNames()].map(([own, { plain }]) => [own, plain] as const);
  const toOwn = new Map(pairs.map(([own, shown]) => [shown, own]));
  // There and back again may change a spelling, which must not happen under the user's hands.
  const [draft, setDraft] = useState<{ typed: string; of: string }>();
  const identify = (text: string): string => JSON.stringify([text, pairs.toSorted()]);
  const text = draft?.of === identify(setting) ? draft.typed : respell(setting, new Map(pairs)).text;
  return {
    text,
    spanOf({ start, end }) {
      const { source } = respell(text, toOwn);
      return { start: source(start), end: source(end) };
    },
    written(typed) {
      const own = respell(typed, toOwn).text;
      setDraft({ typed, of: identify(own) });
      return own;
    },
  };
}
