const NEEDS_FOCUS = 'select, textarea, input:not([type=range], [type=checkbox], [type=file])';

/**
 * Shares the keyboard with the game. A control that is used with a pointer gives the focus straight back, and one that
 * is reached with Tab keeps its keys from the game until Escape.
 */
export function shareFocus(root: ShadowRoot, signal: AbortSignal): void {
  let former: EventTarget | null = null;
  let isByPointer = false;
  const listen = (type: string, listener: (event: never) => void, target: EventTarget = root): void =>
    target.addEventListener(type, listener as EventListener, { signal, capture: target !== root });
  const giveBack = (): void => {
    if (!root.activeElement) return;
    (root.activeElement as HTMLElement).blur();
    if (former instanceof HTMLElement) former.focus({ preventScroll: true });
  };
  const noteFormer = ({ target, relatedTarget }: FocusEvent): void => {
    if (target === root.host && relatedTarget !== root.host) former = relatedTarget;
  };
  const afterPointer = (): void => {
    if (isByPointer && !root.activeElement?.matches(NEEDS_FOCUS)) giveBack();
  };
  listen('focusin', noteFormer, window);
  listen('pointerdown', () => {
    isByPointer = true;
  });
  // A drag may end anywhere, and a label or a tap moves the focus only with its click.
  listen('pointerup', afterPointer, window);
  listen('click', afterPointer);
  root.addEventListener('change', () => isByPointer && giveBack(), { signal, capture: true });
  listen('keydown', ({ key }: KeyboardEvent) => (isByPointer &&= key !== 'Tab'), window);
  // Key releases are let through, so that a key which was down when the focus came does not stick.
  listen('keydown', (event: KeyboardEvent) => {
    // A list that was opened with a pointer and closed with no choice gives no event, and would take the arrow keys.
    if (isByPointer && root.activeElement?.matches('select')) {
      event.preventDefault();
      giveBack();
      return;
    }
    event.stopPropagation();
    if (event.key === 'Escape') giveBack();
  });
}

/** Whether a key press is meant for a text field, the game's or ours. */
export function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(NEEDS_FOCUS));
}
