/** The crowd that every engine is timed on: bodies walk, turn at walls and jump. Tiles and seconds, y up. */
export const WORKLOAD = {
  width: 256,
  height: 64,
  bodyWidth: 0.75,
  bodyHeight: 1.5,
  tickRate: 60,
  gravity: 30,
  maxFall: 20,
  runSpeed: 6,
  jumpSpeed: 12,
  /** Ticks between one body's jumps. */
  jumpEvery: 90,
} as const;

/** Where a body's feet start, and which way it first walks. */
export interface Start {
  readonly x: number;
  readonly y: number;
  readonly direction: number;
}

/** The level, top row first: a storey every 8 tiles with gaps and crates. Only squares, which every peer can do. */
export function levelRows(width: number = WORKLOAD.width): string[] {
  const { height } = WORKLOAD;
  let seed = 1;
  const isCrate = (): boolean => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 < 0.06;
  };
  return Array.from({ length: height }, (_, line) => {
    const y = height - 1 - line;
    const cells = Array.from({ length: width }, (_, x) => {
      const isCrateCell = y % 8 === 1 && x % 32 < 28 && isCrate();
      const isBorder = x === 0 || y === 0 || x === width - 1 || line === 0;
      return isBorder || isCrateCell || (y % 8 === 0 && x % 32 < 28) ? '#' : '.';
    });
    return cells.join('');
  });
}

export function startOf(index: number): Start {
  return { x: 2.5 + ((index * 37) % 251), y: 8 * (index % 7) + 3, direction: index % 2 ? 1 : -1 };
}

/** Whether a body jumps in this tick, if it is on the ground. */
export function isJumpDue(tick: number, index: number): boolean {
  return (tick + index) % WORKLOAD.jumpEvery === 0;
}
