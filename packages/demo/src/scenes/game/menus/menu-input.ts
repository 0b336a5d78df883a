import { GamepadDevice } from '@surefoot/controllers';

export type Command = 'previous' | 'next' | 'choose' | 'back' | 'pause';

/** Menus keep these whatever the player rebinds, so that there is always a way back. */
const COMMANDS: Readonly<Record<Command, readonly string[]>> = {
  previous: ['ArrowUp', 'ArrowLeft', 'KeyW', 'KeyA', 'PadUp', 'PadLeft', 'LeftStickUp', 'LeftStickLeft'],
  next: ['ArrowDown', 'ArrowRight', 'KeyS', 'KeyD', 'PadDown', 'PadRight', 'LeftStickDown', 'LeftStickRight'],
  choose: ['Enter', 'NumpadEnter', 'Space', 'KeyZ', 'PadSouth'],
  back: ['Escape', 'PadEast'],
  pause: ['PadStart'],
};

/** The controls that open the pause menu. */
export const PAUSE_CONTROLS: readonly string[] = ['Escape', 'Enter', 'NumpadEnter', 'PadStart'];

export function commandOf(control: string): Command | undefined {
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].includes(control));
}

/**
 * Tells `onPress` of each key and gamepad press, unless the focus is on a control outside `menu`. A key that it
 * answers with true goes no further. Returns the function that reads the gamepad, to be called once a frame.
 */
export function watchPresses(menu: HTMLElement, onPress: (control: string, isRepeat: boolean) => boolean): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const isOurs = event.target === document.body || menu.contains(event.target as Node);
    if (!isOurs || event.ctrlKey || event.altKey || event.metaKey || !onPress(event.code, event.repeat)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('keydown', onKey, { capture: true });

  // A device can report to anything, which saves the menu from knowing the layouts of pads.
  const pad = new GamepadDevice();
  pad.open({
    set: (control, _, isPress) => isPress && onPress(control, false),
    releaseAll() {},
    isBound: () => false,
    listen: (target, type, listener) => target?.addEventListener(type, listener as EventListener),
  });
  return () => pad.poll();
}
