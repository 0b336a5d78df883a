import { Picture } from './picture.ts';

/** One animation. */
export interface Clip {
  readonly frames: readonly Picture[];
  /** Milliseconds for every frame, or for each in turn. */
  readonly duration: number | readonly number[];
  /** Plays once and rests on its last frame. */
  readonly once?: boolean;
}

/** Animations by tag. */
export type Clips = Readonly<Record<string, Clip>>;

/** Packs clips, a row each, into NAME.png and a NAME.json in Aseprite's array format. */
export function packSheet(name: string, clips: Clips): Record<string, Picture | string> {
  const rows = Object.entries(clips);
  const pictures = rows.flatMap(([, clip]) => clip.frames);
  // The empty pixel between frames keeps a neighbour from bleeding in at a fractional zoom.
  const pitch = Math.max(...pictures.map(({ width, height }) => Math.max(width, height))) + 1;
  const columns = Math.max(...rows.map(([, clip]) => clip.frames.length));
  const image = new Picture(columns * pitch + 1, rows.length * pitch + 1);
  const frames: object[] = [];
  const frameTags = rows.map(([tag, clip], row) => {
    const from = frames.length;
    clip.frames.forEach((picture, column) => {
      const frame = { x: column * pitch + 1, y: row * pitch + 1, w: picture.width, h: picture.height };
      image.stamp(picture, frame.x, frame.y);
      frames.push({
        filename: `${name} ${frames.length}`,
        frame,
        rotated: false,
        trimmed: false,
        spriteSourceSize: { ...frame, x: 0, y: 0 },
        sourceSize: { w: frame.w, h: frame.h },
        duration: typeof clip.duration === 'number' ? clip.duration : clip.duration[column],
      });
    });
    return { name: tag, from, to: frames.length - 1, direction: 'forward', ...(clip.once && { repeat: '1' }) };
  });
  const size = { w: image.width, h: image.height };
  const meta = { image: `${name}.png`, format: 'RGBA8888', size, scale: '1', frameTags };
  return { [`${name}.png`]: image, [`${name}.json`]: `${JSON.stringify({ frames, meta }, null, 2)}\n` };
}
