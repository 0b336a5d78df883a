import { PALETTE } from './palette.ts';

/** A place in pixels. */
export type Point = readonly [x: number, y: number];

/** Gives a pixel's palette character, or nothing to leave the pixel as it is. */
export type Shader = (x: number, y: number) => string | undefined;

/** An image of palette characters, y down. Drawing changes it in place and clips at its edges. */
export class Picture {
  readonly width: number;
  readonly height: number;
  readonly #pixels: string[];

  constructor(width: number, height = width) {
    this.width = width;
    this.height = height;
    this.#pixels = new Array<string>(width * height).fill('.');
  }

  get(x: number, y: number): string {
    return this.#contains(x, y) ? this.#pixels[y * this.width + x] : '.';
  }

  has(x: number, y: number): boolean {
    return this.get(x, y) !== '.';
  }

  set(x: number, y: number, colour: string): this {
    if (!(colour in PALETTE)) throw new Error(`Colour "${colour}" at ${x}, ${y} is not in the palette.`);
    const [column, row] = [Math.round(x), Math.round(y)];
    if (this.#contains(column, row)) this.#pixels[row * this.width + column] = colour;
    return this;
  }

  paint(shader: Shader): this {
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        const colour = shader(x, y);
        if (colour) this.set(x, y, colour);
      }
    }
    return this;
  }

  /** Lays another picture on top, with its top-left corner at x, y. */
  stamp(source: Picture, x = 0, y = 0): this {
    for (let row = 0; row < source.height; row++) {
      for (let column = 0; column < source.width; column++) {
        if (source.has(column, row)) this.set(x + column, y + row, source.get(column, row));
      }
    }
    return this;
  }

  /** A round-ended line through the points; one point gives a disc. Whole coordinates are pixel corners. */
  stroke(points: readonly Point[], radius: number, colour: string): this {
    return this.paint((x, y) =>
      points.some((from, i) => distanceToSegment([x + 0.5, y + 0.5], from, points[i + 1] ?? from) <= radius)
        ? colour
        : undefined,
    );
  }

  /** A copy with a one-pixel line around everything drawn. */
  outlined(colour = 'k'): Picture {
    const touches = (x: number, y: number): boolean =>
      this.has(x - 1, y) || this.has(x + 1, y) || this.has(x, y - 1) || this.has(x, y + 1);
    return new Picture(this.width, this.height).paint((x, y) => (touches(x, y) ? colour : undefined)).stamp(this);
  }

  /** A copy with left and right swapped. */
  mirrored(): Picture {
    return new Picture(this.width, this.height).paint((x, y) => this.get(this.width - 1 - x, y));
  }

  /** A copy with some colours exchanged for others. */
  recoloured(swaps: Readonly<Record<string, string>>): Picture {
    return new Picture(this.width, this.height).paint((x, y) => swaps[this.get(x, y)] ?? this.get(x, y));
  }

  /** A copy of one part. */
  cropped([left, top]: Point, width: number, height = width): Picture {
    return new Picture(width, height).paint((x, y) => this.get(left + x, top + y));
  }

  /** Four bytes a pixel, row by row. */
  toRgba(): Buffer {
    return Buffer.from(this.#pixels.map((colour) => PALETTE[colour].padEnd(8, 'f')).join(''), 'hex');
  }

  #contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }
}

/** Reads a picture from rows of palette characters, parted by white space. */
export function grid(text: string): Picture {
  const rows = text.trim().split(/\s+/);
  const uneven = rows.find((row) => row.length !== rows[0].length);
  if (uneven) throw new Error(`Row "${uneven}" is not as wide as the first row, "${rows[0]}".`);
  return new Picture(rows[0].length, rows.length).paint((x, y) => rows[y][x]);
}

/** A 16-pixel cell with the picture outlined at its bottom centre, `lift` pixels up. */
export function standing(picture: Picture, lift = 0): Picture {
  return new Picture(16).stamp(picture, Math.floor((16 - picture.width) / 2), 15 - picture.height - lift).outlined();
}

/** One result for each of 0 to count - 1. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A value in 0..1 that looks random and is always the same for the same whole numbers. */
export function noise(x: number, y = 0): number {
  let bits = Math.imul(x + 101, 0x2f6b1d35) ^ Math.imul(y + 37, 0x5bd3a9c7);
  bits = Math.imul(bits ^ (bits >>> 15), 0x6c8e9cf5);
  return ((bits ^ (bits >>> 13)) >>> 0) / 0x100000000;
}

function distanceToSegment([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - ax - dx * along, y - ay - dy * along);
}
