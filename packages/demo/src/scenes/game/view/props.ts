import type { Character, Sensor } from '@surefoot/core';
import type { Playground, Prop } from '../../../playground/index.ts';
import { footOf, objectsOf } from '../rules/objects.ts';

/** Tiles from a mushroom within which a bounce must have come from it. */
const SPRING_REACH = 3;

/** Keeps a picture on each sensor. It only reads the world, so it is right after a restart or a scrub too. */
export function showProps(playground: Playground, hero: Character): void {
  const { level, physics } = playground.world;
  const props = new Map<number, Prop>();
  for (const sign of objectsOf(level, 'Sign')) playground.prop('signpost', footOf(sign));
  playground.onFrame(() => {
    for (const prop of props.values()) prop.visible = false;
    for (const sensor of physics.sensors) {
      const clip = clipOf(sensor, hero);
      if (!clip) continue;
      const prop = props.get(sensor.id) ?? playground.prop(clip, footOf(sensor.options));
      props.set(sensor.id, prop);
      prop.clip = clip;
      prop.visible = true;
    }
  });
}

function clipOf({ kind, options }: Sensor, { actions, body, spawnPoint }: Character): string | undefined {
  const { x } = footOf(options);
  switch (kind) {
    case 'checkpoint':
      return x === spawnPoint.x ? 'checkpoint-on' : 'checkpoint-off';
    case 'bounce':
      return actions.isPlaying('bounce') && Math.abs(body.position.x - x) < SPRING_REACH
        ? 'bounce-sprung'
        : 'bounce-rest';
    case 'pit':
      return undefined;
    default:
      return kind;
  }
}
