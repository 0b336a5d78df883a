import { type Rectangle, SurefootError } from '@surefoot/core';
import { parseSheetFile, type Tag } from './sheet-file.ts';

/** For frames that have no duration of their own, as TexturePacker's have not. */
const USUAL_MILLISECONDS = 100;

/** One frame of a sheet, in pixels. */
export interface FrameLayout {
  /** Where it lies in the image; a rotated frame lies on its side, turned clockwise. */
  readonly area: Rectangle;
  readonly isRotated: boolean;
  /** Where the kept pixels go within the untrimmed frame. */
  readonly trim: Rectangle;
  readonly width: number;
  readonly height: number;
  readonly seconds: number;
}

export interface SheetLayout {
  readonly image: string | undefined;
  readonly frames: readonly FrameLayout[];
  /** `frames` are indices in playing order. */
  readonly clips: ReadonlyMap<string, { readonly frames: readonly number[]; readonly plays: number }>;
}

/** Reads the JSON of Aseprite or TexturePacker, in the hash or the array form. */
export function readSheet(json: unknown, name: string): SheetLayout {
  const { frames: listed, animations, meta } = parseSheetFile(json, name);
  const entries = Array.isArray(listed)
    ? listed
    : Object.entries(listed).map(([filename, frame]) => ({ ...frame, filename }));
  // JavaScript moves a key such as "10" ahead of "09", and tags go by the order in the file.
  if (!Array.isArray(listed) && entries.every(({ filename = '' }) => /^\d+$/.test(filename))) {
    entries.sort((a, b) => Number(a.filename) - Number(b.filename));
  }
  if (entries.length === 0) throw new SurefootError(`${name} has no frames.`);
  const names = entries.map(({ filename }) => filename ?? '');
  const clips = new Map<string, { frames: number[]; plays: number }>();
  for (const tag of meta?.frameTags ?? []) {
    if (tag.from > tag.to || tag.to >= entries.length) {
      const span = `frames ${tag.from} to ${tag.to}, but the last frame is ${entries.length - 1}`;
      throw new SurefootError(`${name}: tag ${JSON.stringify(tag.name)} has ${span}.`);
    }
    clips.set(tag.name, playOrder(tag));
  }
  for (const [clip, members] of Object.entries(animations ?? {})) {
    const stray = members.find((member) => !names.includes(member));
    if (stray !== undefined) {
      throw new SurefootError(
        `${name}: animation ${JSON.stringify(clip)} names ${JSON.stringify(stray)}, which is not a frame.`,
      );
    }
    if (members.length > 0)
      clips.set(clip, { frames: members.map((member) => names.indexOf(member)), plays: Infinity });
  }
  // TexturePacker lists no animation for a pose of one frame, so the frames' names count too.
  if (!meta?.frameTags?.length) {
    for (const [clip, frames] of groupByName(names)) if (!clips.has(clip)) clips.set(clip, { frames, plays: Infinity });
  }
  const frames = entries.map(({ frame: { x, y, w, h }, rotated = false, spriteSourceSize, sourceSize, duration }) => ({
    area: { x, y, width: rotated ? h : w, height: rotated ? w : h },
    isRotated: rotated,
    trim: { x: spriteSourceSize?.x ?? 0, y: spriteSourceSize?.y ?? 0, width: w, height: h },
    width: sourceSize?.w ?? w,
    height: sourceSize?.h ?? h,
    seconds: (duration ?? USUAL_MILLISECONDS) / 1000,
  }));
  return { image: meta?.image, frames, clips };
}

function playOrder({ from, to, direction = 'forward', repeat }: Tag): { frames: number[]; plays: number } {
  const forward = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const out = direction.endsWith('reverse') ? forward.toReversed() : forward;
  const plays = Number(repeat) > 0 ? Number(repeat) : Infinity;
  if (!direction.startsWith('pingpong') || plays === 1 || from === to) return { frames: out, plays };
  if (plays === Infinity) return { frames: [...out, ...out.slice(1, -1).reverse()], plays };
  // Aseprite counts each way of a ping-pong as one repeat, and stores the count in 16 bits.
  const legs = Array.from({ length: Math.min(plays, 0xffff) }, (_, i) => (i % 2 ? out.toReversed() : out).slice(1));
  return { frames: [out[0], ...legs.flat()], plays: 1 };
}

/** run_2.png and run_10.png, or run/2.png and run/10.png, make the clip 'run', in that order. */
function groupByName(names: readonly string[]): Map<string, number[]> {
  const parts = names.map((name, index) => {
    const bare = name.replace(/\.[a-z]+$/i, '');
    const [suffix, digits] = /[\s_./(-]*(\d{1,9})\)?$/.exec(bare) ?? ['', '0'];
    return { index, clip: bare.slice(0, bare.length - suffix.length), order: Number(digits) };
  });
  const groups = new Map<string, number[]>(parts.map(({ clip }) => [clip, []]));
  for (const { clip, index } of parts.sort((a, b) => a.order - b.order)) groups.get(clip)?.push(index);
  return groups;
}
