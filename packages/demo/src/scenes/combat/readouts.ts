import { type AnimationState, combatBoxesOf, type HealthState, type WeaponsState } from '@surefoot/actions';
import type { Character } from '@surefoot/core';
import { element, type Playground } from '../../playground/index.ts';

const COLORS = { hurtbox: 0x82dbee, hitbox: 0xe8484f, empty: 0x21172f };

/** The hero's state in the panel, the wolf's over its head, health bars, and the boxes. */
export function showReadouts(playground: Playground): void {
  const { world, gizmos } = playground;
  const status = element('pre', {});
  const boxes = element('input', { type: 'checkbox', checked: true });
  const thoughts = playground.label('', world.level.spawn);
  playground.panel.append(status, element('label', {}, boxes, ' Show hitboxes and hurtboxes'));
  playground.onFrame(({ alpha }) => {
    for (const character of world.characters) {
      const { current, max, isDead } = character.stateOf<HealthState>('health');
      const { x, y } = character.body.interpolate(alpha);
      const [dx, dy] = [x - character.body.position.x, y - character.body.position.y];
      const top = y + character.body.height + 0.3;
      if (character === playground.hero) status.textContent = statusOf(character);
      else if (max > 1 && !isDead) {
        gizmos.rect(x - 0.6, top, 1.2, 0.125).fill(COLORS.empty);
        gizmos.rect(x - 0.6, top, (1.2 * current) / max, 0.125).fill(COLORS.hitbox);
      }
      for (const { kind, min, max } of boxes.checked && !isDead ? combatBoxesOf(character) : []) {
        gizmos.box({ minX: min.x + dx, minY: min.y + dy, maxX: max.x + dx, maxY: max.y + dy }, COLORS[kind]);
      }
      if (!character.find('state')) continue;
      thoughts.text = isDead ? '' : thoughtsOf(character);
      thoughts.at = { x, y: top + 1.2 };
    }
  });
}

function statusOf(hero: Character): string {
  const { current, max } = hero.stateOf<HealthState>('health');
  const { clip, time } = hero.stateOf<AnimationState>('animation');
  const hand = hero.stateOf<WeaponsState>('weapons');
  const { phase, swing } = hero.actions.stateOf('attack') ?? {};
  const { magazine, spare } = hand.ammo[hand.current ?? ''] ?? { magazine: Infinity };
  const ammo = magazine === Infinity ? '' : ` ${magazine}/${spare === Infinity ? '∞' : spare}`;
  return [
    `health  ${'♥'.repeat(current)}${'♡'.repeat(max - current)}`,
    `clip    ${clip} ${time.toFixed(2)} s`,
    `sword   ${phase ? `swing ${swing + 1}, ${phase}` : 'ready'}`,
    `weapon  ${hand.current ?? 'none'}${ammo}${hand.clip === 'idle' ? '' : `, ${hand.clip}`}`,
  ].join('\n');
}

function thoughtsOf(wolf: Character): string {
  const holding = Object.entries(wolf.stateOf<Record<string, boolean>>('conditions')).filter(([, value]) => value);
  const times = Object.entries(wolf.stateOf<Record<string, number>>('timers'));
  return [
    wolf.stateOf('state').current,
    holding.map(([name]) => name).join(', ') || 'no condition holds',
    times.map(([name, seconds]) => `${name} ${seconds.toFixed(1)} s`).join(' · '),
  ].join('\n');
}
