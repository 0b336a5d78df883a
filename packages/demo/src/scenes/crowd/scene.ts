import { platformerRig } from '@surefoot/actions';
import { clamp, World } from '@surefoot/core';
import { createPlayground, element } from '../../playground/index.ts';
import { arena } from './arena.ts';
import { Crowd } from './crowd.ts';
import { CrowdView } from './crowd-view.ts';

const MOST = 20_000;
const USUAL = 2000;
/** Ticks that each figure on screen is the mean of. */
const SAMPLE = 30;
/** Seconds. A machine that cannot keep up plays slowly, and stays responsive. */
const LONGEST_FRAME = 1 / 20;

export async function start(host: HTMLElement): Promise<void> {
  const world = new World({ level: arena() });
  const hero = world.spawn(platformerRig(), world.level.spawn);
  const crowd = new Crowd(world);
  const playground = await createPlayground(host, {
    world,
    hero,
    overlay: false,
    tilesHigh: 34,
    help: 'Arrows move · Z jumps · Enter pauses',
    sheetOf: (character) => (character === hero ? 'hero' : null),
    advance: (seconds) => world.advance(Math.min(seconds, LONGEST_FRAME)),
  });
  const view = playground.back.addChild(new CrowdView(playground.sheets.walker));
  playground.onFrame(({ alpha }) => view.draw(crowd.members, playground.camera, alpha));

  const asked = Number(new URLSearchParams(location.search).get('count') ?? USUAL);
  const slider = element('input', { type: 'range', min: '0', max: `${MOST}`, step: '100', ariaLabel: 'NPCs' });
  const heading = element('b');
  const timing = element('output');
  const sample = { ticks: 0, milliseconds: 0, begun: 0 };
  const resize = (): void => {
    crowd.resize(slider.valueAsNumber);
    heading.textContent = `${crowd.members.length.toLocaleString('en')} NPCs`;
    timing.textContent = 'Timing…';
    sample.ticks = sample.milliseconds = 0;
  };
  slider.style.width = '260px';
  slider.valueAsNumber = Number.isNaN(asked) ? USUAL : clamp(asked, 0, MOST);
  slider.oninput = resize;
  playground.panel.append(heading, slider, timing);
  resize();

  world.events.on('beforeTick', () => {
    sample.begun = performance.now();
  });
  world.events.on('tick', () => {
    sample.milliseconds += performance.now() - sample.begun;
    if (++sample.ticks < SAMPLE) return;
    const mean = sample.milliseconds / SAMPLE;
    timing.textContent = `${mean.toFixed(2)} ms a tick · ${Math.round((mean * 1e6) / world.characters.length)} ns a character`;
    sample.ticks = sample.milliseconds = 0;
  });
}
