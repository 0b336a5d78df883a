export const title = 'Your level';
export const summary = 'Drop a Tiled or LDtk level, or its folder, and play it with its own art.';
