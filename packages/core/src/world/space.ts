import type { Open } from '../action/action-node.ts';
import type { CharacterBody } from '../character/character-body.ts';

/** The physics under a Simulation. The tile physics is one; `surefoot/3d` brings another. */
export interface Space<Body extends CharacterBody = Open, Options = Open> {
  /** Snapshots of one kind of space are refused by another. */
  readonly kind: string;
  /** Checks its arguments, and changes nothing if they are wrong. */
  createBody(options: Options, at: Body['position'], owner: object): Body;
  removeBody(body: Body): void;
  /** For a respawn: at rest at a point, with the size and direction that it began with. */
  resetBody(body: Body, at: Body['position']): void;
  /** For a change of rig. */
  refitBody(body: Body, options: Options): void;
  movePlatforms(): void;
  moveBodies(): void;
  sendEvents(): void;
  /** Plain data that nothing changes afterwards. */
  saveBody(body: Body): unknown;
  /** Everything but the characters' bodies, likewise. */
  save(): unknown;
  /** The live objects that `save` refers to, so that `load` can bring back the very same ones. */
  cast(): unknown;
  /** The cast for data from a snapshot. Throws, having changed nothing, if this world cannot take that data. */
  castFor(data: Open): unknown;
  /** A body that is not in the world yet, for `load` to fill in. */
  blankBody(data: Open, owner: object): Body;
  /** Afterwards exactly these characters' bodies are in the world. */
  load(data: Open, bodies: readonly [Body, Open][], cast: Open): void;
}
