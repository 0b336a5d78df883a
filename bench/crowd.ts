import { bareLoop } from './engines/bare-loop.ts';
import { inTurn } from './engines/engine.ts';
import { bump, rapier } from './engines/movers.ts';
import { phaser } from './engines/phaser.ts';
import { surefoot } from './engines/surefoot.ts';
import { race, verdict } from './race.ts';

/** Whole Surefoot characters beside the bare physics of the peers. */
export async function run(): Promise<void> {
  const [few, many] = [1000, 10_000];
  const times = race([
    { name: 'Surefoot', count: few, engine: surefoot(few) },
    { name: 'Phaser Arcade', count: few, engine: phaser(few), isPeer: true },
    { name: 'Rapier', count: few, engine: await rapier(few), isPeer: true },
    { name: 'bump', count: few, engine: bump(few), isPeer: true },
    { name: 'bare loop', count: few, engine: bareLoop(few) },
    { name: 'Surefoot, 10,000', count: many, engine: surefoot(many) },
    { name: 'ten worlds of 1,000', count: many, engine: inTurn(10, () => surefoot(few)) },
    { name: 'Phaser Arcade, 10,000', count: many, engine: phaser(many), isPeer: true },
  ]);
  console.log('Nanoseconds for one body and tick, in a crowd of 1,000 unless stated');
  for (const [name, time] of Object.entries(times)) console.log(`  ${name.padEnd(24)}${time.toFixed(0).padStart(6)}`);
  console.log(verdict('times as fast as Phaser', times['Phaser Arcade'] / times.Surefoot, 'at least', 2));
  console.log(verdict('times as fast as Rapier', times.Rapier / times.Surefoot, 'at least', 10));
  console.log(
    verdict(
      'times as fast as Phaser at 10,000',
      times['Phaser Arcade, 10,000'] / times['Surefoot, 10,000'],
      'at least',
      3,
    ),
  );
  console.log(verdict('times the cost of the bare loop', times.Surefoot / times['bare loop'], 'at most', 4));
  console.log(verdict('growth from 1,000 to 10,000', times['Surefoot, 10,000'] / times.Surefoot, 'at most', 1.5));
}
