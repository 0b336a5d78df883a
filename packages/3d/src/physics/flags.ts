export const ON_FLOOR = 1;
export const ON_WALL = 2;
export const ON_CEILING = 4;
export const CRUSHED = 8;
export const STUCK = 16;
export const LANDED = 32;
/** It left the floor by a jump or a bounce, or has not been on one yet. */
export const LAUNCHED = 64;
/** It may be inside something, or have lost its floor. */
export const UNCHECKED = 128;
/** Its floor is something that can move. */
export const RIDING = 256;
/** Steep slopes hold it up between them. */
export const WEDGED = 512;
/** It has had this tick's move. */
export const MOVED = 1024;
/** Its `previous` position is of this tick. */
export const BEGUN = 2048;
