import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { addressOfPairs, isPacked, pairsOfAddress, plainLink } from '../../page/state/address-text.ts';
import { shortLink, unpack } from './packed-link.ts';

// Links like this one have been shared. It must open for ever.
const VERSION_1 = '#v1.w6IeaCKKahBfE2ivOdQdRsh-O7dR59wmAA.1sc20bi';
const PAIRS = Object.entries({ expression: 'log(exp(A/2)*exp(B)*exp(A/2))', N: '7', basis: '2', generators: 'α,β' });

function open(link) {
  const url = new URL(link, 'http://127.0.0.1/');
  return isPacked(url.hash) ? unpack(url.hash) : pairsOfAddress(url);
}

test('a link of version 1 opens, also with the punctuation of a sentence after it', () => {
  expect(open(VERSION_1)).toEqual(PAIRS);
  expect(open(`${VERSION_1}).`)).toEqual(PAIRS);
});

test('the shorter form is chosen', () => {
  expect(shortLink([['N', '8']])).toBe('?N=8');
  expect(shortLink(PAIRS)).toMatch(/^#v1\./);
});

test('any text survives each form of link', () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ size: 'xlarge' }), fc.constant('%41&a=+#)'));
  fc.assert(
    fc.property(text, text, (expression, assume) => {
      const pairs = Object.entries({ expression, assume });
      for (const form of [shortLink, plainLink, addressOfPairs]) expect(open(form(pairs))).toEqual(pairs);
    }),
  );
});

test('a link that is cut or changed never opens as something else', () => {
  for (let at = 3; at < VERSION_1.length; at++) {
    expect(() => unpack(VERSION_1.slice(0, at))).toThrow('damaged');
    expect(() => unpack(`${VERSION_1.slice(0, at)}z${VERSION_1.slice(at + 1)}`)).toThrow('damaged');
  }
});

test('a newer link and an oversized one say so', () => {
  expect(() => unpack('#v2~other')).toThrow('newer BCH Explorer: it has version 2');
  const data = Buffer.from(deflateSync(new Uint8Array(3e6))).toString('base64url');
  expect(() => unpack(`#v1.${data}.0`)).toThrow('more than 1 MB');
});
