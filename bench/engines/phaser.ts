import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isJumpDue, levelRows, startOf, WORKLOAD } from '../workload.ts';
import type { Engine } from './engine.ts';

const PIXELS = 16;

/** Phaser's own Arcade World, Body and tile collision, from its source files and without a Game round them. */
export function phaser(count: number): Engine {
  const require = createRequire(import.meta.url);
  const source = join(dirname(require.resolve('phaser/package.json')), 'src');
  const load = (path: string): ReturnType<typeof require> => require(join(source, `${path}.js`));
  // Phaser probes the browser when it loads, and its physics uses none of the answers.
  const device = join(source, 'device/index.js');
  require.cache[device] = { id: device, loaded: true, exports: { os: {}, browser: {}, features: {} } } as NodeJS.Module;
  const [World, Body, LayerData, Tile] = [
    'physics/arcade/World',
    'physics/arcade/Body',
    'tilemaps/mapdata/LayerData',
    'tilemaps/Tile',
  ].map(load);
  const [tileToWorld, worldToTile, findFaces] = ['TileToWorldXY', 'WorldToTileXY', 'CalculateFacesWithin'].map((name) =>
    load(`tilemaps/components/${name}`),
  );
  const { width, height, bodyWidth, bodyHeight } = WORKLOAD;
  const camera = { scrollX: 0, scrollY: 0 };
  const scene = { sys: { scale: { width: width * PIXELS, height: height * PIXELS } }, cameras: { main: camera } };
  // Without its tree of bodies, which this crowd does not need: Phaser's best case.
  const world = new World(scene, { gravity: { y: WORKLOAD.gravity * PIXELS }, useTree: false });
  const layer = new LayerData({
    width,
    height,
    tileWidth: PIXELS,
    tileHeight: PIXELS,
    baseTileWidth: PIXELS,
    baseTileHeight: PIXELS,
  });
  layer.tilemapLayer = {
    ...{ scene, layer, x: 0, y: 0, scaleX: 1, scaleY: 1, scrollFactorX: 1, scrollFactorY: 1 },
    collisionCategory: 1,
    collisionMask: 1,
    tileToWorldXY: (x: number, y: number) => tileToWorld(x, y, undefined, camera, layer),
    tilemap: { _convert: { WorldToTileXY: worldToTile } },
  };
  layer.data = levelRows().map((row, y) =>
    [...row].map((cell, x) => {
      const tile = new Tile(layer, cell === '#' ? 1 : -1, x, y, PIXELS, PIXELS, PIXELS, PIXELS);
      return cell === '#' ? tile.setCollision(true, true, true, true, false) : tile;
    }),
  );
  findFaces(0, 0, width, height, layer);
  const directions = Int8Array.from({ length: count }, (_, i) => startOf(i).direction);
  const bodies = Array.from({ length: count }, (_, i) => {
    const { x, y } = startOf(i);
    const body = new Body(world);
    body.setSize(bodyWidth * PIXELS, bodyHeight * PIXELS, false);
    body.position.set((x - bodyWidth / 2) * PIXELS, (height - y - bodyHeight) * PIXELS);
    body.maxVelocity.y = WORKLOAD.maxFall * PIXELS;
    return world.add(body);
  });
  return {
    positions: () => bodies.map((body) => ({ x: body.x / PIXELS + bodyWidth / 2, y: height - body.bottom / PIXELS })),
    step(tick) {
      for (let i = 0; i < count; i++) {
        const { blocked, velocity } = bodies[i];
        if (blocked.left || blocked.right) directions[i] = blocked.right ? -1 : 1;
        velocity.x = directions[i] * WORKLOAD.runSpeed * PIXELS;
        if (blocked.down && isJumpDue(tick, i)) velocity.y = -WORKLOAD.jumpSpeed * PIXELS;
      }
      world.singleStep();
      for (let i = 0; i < count; i++) world.collideSpriteVsTilemapLayer(bodies[i], layer.tilemapLayer);
    },
  };
}
