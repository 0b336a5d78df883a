import { type Character, type Checkpoint, type Physics, type Vec2, World } from '@surefoot/core';

/** Seconds of flight that are drawn at most. */
const LONGEST_FLIGHT = 2.5;
/** Seconds. A longer gap between two looks is a trip along the timeline. */
const LONGEST_FRAME = 0.25;
/** Tiles from the character within which platforms are copied. */
const PLATFORM_RANGE = 48;
/** A world keeps each rig that was spawned in it, and tuning makes many, so the scratch world is replaced after this many. */
const MOST_RIGS = 32;

/** Where the feet go in a jump that is held, and in one that is let go after a tick. */
export interface Arcs {
  readonly held: readonly Vec2[];
  readonly tapped: readonly Vec2[];
}

interface Scratch {
  readonly world: World;
  readonly empty: Checkpoint;
  readonly changedTiles: Physics['changedTiles'];
  readonly rigs: Set<Character['rig']>;
}

/** Foresees a jump by playing the character's real actions in a world of its own. */
export class JumpArc {
  private scratch: Scratch | null = null;
  private inputs: unknown[] = [];
  private arcs: Arcs | null = null;
  private seenAt = 0;

  /** The jump from where it stands, steering the way that it faces. In the air, the last one from the ground. */
  of(character: Character): Arcs | null {
    const { body, actions, world, rig, facing } = character;
    const elapsed = (world.tick - this.seenAt) * world.dt;
    const isSameFlight =
      this.inputs[0] === character && this.inputs[1] === rig && elapsed >= 0 && elapsed <= LONGEST_FRAME;
    this.seenAt = world.tick;
    if (!body.isOnFloor && isSameFlight) return this.arcs;
    const { position, velocity, up } = body;
    const setting = [
      body.settings,
      world.level,
      world.physics.changedTiles,
      actions.profile,
      actions.remapper.activeMap,
    ];
    const inputs: unknown[] = [character, rig, position.x, position.y, velocity.x, velocity.y, up, facing, ...setting];
    inputs.push(...actions.nodes, actions.playing.join());
    if (inputs.some((value, i) => value !== this.inputs[i])) {
      this.inputs = inputs;
      this.arcs = null;
      const held = body.isOnFloor ? this.fly(character, true) : [];
      if (held.length > 0) this.arcs = { held, tapped: this.fly(character, false) };
    }
    return this.arcs;
  }

  private fly(character: Character, isHeld: boolean): Vec2[] {
    const world = this.emptyWorldLike(character);
    const { actions, body } = spawnDouble(world, character);
    actions.play('move', { x: character.facing });
    if (actions.play('jump') !== 'played') return [];
    const points = [{ ...body.position }];
    while (points.length < LONGEST_FLIGHT * world.tickRate) {
      world.step();
      // A hazard may have sent it back to its spawn.
      if (body.isRemoved || body.previous.x !== points.at(-1)?.x) break;
      points.push({ ...body.position });
      if (!isHeld) actions.stop('jump');
      if (body.isOnFloor && (body.justLanded || !actions.isPlaying('jump'))) break;
    }
    return points;
  }

  private emptyWorldLike({ world: real, body, rig }: Character): World {
    const { changedTiles, platforms } = real.physics;
    if (
      this.scratch?.world.level !== real.level ||
      this.scratch.changedTiles !== changedTiles ||
      this.scratch.rigs.size > MOST_RIGS
    ) {
      const world = new World({ level: real.level, tickRate: real.tickRate });
      // Hooks that make sounds or effects are to keep quiet, as in a rollback.
      world.isResimulating = true;
      for (const platform of [...world.physics.platforms]) world.physics.removePlatform(platform);
      for (const { x, y, tile } of changedTiles) world.physics.setTile(x, y, tile);
      this.scratch = { world, empty: world.checkpoint(), changedTiles, rigs: new Set() };
    }
    const { world, empty, rigs } = this.scratch;
    rigs.add(rig);
    world.rewind(empty);
    for (const { options, position } of platforms) {
      const isNear = Math.abs(position.x - body.position.x) < PLATFORM_RANGE + options.width;
      if (isNear) world.physics.addPlatform({ ...options, x: position.x, y: position.y, path: [] });
    }
    return world;
  }
}

/** A character with the same rig, power-ups, map, profile, held toggles and motion. */
function spawnDouble(world: World, { rig, body, actions, facing }: Character): Character {
  const double = world.spawn(rig, body.position);
  const { nodes } = actions;
  for (const node of double.actions.nodes) if (!nodes.includes(node)) double.actions.remove(node.name);
  for (const node of nodes) double.actions.add(node);
  double.actions.setActionMap(actions.actionMap);
  double.actions.setProfile(actions.profile);
  const { width: _width, height: _height, up: _up, ...settings } = body.settings;
  double.body.configure(settings);
  double.body.setUp(body.up);
  double.body.teleport(body.position);
  double.body.snapToFloor();
  for (const [request, type] of Object.entries(actions.actionMap)) {
    const isOn = nodes.some((node) => node.type === type && node.mode === 'toggle' && actions.isPlaying(node.name));
    if (isOn && request !== 'jump') double.actions.play(request);
  }
  double.facing = facing;
  Object.assign(double.body.velocity, body.velocity);
  return double;
}
