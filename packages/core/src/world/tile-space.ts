import type { Level } from '../level/level.ts';
import type { Vec2 } from '../math/vector.ts';
import type { Body } from '../physics/body.ts';
import type { BodyOptions } from '../physics/body-settings.ts';
import { addBody, removeBody, useTerrain } from '../physics/membership.ts';
import { FRAMES } from '../physics/motion/frame.ts';
import { retune } from '../physics/motion/manoeuvres.ts';
import {
  blankBody,
  type Cast,
  loadScene,
  type SavedBody,
  type SavedScene,
  saveBody,
  saveScene,
} from '../physics/saving.ts';
import type { Scene } from '../physics/scene.ts';
import { moveBodies, movePlatforms } from '../physics/step.ts';
import { otherSetUp } from './snapshot.ts';
import type { Space } from './space.ts';

interface LevelCast extends Cast {
  readonly level: Level;
}

/** The tile physics as a Simulation needs it. */
export class TileSpace implements Space<Body, BodyOptions> {
  readonly kind = '2d';
  /** Levels that a snapshot may name: those given at the start, and those that the world has been in. */
  readonly levels: Set<Level>;
  private readonly scene: Scene;

  constructor(scene: Scene, levels: readonly Level[]) {
    this.scene = scene;
    this.levels = new Set(levels);
  }

  createBody(options: BodyOptions, at: Vec2, owner: object): Body {
    const body = addBody(this.scene, options, at);
    body.owner = owner;
    return body;
  }

  removeBody(body: Body): void {
    removeBody(this.scene, body);
  }

  resetBody(body: Body, at: Vec2): void {
    const { up, maxFall } = body.settings;
    body.size = body.tuning.size;
    body.frame = FRAMES[up];
    body.velocity.x = body.velocity.y = 0;
    body.gravityScale = 1;
    body.maxFall = maxFall;
    body.teleport(at);
  }

  refitBody(body: Body, options: BodyOptions): void {
    const old = body.settings;
    retune(body, this.scene.tunings.of(options));
    const { width, height } = body.settings;
    if (width !== old.width || height !== old.height) body.resize(width, height);
  }

  movePlatforms(): void {
    movePlatforms(this.scene);
  }

  moveBodies(): void {
    moveBodies(this.scene);
  }

  sendEvents(): void {
    this.scene.outbox.send();
  }

  saveBody(body: Body): SavedBody {
    return saveBody(body);
  }

  save(): SavedScene {
    return saveScene(this.scene);
  }

  cast(): LevelCast {
    const { terrain, bodies, platforms, sensors } = this.scene;
    return {
      level: terrain.level,
      bodies: [...bodies.members],
      platforms: [...platforms.members],
      sensors: [...sensors.values()],
    };
  }

  castFor(data: SavedScene): LevelCast {
    const level = [this.scene.terrain.level, ...this.levels].find(({ id }) => id === data.level);
    if (!level)
      throw otherSetUp('it is of another level. Give the world that level, or list it in the `levels` option');
    return { ...this.cast(), level };
  }

  blankBody(data: SavedBody, owner: object): Body {
    const body = blankBody(this.scene, data);
    body.owner = owner;
    return body;
  }

  load(data: SavedScene, bodies: readonly [Body, SavedBody][], cast: LevelCast): void {
    if (cast.level !== this.scene.terrain.level) useTerrain(this.scene, cast.level);
    loadScene(this.scene, data, bodies, cast);
  }
}
