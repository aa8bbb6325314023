function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Each key's place in ascending order, without sorting. The keys are distinct and dense below `limit`. */
export function placesOfDistinct(keys: Float64Array, limit: number): Uint32Array {
  // For every 32 possible keys: which are present, and how many come before them.
  const groups = new Int32Array(2 * Math.ceil(limit / 32));
  for (let k = 0; k < keys.length; k++) groups[2 * Math.floor(keys[k] / 32)] |= 1 << (keys[k] & 31);
  for (let at = 0, before = 0; at < groups.length; at += 2) {
    groups[at + 1] = before;
    before += bitCount(groups[at]);
  }
  const places = new Uint32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const at = 2 * Math.floor(keys[k] / 32);
    places[k] = groups[at + 1] + bitCount(groups[at] & ~(-1 << (keys[k] & 31)));
  }
  return places;
}

/** Each key's place in a stable sort. The keys are below `limit`, which is small. */
export function placesOfSmall(keys: Uint32Array, limit: number): Uint32Array {
  const next = new Uint32Array(limit + 1);
  for (let k = 0; k < keys.length; k++) next[keys[k] + 1]++;
  for (let key = 1; key <= limit; key++) next[key] += next[key - 1];
  const places = new Uint32Array(keys.length);
  for (let k = 0; k < keys.length; k++) places[k] = next[keys[k]]++;
  return places;
}
