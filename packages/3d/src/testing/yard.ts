const at = (x: number, y: number, z = 0) => ({ x, y, z });

/** A little of everything that moves. */
export const YARD = [
  { box: at(60, 1, 60), at: at(0, -0.5) },
  { box: at(10, 1, 20), at: at(13.7, 1.6), rotation: { z: 25 } },
  { box: at(1, 3, 20), at: at(-8.5, 1.5) },
  { box: at(3, 0.5, 3), at: at(0, -0.25), path: [at(0, 1.5), at(-3, 1.5)], pause: 0.3 },
  { box: at(4, 0.2, 4), at: at(0, 0.1, -5), spin: { y: 50 } },
  ...[0, 1, 2].map((i) => ({ box: at(0.8, 0.8, 0.8), at: at(4 + i * 0.1, 0.4 + i * 0.85, i * 0.1), mass: 10 })),
  { ball: 0.4, at: at(6, 3, 0.3), mass: 3 },
];

/** The same presses at the same ticks: one character rides the lift, and one ploughs through the crates. */
export function play(world, ticks: number, each?: () => unknown) {
  for (let i = 0; i < ticks; i++) {
    const [rider, pusher] = world.characters;
    const phase = Math.floor(world.tick / 50) % 8;
    pusher.actions.play('move', {
      x: [1, 1, 0.5, -1, -1, -0.6, 0, 0.3][phase],
      y: [0, 0, 0.2, 0, 0.5, 0, -1, 0][phase],
    });
    rider.actions.play('look', { x: 0.2 });
    rider.actions[phase === 3 ? 'play' : 'stop']('crouch');
    if (world.tick % 170 === 100) rider.actions.play('jump');
    world.step();
    each?.();
  }
}
