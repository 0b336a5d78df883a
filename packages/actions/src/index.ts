export {
  type AnimationOptions,
  type AnimationState,
  animation,
  type ClipOptions,
  playClip,
} from './animation/animation.ts';
export type { ClipEvent } from './animation/clip.ts';
export { type CombatOptions, type CombatParts, combat, stompable } from './combat/combat.ts';
export { type CombatBox, combatBoxesOf } from './combat/combat-boxes.ts';
export { type DamageEvent, type DamageOptions, type DamageResult, damage, heal } from './combat/damage.ts';
export { projectilesIn } from './combat/fight.ts';
export type { CombatGeometry, CombatPose, CombatVector } from './combat/geometry.ts';
export type { HealthState } from './combat/health.ts';
export type { MeleeState } from './combat/melee.ts';
export type { Projectile } from './combat/shot.ts';
export { hitbox, type StrikeOptions, type Striker } from './combat/striker.ts';
export { type AirJumpOptions, airJump } from './moves/air-jump.ts';
export { type BounceOptions, bounce } from './moves/bounce.ts';
export { type ClimbOptions, climb } from './moves/climb.ts';
export { type CrouchOptions, crouch } from './moves/crouch.ts';
export { type DashOptions, type DashParams, dash } from './moves/dash.ts';
export { type FastFallOptions, fastFall } from './moves/fast-fall.ts';
export { type GlideOptions, glide } from './moves/glide.ts';
export { type JumpOptions, jump, jumpGravity } from './moves/jump.ts';
export { type JumpOffOptions, jumpOff } from './moves/jump-off.ts';
export { ledgeDrop } from './moves/ledge-drop.ts';
export { type LedgeGrabOptions, ledgeGrab } from './moves/ledge-grab.ts';
export { type MoveOptions, move } from './moves/move.ts';
export type { JumpNode } from './moves/parts/leap.ts';
export type { MoveNode, NoParams } from './moves/parts/move-node.ts';
export type { MoveParams } from './moves/parts/stick.ts';
export { type PowerJumpOptions, powerJump } from './moves/power-jump.ts';
export { type SprintOptions, sprint } from './moves/sprint.ts';
export { type SwimOptions, swim } from './moves/swim.ts';
export { type TopDownMoveOptions, topDownMove } from './moves/top-down-move.ts';
export { type WallJumpOptions, wallJump } from './moves/wall-jump.ts';
export { type WallSlideOptions, wallSlide } from './moves/wall-slide.ts';
export { rigCodec } from './rig-file/rig-codec.ts';
export type { RigPart, RigParts } from './rig-file/rig-part.ts';
export { type FighterOptions, fighterRig } from './rigs/fighter-rig.ts';
export { momentumRig } from './rigs/momentum-rig.ts';
export { type PlatformerOptions, type PlatformerRequests, platformerRig } from './rigs/platformer-rig.ts';
export { preciseRig } from './rigs/precise-rig.ts';
export { type TopDownOptions, topDownRig } from './rigs/top-down-rig.ts';
export { type Condition, isTrue } from './state/condition.ts';
export { type ConditionsOptions, conditions, setCondition } from './state/conditions.ts';
export type { ChangeResult, MachineState } from './state/machine.ts';
export { changeState, type StateMachineOptions, stateMachine } from './state/state-machine.ts';
export { startTimer, type TimersOptions, timeLeft, timers } from './state/timers.ts';
export { giveWeapon, type WeaponsOptions, type WeaponsState } from './weapons/arsenal.ts';
export type { EquipParams } from './weapons/equip.ts';
export type { WeaponOptions } from './weapons/weapon.ts';
export { type WeaponsParts, weapons } from './weapons/weapons.ts';
