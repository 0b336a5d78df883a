export const title = 'Physics';
export const summary = 'Slopes, platforms, surfaces, layers, sensors, queries and gravity, each with its label.';
