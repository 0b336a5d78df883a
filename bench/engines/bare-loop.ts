import { isJumpDue, levelRows, startOf, WORKLOAD } from '../workload.ts';
import { DT, type Engine, isSolid } from './engine.ts';

/** Not a product: square tiles in typed arrays, with no sweep, slopes or actions. It stands for the limit. */
export function bareLoop(count: number): Engine {
  const { width, height, bodyWidth, bodyHeight, gravity, maxFall, runSpeed, jumpSpeed } = WORKLOAD;
  const rows = levelRows();
  const cells = Uint8Array.from({ length: width * height }, (_, i) =>
    Number(isSolid(rows, i % width, Math.floor(i / width))),
  );
  const starts = Array.from({ length: count }, (_, i) => startOf(i));
  const xs = Float64Array.from(starts, ({ x }) => x);
  const ys = Float64Array.from(starts, ({ y }) => y);
  const runs = Float64Array.from(starts, ({ direction }) => direction * runSpeed);
  const rises = new Float64Array(count);
  const grounded = new Uint8Array(count);
  const isBlocked = (x: number, y: number): boolean => {
    for (let row = y | 0; row <= ((y + bodyHeight - 1e-9) | 0); row++) {
      for (let column = (x - bodyWidth / 2) | 0; column <= ((x + bodyWidth / 2) | 0); column++) {
        if (cells[row * width + column]) return true;
      }
    }
    return false;
  };
  return {
    positions: () => starts.map((_, i) => ({ x: xs[i], y: ys[i] })),
    step(tick) {
      for (let i = 0; i < count; i++) {
        rises[i] = grounded[i] && isJumpDue(tick, i) ? jumpSpeed : Math.max(rises[i] - gravity * DT, -maxFall);
        const x = xs[i] + runs[i] * DT;
        if (isBlocked(x, ys[i])) runs[i] = -runs[i];
        else xs[i] = x;
        const y = ys[i] + rises[i] * DT;
        const isStopped = isBlocked(xs[i], y);
        grounded[i] = isStopped && rises[i] < 0 ? 1 : 0;
        if (!isStopped) ys[i] = y;
        else if (grounded[i]) ys[i] = Math.ceil(y);
        if (isStopped) rises[i] = 0;
      }
    },
  };
}
