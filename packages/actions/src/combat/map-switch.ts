import type { ActionMap, ActionPlayer } from '@surefoot/core';

/** What an action needs to put back the map that it found. */
export interface MapSwitch {
  /** The name and the content of the map before the switch. */
  readonly name: string | null;
  readonly before: ActionMap | null;
  /** What it switched to. */
  readonly during: ActionMap;
}

/** Switches to a stored map, or narrows the live one to some types. `earlier` is a switch that is still in force. */
export function switchMap(actions: ActionPlayer, to: string | readonly string[], earlier: MapSwitch | null): MapSwitch {
  const { remapper } = actions;
  const { name, before } = earlier ?? { name: remapper.activeMap, before: actions.hasMap ? actions.actionMap : null };
  const during =
    typeof to === 'string'
      ? remapper.getMap(to)
      : Object.fromEntries(Object.entries(before ?? plainMap(actions)).filter(([, type]) => to.includes(type)));
  if (typeof to === 'string') remapper.setActiveMap(to);
  else actions.setActionMap(during);
  return { name, before, during };
}

/** Whether nothing else has changed the map since. */
export function isInForce(actions: ActionPlayer, { during }: MapSwitch): boolean {
  return isSame(actions.actionMap, during);
}

/** Goes back to the map before a switch, with its name and with any edits that it had. */
export function restoreMap(actions: ActionPlayer, { name, before }: MapSwitch): void {
  const { remapper } = actions;
  const types = new Set(Object.values(plainMap(actions)));
  const stored = name !== null && remapper.names.includes(name) ? remapper.getMap(name) : null;
  if (before === null || stored === null) {
    actions.setActionMap(before && Object.fromEntries(Object.entries(before).filter(([, type]) => types.has(type))));
    return;
  }
  remapper.setActiveMap(name);
  for (const request of Object.keys(stored)) if (!(request in before)) actions.setRequest(request, null);
  for (const [request, type] of Object.entries(before)) {
    if (stored[request] !== type && types.has(type)) actions.setRequest(request, type);
  }
}

/** Without a map every public type is its own request. */
function plainMap({ nodes }: ActionPlayer): ActionMap {
  return Object.fromEntries(nodes.filter((node) => !node.private).map(({ type }) => [type, type]));
}

function isSame(a: ActionMap, b: ActionMap): boolean {
  return Object.keys({ ...a, ...b }).every((request) => a[request] === b[request]);
}
