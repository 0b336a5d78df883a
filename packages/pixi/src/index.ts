export { Camera } from './camera/camera.ts';
export type { CameraOptions } from './camera/camera-settings.ts';
export { CharacterView, type CharacterViewOptions } from './character/character-view.ts';
export { loadSheet, type Sheet, type SheetOptions } from './character/sheet.ts';
export { Gizmos } from './gizmos.ts';
export { LevelView } from './level/level-view.ts';
export type { LevelViewOptions } from './level/level-view-options.ts';
export type { Tileset, TilesetFrame } from './level/terrain-view.ts';
