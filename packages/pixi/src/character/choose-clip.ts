import type { Character } from '@surefoot/core';

/** Tiles a second under which a character is drawn as standing. */
const STANDING_SPEED = 0.3;
/** Clips that the body's motion chooses, even while an action of that name plays. */
const MOTION_CLIPS = ['idle', 'move', 'run', 'walk', 'jump', 'fall'];

/** The names of the clips that would suit a character now, the best first. */
export function suitableClips(character: Character): string[] {
  const { body, actions } = character;
  const isFloating = body.settings.mode === 'floating';
  const speed = isFloating ? Math.hypot(body.velocity.x, body.velocity.y) : Math.abs(body.runSpeed);
  const onFoot = speed > STANDING_SPEED ? ['run', 'walk', 'move', 'idle'] : ['idle'];
  const inAir = body.riseSpeed > 0 ? ['jump', 'fall'] : ['fall', 'jump'];
  const playing = actions.playing.filter((name) => !MOTION_CLIPS.includes(name));
  const urgent = [actions.isPlaying('die') ? 'die' : [], actions.isPlaying('take-damage') ? 'hurt' : []].flat();
  const crawl = playing.includes('crouch') && speed > STANDING_SPEED ? ['crawl'] : [];
  return [...urgent, ...crawl, ...playing.reverse(), ...(body.isOnFloor || isFloating ? [] : inAir), ...onFoot];
}
