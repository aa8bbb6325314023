import { suggestion } from '../basics/english.ts';

/** How one setting is read and written. */
export interface Key<T> {
  readonly default: T;
  /** One line for `--help`. */
  readonly help: string;
  /** The value, or the rest of a sentence that starts with the key's name and says what it takes. */
  read(text: string): { readonly value: T } | { readonly problem: string };
  write(value: T): string;
}

export function wholeNumber(fallback: number, least: number, most: number, help: string): Key<number> {
  return {
    default: fallback,
    help,
    read(text) {
      const range = `from ${least} to ${most}`;
      if (!/^[+-]?\d+$/.test(text.trim())) return { problem: `must be a whole number ${range}, not "${text}".` };
      // Adding 0 turns -0 into 0.
      const value = Number(text) + 0;
      return value >= least && value <= most ? { value } : { problem: `must be ${range}, not ${text.trim()}.` };
    },
    write: String,
  };
}

export function flag(fallback: boolean, help: string): Key<boolean> {
  return {
    default: fallback,
    help,
    read(text) {
      const word = text.trim().toLowerCase();
      if (word === '1' || word === 'true') return { value: true };
      if (word === '0' || word === 'false') return { value: false };
      return { problem: `must be 0 or 1, not "${text}".` };
    },
    write: (value) => (value ? '1' : '0'),
  };
}

export function choice<const T extends string>(options: readonly [T, ...T[]], help: string): Key<T> {
  return {
    default: options[0],
    help,
    read(text) {
      const value = options.find((option) => option.toLowerCase() === text.trim().toLowerCase());
      if (value !== undefined) return { value };
      return { problem: `must be one of ${options.join(', ')}, not "${text}".${suggestion(text, options)}` };
    },
    write: (value) => value,
  };
}

/** Text that a later stage reads, because its meaning depends on the formula. */
export function text(fallback: string, help: string): Key<string> {
  return { default: fallback, help, read: (value) => ({ value }), write: (value) => value };
}

/** The same key, undefined unless it is given. */
export function optional<T>(key: Key<T>): Key<T | undefined> {
  return { ...key, default: undefined, write: (value) => (value === undefined ? '' : key.write(value)) };
}
