import { type Character, defineSystem } from '@surefoot/core';

/** Tiles across and up at which the companion is about to leave the screen. */
const FAR = { x: 12, y: 7 };
/** Seconds that it is given to come back by itself. */
const PATIENCE = 1.5;

interface KeepUp {
  /** Character ids. */
  leader: number;
  follower: number;
  secondsBehind: number;
}

/** Puts a companion back beside its leader after a stretch that it has no path across, such as a ride on a lift. */
export const keepUp = defineSystem<KeepUp>({
  name: 'keep-up',
  state: { leader: 0, follower: 0, secondsBehind: 0 },
  onTick(world, state) {
    const leader = world.character(state.leader);
    const follower = world.character(state.follower);
    if (!leader || !follower) return;
    const here = leader.body.position;
    const there = follower.body.position;
    const isBehind = Math.abs(here.x - there.x) > FAR.x || Math.abs(here.y - there.y) > FAR.y;
    state.secondsBehind = isBehind ? state.secondsBehind + world.dt : 0;
    if (state.secondsBehind > PATIENCE && isOnFirmGround(leader)) follower.respawn(here);
  },
});

function isOnFirmGround({ body }: Character): boolean {
  return body.isOnFloor && !body.isIn('hazard') && !body.floor?.platform;
}
