// Surefoot needs no renderer: this page draws the level's shapes and the hero on a 2D canvas.
import { platformerRig } from 'surefoot/actions';
import { KeyboardController } from 'surefoot/controllers';
import { World } from 'surefoot/core';
import { asciiLevel } from 'surefoot/levels';

const PIXELS = 32;
const level = asciiLevel(`
  #..................#
  #...====...........#
  #..................#
  #.@......ab#####cd.#
  ####################`);
const world = new World({ level });
const hero = world.spawn(platformerRig(), level.spawn);
world.connect(new KeyboardController(window), hero);

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const context = canvas.getContext('2d') as CanvasRenderingContext2D;
// Tiles with y up, as the world has them.
context.setTransform(PIXELS, 0, 0, -PIXELS, 0, canvas.height);
context.lineWidth = 2 / PIXELS;
const ground = new Path2D();
level.tiles.forEach(({ shapes }, left, bottom) => {
  for (const { points } of shapes) {
    ground.moveTo(left + points[0].x, bottom + points[0].y);
    for (const { x, y } of points) ground.lineTo(left + x, bottom + y);
    ground.closePath();
  }
});

let last = performance.now();
requestAnimationFrame(function frame(now: number): void {
  const alpha = world.advance((now - last) / 1000);
  last = now;
  context.clearRect(0, 0, canvas.width / PIXELS, canvas.height / PIXELS);
  context.fillStyle = context.strokeStyle = '#46506e';
  context.fill(ground);
  context.stroke(ground);
  const { x, y } = hero.body.interpolate(alpha);
  context.fillStyle = '#e0603c';
  context.fillRect(x - hero.body.width / 2, y, hero.body.width, hero.body.height);
  requestAnimationFrame(frame);
});

// For the browser's console.
Object.assign(window, { world, hero });
