import { expect, test } from 'vitest';
import { atan2Degrees, cosDegrees, sinDegrees } from '../index.ts';

test('agrees with the engine to the last few bits', () => {
  for (let degrees = -725; degrees <= 725; degrees += 1.37) {
    const radians = (degrees * Math.PI) / 180;
    const [x, y] = [Math.cos(radians), Math.sin(radians)];
    expect(sinDegrees(degrees)).toBeCloseTo(y, 13);
    expect(cosDegrees(degrees)).toBeCloseTo(x, 13);
    expect(atan2Degrees(3 * y, 3 * x)).toBeCloseTo((Math.atan2(y, x) * 180) / Math.PI, 11);
  }
});

test('is exact on the axes and diagonals', () => {
  expect([0, 90, 180, 270].flatMap((angle) => [cosDegrees(angle) + 0, sinDegrees(angle) + 0])).toEqual([
    1, 0, 0, 1, -1, 0, 0, -1,
  ]);
  expect([atan2Degrees(0, 0), atan2Degrees(2, 2), atan2Degrees(0, -1), atan2Degrees(-1, 0)]).toEqual([0, 45, 180, -90]);
});
