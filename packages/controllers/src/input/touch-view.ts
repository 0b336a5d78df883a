/** The elements of the on-screen controls. */
export interface TouchView {
  readonly root: HTMLElement;
  readonly dragArea: HTMLElement;
  readonly stick: HTMLElement;
  readonly knob: HTMLElement;
  readonly buttons: readonly HTMLElement[];
}

/** CSS pixels. */
const STICK = 132;
const KNOB = 56;
const BUTTON = 64;
const GAP = 14;

const ROUND = `border-radius:50%;box-sizing:border-box;border:2px solid #fff9;background:#10142066;`;
const TOUCHABLE = `${ROUND}position:absolute;pointer-events:auto;touch-action:none;display:grid;place-items:center;`;

/** A stick at the bottom left, and buttons in two columns from the bottom right. */
export function drawTouchControls(host: HTMLElement, labels: readonly string[]): TouchView {
  const page = host.ownerDocument;
  const add = (parent: HTMLElement, part: string, style: string): HTMLElement => {
    const element = parent.appendChild(page.createElement('div'));
    element.className = `surefoot-touch${part}`;
    element.style.cssText = style;
    return element;
  };
  const inset = ['top', 'right', 'bottom', 'left'].map((side) => `max(24px,env(safe-area-inset-${side}))`).join(' ');
  const root = add(
    host,
    '',
    `position:${host === page.body ? 'fixed' : 'absolute'};inset:${inset};pointer-events:none;color:#fff;` +
      'font:600 13px system-ui,sans-serif;user-select:none;-webkit-user-select:none;-webkit-touch-callout:none;' +
      '-webkit-tap-highlight-color:transparent',
  );
  const dragArea = add(root, '-drag', 'position:absolute;inset:0 0 0 50%;pointer-events:auto;touch-action:none');
  const stick = add(root, '-stick', `${TOUCHABLE}left:0;bottom:0;width:${STICK}px;height:${STICK}px`);
  const knob = add(stick, '-knob', `${ROUND}width:${KNOB}px;height:${KNOB}px;background:#fff6;pointer-events:none`);
  const buttons = labels.map((label, i) => {
    const [column, row] = [i % 2, Math.floor(i / 2)];
    // The outer column sits higher, along the arc of a thumb.
    const place = `right:${column * (BUTTON + GAP)}px;bottom:${(row + (column ? 0 : 0.4)) * (BUTTON + GAP)}px`;
    const button = add(root, '-button', `${TOUCHABLE}width:${BUTTON}px;height:${BUTTON}px;overflow:hidden;${place}`);
    button.textContent = label;
    button.setAttribute('role', 'button');
    return button;
  });
  return { root, dragArea, stick, knob, buttons };
}
