import type { AnyCharacter, Rig, Simulation } from '@surefoot/core';
import { tuningOf } from '../options/tuning.ts';
import { isFriend } from './damage.ts';
import { type CombatGeometry, dot, Pose, Vector } from './geometry.ts';
import type { HealthTuning, Hurtbox } from './health.ts';
import { Sight } from './sight.ts';
import { Volume } from './volume.ts';

/** Units. A long path is searched in pieces, as the box around a diagonal holds much that is far from it. */
const PIECE = 8;
/** Times and distances that differ by less are the same. */
const SAME = 1e-9;

/** Finds what a moving box has met. It is scratch, written before each use, so worlds can share it. */
export class TargetSearch {
  readonly geometry: CombatGeometry;
  /** The box that looks, and its owner's pose. */
  readonly volume = new Volume();
  readonly pose = new Pose();
  /** The last box that it was tried against, and that one's owner's pose. */
  readonly other = new Volume();
  readonly otherPose = new Pose();
  /** After `gather`: the candidates, in order of id. */
  readonly near: AnyCharacter[] = [];
  /** After `hurtboxOf`: the share of the tick at which it was met. */
  time = 0;
  private readonly found: AnyCharacter[] = [];
  private readonly min = new Vector();
  private readonly max = new Vector();
  private readonly sight: Sight;
  private used = 0;

  constructor(geometry: CombatGeometry) {
    this.geometry = geometry;
    this.sight = new Sight(geometry);
  }

  /** Works out how far from a body anyone could be hit in this tick. Call it once, before the first `gather`. */
  measure({ characters }: Simulation): void {
    const { otherPose: pose } = this;
    let rig: Rig | null = null;
    let reach = 0;
    let margin = 0;
    for (let i = 0; i < characters.length; i++) {
      // Characters of one rig mostly come in runs.
      if (characters[i].rig !== rig) reach = tuningOf<{ reach: number }>(characters[i], 'health')?.reach ?? 0;
      rig = characters[i].rig;
      this.geometry.pose(characters[i], pose);
      const step = Math.max(Math.abs(pose.motion.x), Math.abs(pose.motion.y), Math.abs(pose.motion.z));
      margin = Math.max(margin, step + reach);
    }
    this.volume.margin = margin;
  }

  /** Fills `near` with all whom `volume` may have met, but for its owner and that team, and gives their number. */
  gather(world: Simulation, owner: number, team: string): number {
    const { volume, near, found, min, max } = this;
    // Written out, as the result of `dot` would be allocated on each tick.
    const { x, y, z } = volume.motion;
    const pieces = Math.max(Math.ceil((Math.sqrt(x * x + y * y + z * z) * volume.until) / PIECE), 1);
    let count = 0;
    for (let piece = 0; piece < pieces; piece++) {
      volume.bound(piece, pieces, min, max);
      const more = this.geometry.findNear(world, min, max, found);
      for (let i = 0; i < more; i++)
        if (found[i].id !== owner && !isFriend(team, found[i])) count = insertById(near, count, found[i]);
      this.used = Math.max(this.used, more, count);
    }
    return count;
  }

  /**
   * The hurtbox of `target`, on these layers, that `volume` met first. Of several at once it is the nearest to the
   * owner, so that a shield guards only its own side, and then the first in the list. With `needsSight`, one that is
   * behind a wall does not count.
   */
  hurtboxOf(target: AnyCharacter, mask: readonly string[], needsSight: boolean): Hurtbox | null {
    const hurtboxes = tuningOf<HealthTuning>(target, 'health')?.hurtboxes;
    if (!hurtboxes) return null;
    const { volume, other, otherPose } = this;
    let first: Hurtbox | null = null;
    let nearest = 0;
    this.geometry.pose(target, otherPose);
    for (let i = 0; i < hurtboxes.length; i++) {
      if (!mask.includes(hurtboxes[i].layer)) continue;
      other.place(otherPose, hurtboxes[i]);
      if (!volume.meets(other)) continue;
      const { forward, middle } = this.pose;
      const depth =
        Math.abs(other.half.x * forward.x) + Math.abs(other.half.y * forward.y) + Math.abs(other.half.z * forward.z);
      const gap = Math.abs(dot(other.start, forward) - dot(middle, forward)) - depth;
      const lead = this.time - volume.enters;
      if (first && (lead < -SAME || (lead <= SAME && gap >= nearest - SAME))) continue;
      if (needsSight && !this.sight.isClear(target.world, this.pose, other, volume.enters)) continue;
      nearest = gap;
      first = hurtboxes[i];
      this.time = volume.enters;
    }
    return first;
  }

  /** Lets go of the characters, so that a rig does not keep a world alive. */
  clear(): void {
    const lists: (AnyCharacter | null)[] = this.near;
    const others: (AnyCharacter | null)[] = this.found;
    for (let i = 0; i < this.used; i++) lists[i] = others[i] = null;
    this.used = 0;
  }
}

function insertById(list: AnyCharacter[], count: number, character: AnyCharacter): number {
  let at = count;
  while (at > 0 && list[at - 1].id > character.id) at--;
  if (at > 0 && list[at - 1] === character) return count;
  for (let i = count; i > at; i--) list[i] = list[i - 1];
  list[at] = character;
  return count + 1;
}
