import { beetleClips } from './characters/beetle.ts';
import { FOX, GOAT, WOLF } from './characters/figures.ts';
import { animate } from './characters/poses.ts';
import type { Picture } from './picture.ts';
import { propClips } from './props.ts';
import { peaks, pines, sky } from './scenery/backgrounds.ts';
import { favicon, logo } from './scenery/logo.ts';
import { packSheet } from './sheet.ts';
import { packTileset } from './tiles/tileset.ts';

/** The folder that the game loads its art from. */
export const OUTPUT = new URL('../public/art/', import.meta.url);

/** Draws everything: a picture or a text for each file name. */
export function drawFiles(): Record<string, Picture | string> {
  return {
    ...packSheet('hero', animate(GOAT)),
    ...packSheet('companion', animate(FOX)),
    ...packSheet('chaser', animate(WOLF, ['idle', 'run', 'jump', 'fall', 'attack', 'hurt', 'die'])),
    ...packSheet('walker', beetleClips()),
    ...packSheet('props', propClips()),
    ...packTileset(),
    'sky.png': sky(),
    'peaks.png': peaks(),
    'pines.png': pines(),
    'logo.png': logo(),
    'favicon.png': favicon(),
  };
}
