export const title = 'The game';
export const summary = 'Climb to the summit, learn every move on the way, and race your own ghost.';
