import type { Character, Vec2, World } from '@surefoot/core';
import type { CameraOptions } from '@surefoot/pixi';
import type { SheetName } from './assets.ts';

/** What `createPlayground` shows, and how. */
export interface PlaygroundOptions {
  readonly world: World;
  /** The camera follows it, the devices drive it and the overlay inspects it. */
  readonly hero?: Character;
  /** False connects no devices, for a scene that brings its own. */
  readonly input?: boolean;
  /** 'closed' by default: the key ` opens it. */
  readonly overlay?: 'open' | 'closed' | false;
  /** Null draws nothing. By default the hero is 'hero', a body under a tile tall 'walker', and the rest 'companion'. */
  readonly sheetOf?: (character: Character) => SheetName | null;
  readonly labels?: readonly (Vec2 & { readonly text: string })[];
  /** The line at the bottom. By default it names the basic keys. */
  readonly help?: string;
  /** About how many tiles show from top to bottom, 17 by default; or 'all' for the whole level. */
  readonly tilesHigh?: number | 'all';
  readonly camera?: Omit<CameraOptions, 'zoom' | 'bounds'>;
  /** Runs in place of `world.advance`, for a scene that steps the world itself. */
  readonly advance?: (seconds: number) => number;
}
