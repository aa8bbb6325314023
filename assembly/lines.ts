import { Denominator, writeFraction, writeWhole } from './fractions';

/** Where a block's next numerator is, and how to reduce it. A zero block has the width 0. */
@unmanaged
class Cursor {
  digits: usize;
  width: i32;
  denominator: Denominator;
}

const TAB = 9;

function writeCell(out: usize, value: u32): usize {
  store<u8>(out, TAB);
  return writeWhole(out + 1, value);
}

/**
 * Writes the table's lines for `count` rows from `first`, and returns where they end. A column is left out if
 * its flag or address is 0. `foliages` holds `degree` characters for each row.
 */
export function writeLines(
  out: usize,
  first: u32,
  count: u32,
  degree: u32,
  withIndex: bool,
  withDegree: bool,
  lefts: usize,
  rights: usize,
  foliages: usize,
  blocks: usize,
  cursors: usize,
): usize {
  for (let row: u32 = 0; row < count; row++) {
    if (withIndex) out = writeWhole(out, first + row);
    if (withDegree) out = writeCell(out, degree);
    if (lefts != 0) out = writeCell(writeCell(out, load<u32>(lefts + 4 * row)), load<u32>(rights + 4 * row));
    if (foliages != 0) {
      store<u8>(out++, TAB);
      for (let k: u32 = 0; k < degree; k++) store<u8>(out++, load<u8>(foliages++));
    }
    const cursor = changetype<Cursor>(cursors + offsetof<Cursor>() * load<u32>(blocks + 4 * row));
    store<u8>(out, TAB);
    out = writeFraction(out + 1, cursor.digits, cursor.width, cursor.denominator);
    cursor.digits += 8 * cursor.width;
    store<u8>(out++, 10);
  }
  return out;
}
