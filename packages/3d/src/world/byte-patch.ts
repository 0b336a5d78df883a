/** Bytes as text in base64, with `[start, length]` for each run that can be copied from the baseline. */
export type Patch = (string | [start: number, length: number])[];

/** Bytes between the places where a run may be found. */
const BLOCK = 256;
/** Bytes that are handed to one call as arguments. */
const CHUNK = 0x2000;

/** Writes bytes as their difference from a baseline, so that a level's meshes are not in every snapshot. */
export class Baseline {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  /** The first block that begins with each key. */
  private readonly blocks = new Map<number, number>();

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    for (let at = 0; at + BLOCK <= bytes.length; at += BLOCK) {
      const key = keyAt(this.view, at);
      if (!this.blocks.has(key)) this.blocks.set(key, at);
    }
  }

  /** Tells one baseline from another. */
  get checksum(): number {
    let sum = 0;
    for (let i = 0; i < this.bytes.length; i++) sum = Math.imul(sum ^ this.bytes[i], 0x01000193);
    return sum;
  }

  patchFor(bytes: Uint8Array): Patch {
    const patch: Patch = [];
    const view = viewOf(bytes);
    let done = 0;
    for (let at = 0; at + BLOCK <= bytes.length; ) {
      const start = this.blocks.get(keyAt(view, at));
      const length = start === undefined ? 0 : this.runLength(start, view, at);
      if (start === undefined || length < BLOCK) at++;
      else {
        patch.push(toBase64(bytes.subarray(done, at)), [start, length]);
        at += length;
        done = at;
      }
    }
    return [...patch, toBase64(bytes.subarray(done))];
  }

  apply(patch: Patch): Uint8Array {
    const parts = patch.map((part) =>
      typeof part === 'string' ? fromBase64(part) : this.bytes.subarray(part[0], part[0] + part[1]),
    );
    const bytes = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
    let at = 0;
    for (const part of parts) {
      bytes.set(part, at);
      at += part.length;
    }
    return bytes;
  }

  private runLength(start: number, other: DataView, at: number): number {
    const most = Math.min(this.bytes.length - start, other.byteLength - at) - 4;
    let length = 0;
    while (length <= most && this.view.getInt32(start + length) === other.getInt32(at + length)) length += 4;
    return length;
  }
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

/** From four words across the block, since much of it is zeros. Small enough to stay an integer. */
function keyAt(view: DataView, at: number): number {
  let key = 0;
  for (let word = 0; word < 4; word++) key = Math.imul(key ^ view.getInt32(at + word * 61), 0x9e3779b1);
  return key >> 2;
}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
