import { element } from '../../playground/element.ts';
import { block } from '../../three/blocks.ts';
import { goat } from '../../three/goat.ts';
import { Stage } from '../../three/stage.ts';
import { beetle } from './beetle.ts';
import { createRound, FENCE, ROUND } from './round.ts';

export async function start(host: HTMLElement): Promise<void> {
  const { world, hero } = await createRound();
  const stage = new Stage(host, {
    world,
    hero,
    help: 'WASD runs · Space jumps, and held it bounces higher · land on the beetles',
    clearing: 17,
    fieldOfView: 45,
    camera: { mask: [] },
    figureOf: ({ id }) => (id === hero.id ? goat() : beetle()),
  });
  for (const edge of [-FENCE, FENCE]) {
    // The rail is high enough for a beetle to pass under.
    stage.scene.add(
      block('horn', [2 * FENCE, 0.1, 0.1], [0, 1.1, edge]),
      block('horn', [0.1, 0.1, 2 * FENCE], [edge, 1.1, 0]),
    );
    for (let along = -FENCE; along <= FENCE; along += 3)
      stage.scene.add(
        block('wood', [0.22, 1.3, 0.22], [along, 0.6, edge]),
        block('wood', [0.22, 1.3, 0.22], [edge, 0.6, along]),
      );
  }
  const readout = element('p', { className: 'readout' });
  const banner = element('p', { className: 'banner', role: 'status' }, 'Bitten!\nJump to play again');
  stage.element.append(readout, banner);
  hero.events.on('stomped', () => stage.play('stomp'));
  hero.events.on('died', () => stage.play('die'));
  stage.onFrame(() => {
    const { score, best, overFor } = world.stateOf(ROUND);
    readout.textContent = `Score ${score}\nBest ${best}`;
    banner.hidden = overFor === 0;
  });
  stage.start();
}
