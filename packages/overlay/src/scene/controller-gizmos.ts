import type { AnyCharacter } from '@surefoot/core';
import type { WorldPoint } from '../options.ts';
import { COLORS } from '../shell/colors.ts';

/** A controller with polylines to show, such as its path. */
interface GizmoSource {
  readonly name?: string;
  gizmos?(
    character: AnyCharacter,
  ): readonly { readonly points: readonly WorldPoint[]; readonly color?: string | number; readonly kind?: string }[];
}

/** Polylines by kind and then by CSS colour, so that each colour is one stroke. */
export type Gizmos = Map<string, Map<string, (readonly WorldPoint[])[]>>;

/** What the controllers of a character want drawn. */
export function gizmosOf(character: AnyCharacter): Gizmos {
  const kinds: Gizmos = new Map();
  for (const source of character.world.controllersOf(character) as GizmoSource[]) {
    for (const { points, color = COLORS.text, kind = source.name ?? 'gizmos' } of source.gizmos?.(character) ?? []) {
      const css = typeof color === 'number' ? `#${color.toString(16).padStart(6, '0')}` : color;
      const byColor = kinds.get(kind) ?? new Map();
      kinds.set(kind, byColor);
      if (!byColor.get(css)?.push(points)) byColor.set(css, [points]);
    }
  }
  return kinds;
}
