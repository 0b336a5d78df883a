import type { Body } from '@surefoot/core';
import { createPlayground, element, type Label, type Playground, type Prop } from '../../playground/index.ts';
import { captionOf, describeBody } from './report.ts';
import type { Room } from './room.ts';
import { settingsForm } from './settings-form.ts';
import { ROOMS, Tour } from './tour.ts';

const EVENTS_SHOWN = 2;

export async function start(host: HTMLElement): Promise<void> {
  const tour = new Tour();
  const { world } = tour;
  const help = "Arrows move · Z jumps · Walk off either side: 'leftLevel' swaps in the next room";
  const playground = await createPlayground(host, { world, hero: tour.hero, help });
  const rooms = element(
    'select',
    { ariaLabel: 'Room' },
    ...ROOMS.map(({ title }, i) => element('option', {}, `${i + 1}. ${title}`)),
  );
  const report = element('pre');
  rooms.onchange = () => tour.enter(ROOMS[rooms.selectedIndex]);
  playground.panel.append(
    rooms,
    report,
    settingsForm(() => tour.hero.body),
  );

  let events: string[] = [];
  for (const name of ['entered', 'exited', 'crushed', 'stuck', 'leftLevel'] as const) {
    world.physics.events.on(name, (event) => {
      events = [...events, 'kind' in event ? `${name} ${event.kind}` : name].slice(-EVENTS_SHOWN);
    });
  }

  let shown: { room: Room; labels: Label[] } | undefined;
  playground.onClick((point) => tour.room.click?.(world, point));
  playground.onFrame(({ alpha }) => {
    const { room, hero } = tour;
    if (shown?.room !== room) {
      for (const label of shown?.labels ?? []) label.remove();
      shown = { room, labels: room.labels.map(([text, x, y]) => playground.label(text, { x, y })) };
      rooms.selectedIndex = ROOMS.indexOf(room);
      events = [];
    }
    report.textContent = `${describeBody(hero.body)}\nevents    ${events.join(', ') || '-'}`;
    room.draw?.(playground.gizmos, world, hero);
    playground.gizmos.body(hero.body, alpha);
  });
  showBodies(playground);
}

/** Keeps a caption on each body, and a crate on each that has no character. */
function showBodies(playground: Playground): void {
  const { world } = playground;
  const shown = new Map<Body, { label: Label; crate: Prop | undefined }>();
  playground.onFrame(({ alpha }) => {
    for (const [body, { label, crate }] of shown) {
      if (world.physics.bodies.includes(body)) continue;
      label.remove();
      crate?.destroy();
      shown.delete(body);
    }
    for (const body of world.physics.bodies) {
      const at = body.interpolate(alpha);
      const { label, crate } = shown.get(body) ?? {
        label: playground.label('', at),
        crate: world.characterOf(body) ? undefined : playground.prop('crate', at),
      };
      shown.set(body, { label, crate });
      label.text = captionOf(body);
      label.at = { x: at.x, y: at.y + body.bounds.maxY - body.position.y + 0.2 };
      crate?.position.copyFrom(at);
      crate?.scale.set(body.width, body.height);
    }
  });
}
