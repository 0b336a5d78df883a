// The bits of `Body.flags`. Snapshots hold them, so each keeps its value.
export const ON_FLOOR = 1;
export const ON_WALL = 2;
export const ON_CEILING = 4;
export const CRUSHED = 8;
export const STUCK = 16;
export const OUTSIDE = 32;
/** It came down on a floor in its last move, even if it bounced off again. */
export const LANDED = 64;
/** It left the floor on purpose, or never had one, so there is no coyote time. */
export const LAUNCHED = 128;
/** It was put here, or the world changed round it: look for overlaps before moving. */
export const UNCHECKED = 256;
/** It began its last move inside another body. */
export const CROWDED = 512;
/** Something has moved it or its floor, so its next move looks for the floor even if it stands still. */
export const DISTURBED = 1024;
/** Its floor is one-way. */
export const ON_LEDGE = 2048;
/** It did nothing in its last move, and nothing has moved it since. */
export const RESTED = 4096;

export const ANNOUNCED = ON_FLOOR | ON_WALL | ON_CEILING | CRUSHED | STUCK | OUTSIDE;
