import { CATALOGUE } from './playground/catalogue.ts';
import { element } from './playground/element.ts';
import { createMenu } from './playground/menu.ts';
import { onDrop } from './scenes/level/drop.ts';
import { handOver } from './scenes/level/hand-over.ts';

interface Scene {
  start(host: HTMLElement): Promise<void>;
}

const scenes = import.meta.glob<Scene>('./scenes/*/scene.ts');
const query = new URLSearchParams(location.search);
// `surefoot play` opens the page as ?live.
const usual = query.has('live') ? 'level' : 'game';
const name = query.get('scene') ?? usual;
const host = document.getElementById('scene') as HTMLElement;

async function open(): Promise<void> {
  const about = CATALOGUE.get(name);
  if (!about) throw new Error(`There is no scene "${name}". The scenes are: ${[...CATALOGUE.keys()].join(', ')}.`);
  document.title = `${about.title} · Surefoot`;
  await (await scenes[`./scenes/${name}/scene.ts`]()).start(host);
}

document.body.append(createMenu(name, query.has('live') ? '&live' : ''));
if (name !== 'level') onDrop(handOver);
try {
  await open();
  document.body.dataset.state = 'ready';
} catch (error) {
  document.body.dataset.state = 'failed';
  host.append(element('p', { className: 'failure', role: 'alert' }, (error as Error).message));
  if (CATALOGUE.has(name)) console.error(error);
}
