import { grid, Picture, standing } from '../picture.ts';
import type { Clips } from '../sheet.ts';

const BODY = grid(`
  ...rrrr.....y.
  .rrPPrrrr..t..
  .rPPrrRRkYYYY.
  rrPrrrRRkYkYYk
  rRRrrrrrkYYkYk
  rRRrrRrrkYYkYk
  RrrrrrrRkYpYYY
  RRRRRRRRRttttt
  .ooooooo..ttt.`);

const SQUASHED = grid(`
  ..rrrrrr.....y
  .rPPrkkrrYYYY.
  rkrrrrrrRYkkYk
  RRRRRRRRRttttt`);

function walking(legs: string, bob: number, body = BODY): Picture {
  return standing(new Picture(14, 12).stamp(grid(legs), 0, 10).stamp(body, 0, 1 + bob));
}

/** The stompable walker: a cross little beetle of about 12 x 12 pixels in 16-pixel frames. */
export function beetleClips(): Clips {
  const rest = '..s..s...s.... ..s..s...s....';
  const wincing = new Picture(14, 9).stamp(BODY).stamp(grid('YkYYY YYkkY YkYYY'), 9, 3);
  return {
    idle: { duration: 350, frames: [walking(rest, 0), walking(rest, 1)] },
    run: {
      duration: 110,
      frames: [
        walking('..s..s...s.... .s....s.s.....', 0),
        walking(rest, 1),
        walking('..s..s...s.... ...ss.....s...', 0),
        walking(rest, 1),
      ],
    },
    hurt: {
      duration: 80,
      frames: [walking(rest, 0, wincing.recoloured({ r: 'w', R: 'P' })), walking(rest, 1, wincing)],
    },
    die: { duration: [60, 400], once: true, frames: [standing(wincing), standing(SQUASHED)] },
  };
}
