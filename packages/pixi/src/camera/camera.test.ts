import { describe, expect, test } from 'vitest';
import { Camera } from './camera.ts';

const RIGID = { smoothing: 0, lookAhead: 0, deadZone: { width: 0, height: 0 } };

function cameraOf(options = {}, resolution = 1) {
  const camera = new Camera(options);
  camera.resize(640, 360, resolution);
  return camera;
}

const centreOf = (camera: Camera) => camera.toLevel({ x: 320, y: 180 });

/** Follows a path for so many seconds in frames of these lengths, and gives what `read` saw in each. */
function film(camera: Camera, frames: number[], seconds: number, path, read = (_target) => 0) {
  const seen = [];
  camera.jumpTo(path(0), -1);
  for (let time = 0, i = 0; time < seconds - 1e-9; i++) {
    const frame = Math.min(frames[i % frames.length], seconds - time);
    time += frame;
    camera.follow(path(time), frame, 1);
    seen.push(read(path(time)));
  }
  return seen;
}

const RATES = [[1 / 30], [1 / 60], [1 / 144], [0.004, 0.031, 0.011, 0.05, 0.007]];

describe('smoothing', () => {
  test('closes half of the distance in the smoothing time', () => {
    const camera = cameraOf({ ...RIGID, smoothing: 0.2, snapToPixels: false });
    camera.jumpTo({ x: 0, y: 0 });
    camera.follow({ x: 8, y: -4 }, 0);
    camera.follow({ x: 8, y: -4 }, 0.2);
    expect(centreOf(camera).x).toBeCloseTo(4);
    expect(centreOf(camera).y).toBeCloseTo(-2);
  });

  test.each([0.3, 2])('is at the same place after %f s at every frame rate', (seconds) => {
    const places = RATES.map((frames) => {
      const camera = cameraOf({ snapToPixels: false });
      film(camera, frames, seconds, (time) => ({ x: 8 * time, y: 0 }));
      return centreOf(camera).x;
    });
    // Half a pixel.
    expect(Math.max(...places) - Math.min(...places)).toBeLessThan(1 / 64);
  });
});

test('looks ahead on the side that the target faces', () => {
  const camera = cameraOf({ deadZone: { width: 0, height: 0 }, lookAhead: 3 });
  camera.follow({ x: 10, y: 0 }, 0, 1);
  expect(centreOf(camera).x).toBe(13);
  for (let i = 0; i < 300; i++) camera.follow({ x: 10, y: 0 }, 1 / 60, -1);
  expect(centreOf(camera).x).toBeCloseTo(7, 1);
});

test('stays still while the target is in the dead zone, and is dragged by its edge', () => {
  const camera = cameraOf({ ...RIGID, deadZone: { width: 2, height: 4 } });
  camera.jumpTo({ x: 0, y: 0 });
  camera.follow({ x: 0.9, y: -1.9 }, 1);
  expect(centreOf(camera)).toEqual({ x: 0, y: 0 });
  camera.follow({ x: 3, y: -5 }, 1);
  expect(centreOf(camera)).toEqual({ x: 2, y: -3 });
});

test('never looks past its bounds, and centres a level that is smaller than the screen', () => {
  const camera = cameraOf({ zoom: 33.3 });
  camera.bounds = { minX: 0, minY: 0, maxX: 50, maxY: 4 };
  const views = film(
    camera,
    RATES[3],
    10,
    (time) => ({ x: 25 + 40 * Math.sin(time), y: 9 }),
    () => camera.view,
  );
  expect(Math.min(...views.map(({ minX }) => minX))).toBeGreaterThanOrEqual(0);
  expect(Math.max(...views.map(({ maxX }) => maxX)) - 50).toBeLessThan(1e-9);
  expect(Math.max(...views.map(({ maxX }) => maxX))).toBeGreaterThan(49.9);
  expect(centreOf(camera).y).toBeCloseTo(2, 1);
});

test('a shake stays within its size, outlasts a weaker one and ends where it began', () => {
  const camera = cameraOf(RIGID);
  camera.jumpTo({ x: 0, y: 0 });
  camera.shake(0.5, 0.5);
  camera.shake(0.01, 0.01);
  const offsets = film(
    camera,
    RATES[1],
    0.6,
    () => ({ x: 0, y: 0 }),
    () => Math.abs(centreOf(camera).x),
  );
  expect(Math.max(...offsets)).toBeGreaterThan(0.25);
  expect(Math.max(...offsets)).toBeLessThanOrEqual(0.5);
  expect(offsets.at(-1)).toBe(0);
});

describe.each([
  [32, 1],
  [37.3, 1],
  [48, 1.25],
  [16, 3],
])('at zoom %f and resolution %f', (zoom, resolution) => {
  const pixelOf = (camera: Camera, x: number) => camera.toScreen({ x: camera.snap(x), y: 0 }).x * resolution;

  test.each(RATES.map((frames) => [frames]))('a steady runner keeps to one pixel, with frames of %j', (frames) => {
    const camera = cameraOf({ zoom }, resolution);
    const seen = film(
      camera,
      frames,
      12,
      (time) => ({ x: 7.7 * time, y: 0 }),
      ({ x }) => pixelOf(camera, x),
    );
    const settled = seen.slice(seen.length / 2);
    expect(Math.max(...settled) - Math.min(...settled)).toBeLessThan(1e-6);
    expect(settled[0]).toBeCloseTo(Math.round(settled[0]), 6);
  });

  test('the level only ever scrolls one way as a walker sets off and stops', () => {
    const camera = cameraOf({ zoom }, resolution);
    const path = (time) => ({ x: 0.37 + 1.3 * Math.min(time, 3), y: 0 });
    const seen = film(camera, RATES[2], 6, path, () => Math.round(pixelOf(camera, 0)));
    expect(seen).toEqual(seen.toSorted((a, b) => b - a));
  });

  test('the level does not tremble while the target moves in the dead zone', () => {
    const camera = cameraOf({ zoom, lookAhead: 0 }, resolution);
    const path = (time) => ({ x: 0.37 + 0.4 * Math.sin(time * 3), y: 0 });
    expect(new Set(film(camera, RATES[1], 3, path, () => pixelOf(camera, 0))).size).toBe(1);
  });
});

test('screen and level points convert both ways, with y up in the level', () => {
  const camera = cameraOf(RIGID);
  camera.jumpTo({ x: 10, y: 5 });
  expect(camera.toScreen({ x: 11, y: 6 })).toEqual({ x: 352, y: 148 });
  expect(camera.toLevel({ x: 352, y: 148 })).toEqual({ x: 11, y: 6 });
});

test('bad numbers are refused by name, and the camera stays where it was', () => {
  const camera = cameraOf(RIGID);
  camera.jumpTo({ x: 1, y: 2 });
  expect(() => camera.follow({ x: Number.NaN, y: 0 }, 0.1)).toThrow('target.x must be a finite number, but is NaN');
  expect(() => camera.resize(0, 10)).toThrow('width must be a number above 0');
  expect(() => new Camera({ smoothing: -1 })).toThrow('smoothing must be at least 0');
  expect(() => new Camera({ lookahead: 1 })).toThrow('"lookahead" is not a known option');
  expect(centreOf(camera)).toEqual({ x: 1, y: 2 });
});
