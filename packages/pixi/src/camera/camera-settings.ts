import { parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';

/** How a camera follows. Lengths are in tiles and times in seconds. */
export interface CameraOptions {
  /** Screen pixels for one tile; 32 by default. Pixel art looks best at a whole multiple of its own size. */
  readonly zoom?: number;
  /** Seconds to close half of the distance to its goal. 0 is rigid; 0.1, the default, is soft; 0.3 trails behind. */
  readonly smoothing?: number;
  /** How far it shifts toward the side that the target faces; 2 by default. */
  readonly lookAhead?: number;
  /** The box in which the target moves without moving the camera; 1 by 3 by default, so that a hop does not bob it. */
  readonly deadZone?: { readonly width: number; readonly height: number };
  /** False lets it rest between pixels, which suits smooth art and makes pixel art shimmer. */
  readonly snapToPixels?: boolean;
}

export function cameraSettings(options: CameraOptions | undefined): Required<CameraOptions> {
  const length = z.number().check(z.gte(0));
  const schema = z.strictObject({
    zoom: z._default(z.number().check(z.gt(0)), 32),
    smoothing: z._default(length, 0.1),
    lookAhead: z._default(length, 2),
    deadZone: z._default(z.strictObject({ width: length, height: length }), { width: 1, height: 3 }),
    snapToPixels: z._default(z.boolean(), true),
  });
  return parseOptions('Camera', schema, options);
}
