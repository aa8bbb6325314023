import { expect, test } from 'vitest';
import { PALETTE } from './palette.ts';

const apply = (matrix, vector) =>
  matrix.map((row) =>
    Math.max(
      0,
      row.reduce((sum, x, k) => sum + x * vector[k], 0),
    ),
  );
const linear = (hex) =>
  [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((c) => (c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92));
// prettier-ignore
const TO_XYZ = [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]];
const luminance = (hex) => apply(TO_XYZ, linear(hex))[1] + 0.05;

function lab(rgb) {
  const [x, y, z] = apply(TO_XYZ, rgb).map(Math.cbrt);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

// Machado, Oliveira and Fernandes (2009), at full severity.
// prettier-ignore
const DICHROMATS = {
  protanopia: [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
  deuteranopia: [[0.367, 0.861, -0.228], [0.28, 0.673, 0.047], [-0.012, 0.043, 0.969]],
  tritanopia: [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
};

// The slide, the page, and a term under the pointer or chosen.
const GROUNDS = {
  light: ['#ffffff', '#fbfaf7', '#f1efe9', '#e6eefa'],
  dark: ['#000000', '#16181d', '#272b33', '#233349'],
};

test.each(['light', 'dark'])('the %s colours have AA contrast, and stay apart for dichromats', (theme) => {
  const colours = PALETTE.map((pair) => pair[theme]);
  for (const [place, colour] of colours.entries()) {
    for (const ground of GROUNDS[theme]) {
      const ratio = luminance(colour) / luminance(ground);
      expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5);
    }
    for (const other of colours.slice(0, place)) {
      for (const matrix of Object.values(DICHROMATS)) {
        const [a, b] = [colour, other].map((hex) => lab(apply(matrix, linear(hex))));
        expect(Math.hypot(...a.map((x, k) => x - b[k]))).toBeGreaterThan(15);
      }
    }
  }
});
