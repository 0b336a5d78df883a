import type { Level } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

const STOREY = [
  '..............................',
  '......................====....',
  '....====......................',
  '.............ab##\\............',
  '====......##########....======',
];
const FLOOR = ['..............................', '..............................', '......./##cd.........#........'];
const BAYS = 4;
const STOREYS = 12;

/** A walled hall of slopes and ledges, storey upon storey. */
export function arena(): Level {
  const storeys = Array.from({ length: STOREYS }, (_, i) =>
    STOREY.map((row) => row.slice((i * 11) % 30) + row.slice(0, (i * 11) % 30)),
  );
  const solid = '#'.repeat(30);
  const rows = [solid, ...storeys.flat(), ...FLOOR, solid, solid, solid].map((row) => `#${row.repeat(BAYS)}#`);
  rows[rows.length - 4] = rows[rows.length - 4].replace(/^(.{62})./, '$1@');
  return asciiLevel(rows.join('\n'));
}
