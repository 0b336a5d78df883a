export const title = '3D: first person';
export const summary = 'A night range with a flashlight, a pistol, a rifle and a knife.';
