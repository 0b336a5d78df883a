// The peers that only move a box when told to. Gravity and jumping are added here, the same for both.
import { createRequire } from 'node:module';
import { isJumpDue, levelRows, startOf, WORKLOAD } from '../workload.ts';
import { DT, type Engine, solidRuns } from './engine.ts';

const require = createRequire(import.meta.url);
const { bodyWidth, bodyHeight } = WORKLOAD;

interface Walker {
  readonly id: string;
  x: number;
  y: number;
  direction: number;
  rise: number;
  isGrounded: boolean;
}

function crowdOf(count: number): Walker[] {
  return Array.from({ length: count }, (_, i) => ({ id: `body${i}`, ...startOf(i), rise: 0, isGrounded: false }));
}

function engineOf(walkers: Walker[], move: (walker: Walker, dx: number, dy: number) => void): Engine {
  return {
    positions: () => walkers.map(({ x, y }) => ({ x, y })),
    step(tick) {
      walkers.forEach((walker, i) => {
        const falling = Math.max(walker.rise - WORKLOAD.gravity * DT, -WORKLOAD.maxFall);
        walker.rise = walker.isGrounded && isJumpDue(tick, i) ? WORKLOAD.jumpSpeed : falling;
        move(walker, walker.direction * WORKLOAD.runSpeed * DT, walker.rise * DT);
      });
    },
  };
}

export function bump(count: number): Engine {
  const pixels = 16;
  const world = require('bump-ts').default.newWorld(64);
  const walkers = crowdOf(count);
  for (const { x, y, length } of solidRuns(levelRows()))
    world.add(`wall${x},${y}`, x * pixels, y * pixels, length * pixels, pixels);
  for (const { id, x, y } of walkers) world.add(id, x * pixels, y * pixels, bodyWidth * pixels, bodyHeight * pixels);
  const wallsOnly = (_: string, other: string): string | false => other.startsWith('wall') && 'slide';
  return engineOf(walkers, (walker, dx, dy) => {
    const { x, y, collisions } = world.move(walker.id, (walker.x + dx) * pixels, (walker.y + dy) * pixels, wallsOnly);
    walker.x = x / pixels;
    walker.y = y / pixels;
    walker.isGrounded = false;
    for (const { normal } of collisions) {
      walker.direction = normal.x || walker.direction;
      walker.isGrounded ||= normal.y > 0;
      if (normal.y) walker.rise = 0;
    }
  });
}

export async function rapier(count: number): Promise<Engine> {
  const { init, World, ColliderDesc } = require('@dimforge/rapier2d-compat');
  await init();
  const world = new World({ x: 0, y: 0 });
  for (const { x, y, length } of solidRuns(levelRows())) {
    world.createCollider(ColliderDesc.cuboid(length / 2, 0.5).setTranslation(x + length / 2, y + 0.5));
  }
  // One disabled collider goes from body to body, which keeps the crowd out of the broad phase: Rapier's best case.
  const box = world.createCollider(ColliderDesc.cuboid(bodyWidth / 2, bodyHeight / 2).setEnabled(false));
  const controller = world.createCharacterController(0.01);
  world.step();
  return engineOf(crowdOf(count), (walker, dx, dy) => {
    box.setTranslation({ x: walker.x, y: walker.y + bodyHeight / 2 });
    controller.computeColliderMovement(box, { x: dx, y: dy });
    const moved = controller.computedMovement();
    walker.x += moved.x;
    walker.y += moved.y;
    walker.isGrounded = controller.computedGrounded();
    if (Math.abs(moved.x) < Math.abs(dx) / 2) walker.direction *= -1;
    if (Math.abs(moved.y) < Math.abs(dy) / 2) walker.rise = 0;
  });
}
