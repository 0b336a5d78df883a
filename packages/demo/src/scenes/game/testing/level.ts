import { fileURLToPath } from 'node:url';
import { loadLevel } from '@surefoot/levels';

export const level = await loadLevel(fileURLToPath(new URL('../../../../public/levels/summit.tmx', import.meta.url)));
