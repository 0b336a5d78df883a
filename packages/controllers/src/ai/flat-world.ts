import { SurefootError, World } from '@surefoot/core';

/** For what reads floors, walls or tiles, which a 3D world does not have in that form. */
export function checkFlatWorld(user: string, world: unknown): void {
  if (!(world instanceof World)) throw new SurefootError(`${user} needs a 2D world.`);
}
