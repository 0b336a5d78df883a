import * as actions from '@surefoot/actions';
import * as core from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { Application, Container } from 'pixi.js';
import * as views from '../index.ts';

const SIZE = 128;
const COLORS = { r: '#ff0000', g: '#00ff00', b: '#0000ff', m: '#ff00ff' };

/** An image from rows of letters, one a pixel. */
function image(...rows: string[]): string {
  const context = Object.assign(document.createElement('canvas'), {
    width: rows[0].length,
    height: rows.length,
  }).getContext('2d');
  for (const [y, row] of rows.entries()) {
    for (const [x, letter] of [...row].entries()) {
      context.fillStyle = COLORS[letter] ?? 'transparent';
      context.fillRect(x, y, 1, 1);
    }
  }
  return context.canvas.toDataURL();
}

/** A small black screen, with a rigid camera on a point. */
async function screen(at, { antialias = false, ...options } = {}) {
  const app = new Application();
  await app.init({ width: SIZE, height: SIZE, antialias, autoStart: false, background: 0 });
  const camera = new views.Camera({ zoom: 16, lookAhead: 0, ...options });
  const stage = app.stage.addChild(new Container());
  const copy = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
  camera.resize(SIZE, SIZE);
  camera.jumpTo(at);

  function colors(x = 0, y = 0, size = SIZE) {
    camera.applyTo(stage);
    app.render();
    copy.drawImage(app.canvas, 0, 0);
    const pixels = new Set(new Uint32Array(copy.getImageData(x, y, size, size).data.buffer));
    const hex = (abgr) =>
      `#${[0, 8, 16].map((shift) => ((abgr >> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
    const names = new Map([['#000000', '.'], ...Object.entries(COLORS).map(([letter, color]) => [color, letter])]);
    return [...pixels].map(hex).map((color) => names.get(color) ?? color);
  }

  function colorAt(x, y) {
    const point = camera.toScreen({ x, y });
    return colors(Math.floor(point.x), Math.floor(point.y), 1)[0];
  }

  return { camera, stage, colors, colorAt };
}

/** A floor of square tiles whose art is the middle of the first image, with more layers on top. */
function paintedLevel(images, { width = 40, height = 40, layers = [], ...more } = {}) {
  const tiles = new core.TileGrid();
  for (let i = 0; i < width * height; i++) tiles.set(i % width, Math.floor(i / width), 'square');
  const sprites = [];
  tiles.forEach((_, x, y) => {
    sprites.push(sprite(0, x, y));
  });
  const frames = [
    { image: 0, x: 1, y: 1, width: 2, height: 2 },
    { image: images.length - 1, x: 0, y: 0, width: 1, height: 1 },
  ];
  const all = [{ sprites }, ...layers].map((layer) => ({
    name: '',
    opacity: 1,
    parallax: { x: 1, y: 1 },
    ...layer,
    sprites: () => layer.sprites,
  }));
  return new core.Level({ width, height, tiles, ...more, art: { pixelsPerTile: 2, images, frames, layers: all } });
}

function sprite(frame, x, y, more = {}) {
  return { frame, x, y: y + 1, acrossX: 1, acrossY: 0, downX: 0, downY: -1, ...more };
}

/** A green tile among red ones. */
const tileset = { source: image('rrrr', 'rggr', 'rggr', 'rrrr') };

const warnings: string[] = [];
console.warn = (text) => warnings.push(text);

Object.assign(window, {
  kit: { ...core, ...actions, ...views, asciiLevel, image, screen, paintedLevel, sprite, tileset, warnings },
});
