import type { AnyCharacter, Simulation } from '@surefoot/core';

export type AnyRig = AnyCharacter['rig'];

/** Which rigs have been tuned into which. A rewind brings back old rigs, and this brings them up to date again. */
export class RigEdits {
  private readonly lines = new WeakMap<AnyRig, { readonly original: AnyRig; newest: AnyRig }>();

  /** The rig as it was before any tuning. */
  originalOf(rig: AnyRig): AnyRig {
    return this.lines.get(rig)?.original ?? rig;
  }

  /** Gives `rig` to a character, and to all that share its present one. A rig that does not fit changes nothing. */
  replace(character: AnyCharacter, rig: AnyRig): void {
    const line = this.lines.get(character.rig) ?? { original: character.rig, newest: character.rig };
    this.lines.set(character.rig, line);
    character.setRig(rig);
    this.lines.set(rig, line);
    line.newest = rig;
    this.applyTo(character.world);
  }

  /** Makes the rigs in use the newest of their lines, as a loaded replay must go on with its own. */
  keepPresentRigs(world: Simulation): void {
    for (const { rig } of world.characters) {
      const line = this.lines.get(rig);
      if (line) line.newest = rig;
    }
  }

  applyTo(world: Simulation): void {
    for (const character of world.characters) {
      const newest = this.lines.get(character.rig)?.newest;
      if (newest && newest !== character.rig) character.setRig(newest);
    }
  }
}
