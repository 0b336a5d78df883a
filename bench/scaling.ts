import { combat } from '../packages/actions/src/index.ts';
import type { Rig } from '../packages/core/src/index.ts';
import { inTurn } from './engines/engine.ts';
import { type CrowdOptions, crowdRig, EVERY_MOVE, surefoot } from './engines/surefoot.ts';
import { type Entrant, race, verdict } from './race.ts';
import { levelRows, type Start, startOf, WORKLOAD } from './workload.ts';

const { width, height } = WORKLOAD;

/** The same storeys with hills in place of the crates, and ledges over them. */
function hillyRows(): string[] {
  return levelRows().map((row, line) => {
    const y = height - 1 - line;
    const pattern = { 1: '../#\\..ab#cd../##\\..abcd../\\....', 3: '....===.........====............' }[y % 8];
    return pattern ? `#${pattern.repeat(width / 32).slice(1, -1)}#` : row;
  });
}

/** A level that is `times` as long, with the crowd spread all along it. Taller would let the crowd sink into a heap. */
function longer(times: number): CrowdOptions & Pick<Entrant, 'size'> {
  const start = (i: number): Start => ({ ...startOf(i), x: startOf(i).x + width * (i % times) });
  return { rows: levelRows(width * times), start, size: { width: width * times, height } };
}

/** How the cost of a character depends on the level, on what it does, and on what it has. */
export async function run(): Promise<void> {
  const entrant = (
    name: string,
    count: number,
    options: CrowdOptions & Pick<Entrant, 'size' | 'isFresh'> = {},
  ): Entrant => ({
    ...options,
    name,
    count,
    engine: surefoot(count, options),
  });
  const fourWorlds = (name: string, rig: Rig): Entrant => ({
    name: `${name}, 4 x 1,000`,
    count: 4000,
    size: longer(4).size,
    engine: inTurn(4, () => surefoot(1000, { ...longer(4), rig })),
  });
  const solid = crowdRig({ body: { mask: ['level', 'character'] } });
  // Every body carries a live hitbox. They are of one team, so that all of them stay on their feet.
  const armed = crowdRig().with(combat({ health: { team: 'crowd' }, contact: { damage: 1 } }));
  const times = race([
    entrant('plain', 1000),
    entrant('100 times the area', 1000, longer(100)),
    entrant('the same, first visits', 1000, { ...longer(100), isFresh: true }),
    entrant('slopes and ledges', 1000, { rows: hillyRows() }),
    entrant('at rest', 1000, { isResting: true }),
    entrant('every move attached', 1000, { rig: crowdRig(EVERY_MOVE) }),
    entrant('solid', 1000, { ...longer(4), rig: solid }),
    entrant('solid, 4,000', 4000, { ...longer(16), rig: solid }),
    fourWorlds('solid', solid),
    entrant('hitboxes', 1000, { ...longer(4), rig: armed }),
    entrant('hitboxes, 4,000', 4000, { ...longer(16), rig: armed }),
    fourWorlds('hitboxes', armed),
  ]);
  console.log('Nanoseconds for one character and tick, in a crowd of 1,000 unless stated');
  for (const [name, time] of Object.entries(times)) console.log(`  ${name.padEnd(24)}${time.toFixed(0).padStart(6)}`);
  console.log(verdict('on 100 times the area', times['100 times the area'] / times.plain, 'at most', 1.2));
  console.log(verdict('the same, on first visits', times['the same, first visits'] / times.plain, 'at most', 1.2));
  console.log(verdict('on slopes and ledges', times['slopes and ledges'] / times.plain, 'at most', 1.5));
  console.log(verdict('at rest', times['at rest'] / times.plain, 'at most', 0.33));
  for (const name of ['solid', 'hitboxes']) {
    const many = times[`${name}, 4,000`];
    console.log(verdict(`${name}, 4 times the count at one density`, many / times[name], 'at most', 1.5));
    console.log(verdict('the same, over four worlds of 1,000', many / times[`${name}, 4 x 1,000`], 'at most', 1.2));
  }
}
