export const title = 'Combat';
export const summary = 'A sword combo, three weapons, stomps, spikes, checkpoints, and a wolf with a state machine.';
