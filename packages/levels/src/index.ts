export { asciiLevel } from './ascii-level.ts';
