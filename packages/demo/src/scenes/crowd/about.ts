export const title = 'Crowd';
export const summary = 'Up to 20,000 whole characters, with the time that a tick takes.';
