export { PatrolController, type PatrolOptions } from './ai/patrol-controller.ts';
export type { Binding, Bindings } from './input/bindings.ts';
export type { Device, DeviceSink } from './input/device.ts';
export { InputController } from './input/input-controller.ts';
export { KeyboardController, KeyboardDevice } from './input/keyboard.ts';
