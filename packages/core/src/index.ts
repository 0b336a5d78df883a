export type {
  ActionContext,
  ActionDefinition,
  ActionNode,
  Caller,
  CollisionAnswer,
  Insider,
  Nothing,
  Open,
} from './action/action-node.ts';
export type { ActionPlayer } from './action/action-player.ts';
export type { ActionEntry, ActionMap } from './action/action-set.ts';
export type {
  ActionEvent,
  ActionEvents,
  Explanation,
  PassedOver,
  PlayResult,
  Refusal,
  RefusedEvent,
  RequestEvent,
  StopReason,
  StopResult,
} from './action/answers.ts';
export { callerName, logActions } from './action/logger.ts';
export type { ActionMapRemapper } from './action/remapper.ts';
export type { RequestsFrom } from './action/request-types.ts';
export type { AnyCharacter, Character, CharacterEvents } from './character/character.ts';
export type { CharacterBody } from './character/character-body.ts';
export { type Component, defineComponent } from './character/component.ts';
export { defineAction } from './character/define-action.ts';
export { defineRig, type Rig, type RigOptions } from './character/rig.ts';
export type { RigCodec } from './character/rig-codec.ts';
export { checkRange, SurefootError, show as showValue } from './data/error.ts';
export { hashData } from './data/hash.ts';
export { parseOptions } from './data/parse-options.ts';
export { copyData } from './data/plain-data.ts';
export type { ArtFrame, ArtImage, ArtLayer, ArtSprite, LevelArt } from './level/art.ts';
export { Level, type LevelObject, type LevelOptions } from './level/level.ts';
export { LIMITS } from './level/limits.ts';
export type { PlatformOptions } from './level/platform-options.ts';
export { boxShape, type Rectangle, type Shape, type ShapeKind, type Surface } from './level/shape.ts';
export { TILES, type Tile, type TileName } from './level/tile.ts';
export { TileGrid } from './level/tile-grid.ts';
export type { Random } from './math/random.ts';
export { approach, clamp } from './math/scalar.ts';
export { atan2Degrees, cosDegrees, sinDegrees } from './math/trigonometry.ts';
export type { Bounds, Vec2 } from './math/vector.ts';
export type { Body } from './physics/body.ts';
export { type BodyOptions, type BodySettings, bodySchema, type UpDirection } from './physics/body-settings.ts';
export type { Collider, Collision, Hit } from './physics/collision.ts';
export type { BodyEvent, BodyEvents, SensorEvent } from './physics/events.ts';
export { Physics } from './physics/physics.ts';
export type { Platform } from './physics/platform.ts';
export type { Overlap, QueryOptions } from './physics/queries.ts';
export type { Sensor, SensorOptions } from './physics/sensor.ts';
export type { Checkpoint } from './world/checkpoint.ts';
export type { ControlLink, Controller } from './world/controller.ts';
export { Simulation, type SimulationOptions, type WorldEvents } from './world/simulation.ts';
export type { Snapshot } from './world/snapshot.ts';
export type { Space } from './world/space.ts';
export { defineSystem, type System } from './world/system.ts';
export { World, type WorldOptions } from './world/world.ts';
