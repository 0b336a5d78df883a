import { platformerRig } from '@surefoot/actions';
import type { Character, Controller, Vec2, World } from '@surefoot/core';

const SIZE = 0.75;
/** The chance, in each tick on a floor, of a jump. */
const JUMPINESS = 1 / 90;
const LEFT = { x: -1 };
const RIGHT = { x: 1 };

/** Walks, turns at walls and jumps now and then, through the same requests as a keyboard. */
const roam: Controller<{ direction: number }, Character> = {
  name: 'roam',
  memory: { direction: 0 },
  control({ actions, body }, { memory, random }) {
    const direction = memory.direction === 0 ? (random.next() < 0.5 ? -1 : 1) : -body.wallSide || memory.direction;
    if (direction !== memory.direction) actions.play('move', direction < 0 ? LEFT : RIGHT, this);
    memory.direction = direction;
    if (body.isOnFloor && random.next() < JUMPINESS)
      actions.play(body.isOnLedge && random.next() < 0.3 ? 'ledge-drop' : 'jump', undefined, this);
  },
};

/** As many NPCs as are asked for, each a whole platformer character. */
export class Crowd {
  readonly members: Character[] = [];
  private readonly rigs = [3, 4, 5].map((speed) =>
    platformerRig({ body: { width: SIZE, height: SIZE }, move: { speed } }),
  );
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  resize(count: number): void {
    const { world, members, rigs } = this;
    for (const leaver of members.splice(count)) world.despawn(leaver);
    while (members.length < count) {
      const member = world.spawn(rigs[members.length % rigs.length], this.freePlace());
      world.connect(roam, member);
      members.push(member);
    }
  }

  private freePlace(): Vec2 {
    const { level, random } = this.world;
    for (;;) {
      const [x, y] = [Math.floor(random.next() * level.width), Math.floor(random.next() * level.height)];
      if (level.tiles.get(x, y) === null) return { x: x + 0.5, y };
    }
  }
}
