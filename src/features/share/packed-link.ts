import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../basics/input-error.ts';
import { escaped, plainLink } from '../../page/state/address-text.ts';
import type { Pair } from '../../settings/settings.ts';
import { pairsOfQuery } from '../../settings/spellings.ts';

// A packed link is `#v1.DATA.CHECK`: the query, deflated with DICTIONARY and in base64url, and its checksum.

const VERSION = 1;
const MOST_BYTES = 1_000_000;
/** Deflate expands at most 1032 times, so one piece cannot overshoot the limit by much. */
const PIECE = 256;

/** Part of version 1: a change here breaks every link that has been shared. */
const DICTIONARY = strToU8(
  '&coefficient_style=&filter_multi_degree=&filter_foliage=&filter_degree=&filter_nonzero=1&sort=-magnitude' +
    '&print_basis_element=&latex_&tolerance=&values=&order=&cap=&scalars=&generators=&zassenhaus=right' +
    '&assume=[A,[A,B]]=0;[B,[A,B]]=0&row=&view=table&basis=words&N=\\frac{1}{2}e^{A/2} e^B e^{-i' +
    '&expression=log(exp(1/2*A)*exp(B)*exp(-A)*exp(C))',
);

const refusal = (message: string): InputError => new InputError({ kind: 'bad-link', message });
const damaged = (): InputError => refusal('This link is damaged: part of it was cut off or changed on its way.');

/** FNV-1a. Deflate has no check of its own, and a changed letter could give another valid formula. */
function checksum(bytes: Uint8Array): string {
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(36);
}

function pack(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9, dictionary: DICTIONARY }), true));
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}.${checksum(bytes)}`;
}

function inflate(data: string): Uint8Array {
  const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  const bytes = new Uint8Array(MOST_BYTES);
  let length = 0;
  const stream = new Inflate({ dictionary: DICTIONARY }, (piece) => {
    if (length + piece.length > MOST_BYTES) throw refusal('This link unpacks to more than 1 MB, which is the limit.');
    bytes.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return bytes.subarray(0, length);
}

/** The settings in a fragment for which `isPacked` holds. */
export function unpack(hash: string): Pair[] {
  // What follows the checksum is punctuation from the sentence that the link stood in.
  const [, version = '', data = '', check = ''] = /^#v(\d+)(?:\.([\w-]+)\.([\da-z]+))?/.exec(hash) ?? [];
  if (Number(version) > VERSION) {
    throw refusal(`This link comes from a newer BCH Explorer: it has version ${version}, and this page reads 1.`);
  }
  let bytes: Uint8Array;
  try {
    bytes = inflate(data);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  if (Number(version) !== VERSION || checksum(bytes) !== check) throw damaged();
  return pairsOfQuery(strFromU8(bytes));
}

/** The plain link, or the packed one if that is shorter. */
export function shortLink(pairs: readonly Pair[]): string {
  const plain = plainLink(pairs);
  const bytes = strToU8(
    pairs.map(([key, value]) => `${key}=${value.toWellFormed().replace(/[%&]/g, escaped)}`).join('&'),
  );
  if (bytes.length > MOST_BYTES) return plain;
  const packed = pack(bytes);
  return packed.length < plain.length ? packed : plain;
}
