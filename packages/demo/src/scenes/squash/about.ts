export const title = '3D: squash';
export const summary = 'Land on the beetles that cross the paddock. A touch from the side ends the round.';
