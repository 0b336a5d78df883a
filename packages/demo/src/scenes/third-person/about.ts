export const title = '3D: third person';
export const summary = 'Stairs, ramps, lifts and crates on Rapier, with a camera that zooms into first person.';
