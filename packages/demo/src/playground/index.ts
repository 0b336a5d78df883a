export { artUrl, PIXELS_PER_TILE, type SheetName } from './assets.ts';
export { element } from './element.ts';
export type { Label } from './labels.ts';
export type { PlaygroundOptions } from './options.ts';
export { createPlayground, type Playground } from './playground.ts';
export type { Prop } from './props.ts';
