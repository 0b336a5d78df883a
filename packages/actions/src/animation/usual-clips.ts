import type { Condition } from '../state/condition.ts';
import type { ClipOptions } from './animation.ts';

/** A clip for each built-in move, most pressing first. */
export function usualClips(): Record<string, ClipOptions> {
  const during = (playing: string): Condition => ({ playing });
  const steps = [
    { at: 0, name: 'footstep' },
    { at: 0.26, name: 'footstep' },
  ];
  return {
    die: { when: during('die'), duration: 0.8, loop: false },
    hurt: { when: during('take-damage') },
    attack: { when: during('attack'), duration: 0.33, loop: false },
    dash: { when: during('dash') },
    'ledge-grab': { when: during('ledge-grab') },
    climb: { when: during('climb') },
    swim: { when: during('swim') },
    'wall-slide': { when: during('wall-slide') },
    glide: { when: during('glide') },
    crawl: { when: { all: [during('crouch'), 'moving'] } },
    crouch: { when: during('crouch') },
    jump: { when: 'rising' },
    fall: { when: 'falling' },
    run: { when: 'moving', duration: 0.52, events: steps },
    idle: { when: { all: [] } },
  };
}
