import type { Open } from '../action/action-node.ts';
import type { Rig } from './rig.ts';

/** Turns rigs into rig files and back. `surefoot/actions` makes one; the overlay and replays take it. */
export interface RigCodec {
  /** A rig file's content. Throws if the rig has a part that the codec does not know. */
  toFile(rig: Rig<Open, Open>): object;
  /** Checks a rig file's content, and builds the rig. An error gives the path to the field. */
  fromFile(file: unknown): Rig<Open, Open>;
  /** The JSON Schema of a rig file. */
  jsonSchema(): object;
}
