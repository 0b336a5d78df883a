export { PatrolController, type PatrolOptions } from './ai/patrol-controller.ts';
