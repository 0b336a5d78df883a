import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineAction } from '../index.ts';
import { cast } from '../testing/cast.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const TYPES = ['x', 'y', 'z'];
const HOOKS = [
  'onPlay',
  'onStop',
  'onTick',
  'onIdle',
  'onUpdate',
  'onRelease',
  'onReachable',
  'onUnreachable',
  'played',
  'stopped',
  'refused',
];
const VERBS =
  'play play play play stop stop profile map request add remove start end stopAll respawn throw step step'.split(' ');
const PROFILES = { p: ['a', 'b', 'c', 'd'], q: ['b', 'd', 'e'], r: ['a', 'f'] };
const MAPS = { m: { x: 'x', y: 'y', z: 'z' }, n: { x: 'y', y: 'x' }, o: {} };

const command = fc.record({ verb: fc.constantFrom(...VERBS), n: fc.nat(11) });
const list = fc.subarray([...NAMES, ...TYPES, '*'], { maxLength: 1 });
const rules = fc.record({
  mode: fc.constantFrom('toggle', 'one-shot'),
  priority: fc.nat(2),
  duration: fc.constantFrom(0, 0.05, Infinity, Infinity),
  buffer: fc.constantFrom(0, 0.05),
  shadows: fc.constantFrom(false, false, true),
  restarts: fc.boolean(),
  blocks: list,
  yieldsTo: list,
  pops: list,
});
const plan = fc.record({
  rules: fc.array(rules, { minLength: 6, maxLength: 6 }),
  commands: fc.array(command, { minLength: 30, maxLength: 80 }),
  fromHooks: fc.array(fc.tuple(fc.constantFrom(...HOOKS), command), { maxLength: 40, size: 'max' }),
});

test('starts and stops pair up, and nothing that is cut off plays on, whatever is asked and from wherever', () => {
  const reasons = new Set();
  fc.assert(
    fc.property(plan, ({ rules, commands, fromHooks }) => {
      const running = new Set();
      const faults = [];
      // Only an action that asked for a switch, or was started from inside, may play while out of reach.
      const excused = new Set();
      let given = null;
      const obey = ({ verb, n }, self, name) => {
        const { actions, hero } = given;
        const [request, action, caller] = [TYPES[n % 3], NAMES[n % 6], n < 6 ? 'one' : 'two'];
        if (name && ['profile', 'map', 'request'].includes(verb)) excused.add(name);
        if (self && verb === 'start') excused.add(action);
        if (verb === 'play') actions.play(request, {}, caller);
        else if (verb === 'stop') actions.stop(request, caller);
        else if (verb === 'profile') actions.setProfile([...'pqr', null][n % 4]);
        else if (verb === 'map') actions.remapper.setActiveMap([...'mmno'][n % 4]);
        else if (verb === 'request') actions.setRequest(request, TYPES[n >> 2]);
        else if (verb === 'add') actions.add(action);
        else if (verb === 'remove') actions.remove(action);
        else if (verb === 'start') self?.start(action);
        else if (verb === 'end') self?.end(n < 6 ? undefined : action);
        else if (verb === 'stopAll') actions.stopAll(n < 6 ? undefined : 'one');
        else if (verb === 'respawn') hero.respawn();
        else if (verb === 'throw') throw new Error('on purpose');
      };
      const hook = (kind, name) => (_, self) => {
        if (kind === 'onPlay' && running.has(name)) faults.push(`${name} started twice`);
        if (kind === 'onPlay') running.add(name);
        if (kind === 'onStop' && !running.delete(name)) faults.push(`${name} stopped twice`);
        if (kind === 'onTick' && !running.has(name)) faults.push(`${name} ticked while stopped`);
        const at = given ? fromHooks.findIndex(([when]) => when === kind) : -1;
        if (at >= 0) obey(fromHooks.splice(at, 1)[0][1], name && self, name);
      };
      const nodes = NAMES.map((name, i) =>
        defineAction({
          name,
          type: TYPES[i % 3],
          ...rules[i],
          ...Object.fromEntries(HOOKS.slice(0, 8).map((kind) => [kind, hook(kind, name)])),
        }),
      );
      given = cast({ actions: nodes.slice(0, 4), spares: nodes.slice(4), maps: MAPS, profiles: PROFILES });
      const { actions, world, hero } = given;
      for (const event of HOOKS.slice(8)) actions.events.on(event, hook(event));
      const announced = new Set();
      const attempt = (act) => {
        try {
          act();
        } catch (error) {
          if (error.message !== 'on purpose') throw error;
        }
        for (const line of given.told()) {
          const [name, reason] = line.slice(1).split(' ');
          if (reason) reasons.add(reason);
          if (announced.has(name) === (line[0] === '+')) faults.push(`${line} is out of turn`);
          announced[line[0] === '+' ? 'add' : 'delete'](name);
        }
        expect(faults).toEqual([]);
        expect([...running].sort()).toEqual(actions.playing.sort());
        expect([...announced].sort()).toEqual(actions.playing.sort());
      };
      for (const next of commands) {
        attempt(() => (next.verb === 'step' ? world.step() : obey(next)));
        const isPermitted = ({ name }) => actions.profile === null || PROFILES[actions.profile].includes(name);
        for (const node of nodes.filter(({ name }) => running.has(name) && !excused.has(name))) {
          const request = Object.keys(actions.actionMap).find((key) => actions.actionMap[key] === node.type);
          const shadow = actions.nodes.find(
            (other) =>
              other.type === node.type && other.shadows && other.priority > node.priority && isPermitted(other),
          );
          expect([node.name, isPermitted(node), request !== undefined, shadow?.name]).toEqual([
            node.name,
            true,
            true,
            undefined,
          ]);
          if (node.mode === 'toggle') expect(actions.isHeld(request)).toBe(true);
        }
      }
      attempt(() => world.despawn(hero));
      expect([...running]).toEqual([]);
    }),
    { seed: 7, numRuns: 400 },
  );
  expect([...reasons].sort()).toEqual(
    'cancelled cut-off despawned error finished popped released removed replaced respawned'.split(' '),
  );
});
