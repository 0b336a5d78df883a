export const title = 'Moves';
export const summary = 'A place for every move, and a choice of ready rig.';
