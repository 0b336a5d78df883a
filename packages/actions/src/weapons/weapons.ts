import type { Component } from '@surefoot/core';
import type { CombatVector } from '../combat/geometry.ts';
import { arsenal, type WeaponsOptions } from './arsenal.ts';
import { type EquipParams, equip, unequip } from './equip.ts';
import { fire, reload, type WeaponAction } from './fire.ts';

/** Parts for `rig.with`. */
export interface WeaponsParts {
  readonly actions: readonly [
    WeaponAction<'fire', CombatVector>,
    WeaponAction<'reload'>,
    WeaponAction<'equip', EquipParams>,
    WeaponAction<'unequip'>,
  ];
  readonly components: readonly Component[];
}

/** Weapons, with the requests 'fire', 'reload', 'equip' and 'unequip', for a rig that has `combat`. In 2D and 3D alike. */
export function weapons(options: WeaponsOptions): WeaponsParts {
  return { actions: [fire(), reload(), equip(), unequip()], components: [arsenal(options)] };
}
