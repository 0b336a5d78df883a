export { asciiLevel } from './ascii-level.ts';
export type { LevelFiles } from './files/memory-source.ts';
export { loadLevel } from './load-level.ts';
export type { LayerReport, LevelReport, LoadedLevel } from './loaded-level.ts';
export type { Meaning } from './meaning/conventions.ts';
export type { LoadOptions } from './options.ts';
