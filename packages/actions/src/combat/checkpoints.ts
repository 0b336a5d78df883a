import { type Bounds, type Character, type Component, defineComponent, type Vec2 } from '@surefoot/core';
import * as z from 'zod/mini';
import { readTuning, tuningOf, withTuning } from '../options/tuning.ts';
import { healthOf } from './damage.ts';

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** It has reached a new checkpoint, which is now its `spawnPoint`. */
    checkpoint: [{ readonly point: Vec2 }];
  }
}

/** What counts as a checkpoint. */
export interface CheckpointsOptions {
  /** The kind of the zones and sensors; 'checkpoint' by default. */
  readonly kind?: string;
}

export function checkpointsSchema(): z.ZodMiniType<Required<CheckpointsOptions>> {
  return z.strictObject({ kind: z._default(z.string(), 'checkpoint') });
}

export function checkpoints(options?: CheckpointsOptions): Component<Character> {
  const { tuning, settings } = readTuning('checkpoints', checkpointsSchema(), options);
  const component = defineComponent({
    name: 'checkpoints',
    settings,
    onCreate(character) {
      character.body.events.on('entered', ({ kind, sensor }) => {
        // Read afresh, as the rig may have been changed since.
        if (kind !== tuningOf<CheckpointsOptions>(character, 'checkpoints')?.kind || healthOf(character)?.isDead)
          return;
        const area = sensor?.bounds ?? zoneMet(character, kind);
        if (area) claim(character, area);
      });
    },
  });
  return withTuning(component, tuning);
}

/** The lowest of the level's own zones along its last move. */
function zoneMet({ body, world }: Character, kind: string): Bounds | undefined {
  const { minX, minY, maxX, maxY } = body.bounds;
  const [dx, dy] = [body.previous.x - body.position.x, body.previous.y - body.position.y];
  const [width, height] = [maxX - minX + Math.abs(dx), maxY - minY + Math.abs(dy)];
  const { zones } = world.physics.overlap({ x: minX + Math.min(dx, 0), y: minY + Math.min(dy, 0), width, height });
  const areas = zones.filter((zone) => zone.kind === kind && zone.sensor === null).map(({ bounds }) => bounds);
  return areas.sort((a, b) => a.minY - b.minY || a.minX - b.minX)[0];
}

function claim(character: Character, { minX, maxX, minY }: Bounds): void {
  const point = { x: (minX + maxX) / 2, y: minY };
  if (point.x === character.spawnPoint.x && point.y === character.spawnPoint.y) return;
  character.spawnPoint = point;
  if (character.hears('checkpoint')) character.events.emit('checkpoint', { point: { ...point } });
}
