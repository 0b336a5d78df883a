import type { Body, BodySettings } from '@surefoot/core';
import { element } from '../../playground/index.ts';

type Choices = { readonly [Name in keyof BodySettings]?: readonly BodySettings[Name][] };

const CHOICES: Choices = {
  maxFloorAngle: [20, 40, 50, 70],
  snapLength: [0, 0.25, 1],
  stepHeight: [0, 0.25, 1],
  cornerCorrection: [0, 0.25, 0.5],
  constantSlopeSpeed: [false, true],
  stopOnSlope: [false, true],
  blockOnWall: [false, true],
  slideOnCeiling: [false, true],
  maxSlides: [1, 2, 6],
  minWallSlideAngle: [0, 15, 60],
  mode: ['grounded', 'floating'],
  platformOnLeave: ['all', 'upward', 'none'],
};

/** A list to pick from for each setting of a body. */
export function settingsForm(bodyOf: () => Body): HTMLElement {
  const rows = Object.entries(CHOICES).map(([name, values]: [string, readonly unknown[]]) => {
    const current = bodyOf().settings[name as keyof BodySettings];
    const options = [...new Set([...values, current])];
    const select = element(
      'select',
      {},
      ...options.map((value) => element('option', { selected: value === current }, `${value}`)),
    );
    select.onchange = () => bodyOf().configure({ [name]: options[select.selectedIndex] });
    return element('p', {}, element('label', {}, select, ` ${name}`));
  });
  return element('details', {}, element('summary', {}, "The hero's settings"), ...rows);
}
