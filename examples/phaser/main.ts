// Phaser keeps its tilemap, sprites, camera and loop. Surefoot reads the tilemap once, and moves the hero.
import * as Phaser from 'phaser';
import { platformerRig } from 'surefoot/actions';
import { KeyboardController } from 'surefoot/controllers';
import { Level, TileGrid, type TileName, World } from 'surefoot/core';

const PIXELS = 32;
/** What each index of the tileset is to the physics. */
const SHAPES: readonly (TileName | null)[] = [null, 'square', 'slope-up', 'slope-down', 'ledge'];
const ROWS = [
  '10000000000000000001',
  '10000000000000000001',
  '10000000000000000001',
  '10000000000000000001',
  '10044400000000000001',
  '10000000021111300001',
  '10000000211111130001',
  '11111111111111111111',
];

function levelOf(layer: Phaser.Tilemaps.TilemapLayerBase): Level {
  const { width, height } = layer.tilemap;
  const tiles = new TileGrid();
  // Phaser counts rows from the top, and Surefoot from the bottom.
  layer.forEachTile(({ x, y, index }) => tiles.set(x, height - 1 - y, SHAPES[index] ?? null));
  return new Level({ width, height, tiles, spawn: { x: 2.5, y: 1 } });
}

/** Stands in for the pictures that a game would load. */
function paint(scene: Phaser.Scene): void {
  const pen = scene.make.graphics().fillStyle(0x46506e).scaleCanvas(PIXELS, PIXELS);
  pen.fillRect(1, 0, 1, 1).fillTriangle(2, 1, 3, 1, 3, 0).fillTriangle(3, 0, 3, 1, 4, 1).fillRect(4, 0, 1, 0.2);
  pen.generateTexture('tiles', SHAPES.length * PIXELS, PIXELS);
  pen.clear().fillStyle(0xe0603c).fillRoundedRect(0, 0, 24, 48, 8).fillStyle(0xffffff).fillCircle(17, 12, 3);
  pen.generateTexture('hero', 24, 48).destroy();
}

function create(this: Phaser.Scene): void {
  paint(this);
  const map = this.make.tilemap({
    data: ROWS.map((row) => [...row].map(Number)),
    tileWidth: PIXELS,
    tileHeight: PIXELS,
  });
  const level = levelOf(map.createLayer(0, map.addTilesetImage('tiles') as Phaser.Tilemaps.Tileset));
  const sprite = this.add.sprite(0, 0, 'hero').setOrigin(0.5, 1);

  const world = new World({ level });
  const hero = world.spawn(platformerRig({ wallJump: {}, wallSlide: {}, dash: {} }), level.spawn);
  const keyboard = new KeyboardController(window);
  world.connect(keyboard, hero);
  this.events.once('shutdown', () => keyboard.dispose());
  this.events.on('update', (_time: number, milliseconds: number) => {
    const { x, y } = hero.body.interpolate(world.advance(milliseconds / 1000));
    sprite.setPosition(x * PIXELS, (level.height - y) * PIXELS).setFlipX(hero.facing < 0);
  });

  // For the browser's console.
  Object.assign(window, { world, hero, sprite });
}

new Phaser.Game({ parent: 'game', width: 640, height: 256, backgroundColor: '#f3e9dc', scene: { create } });
