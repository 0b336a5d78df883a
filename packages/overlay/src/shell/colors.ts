/** One meaning for each colour, in the panels and over the scene. */
export const COLORS = {
  text: '#e9edf5',
  faint: '#9aa5ba',
  line: '#2e3649',
  playing: '#5fe09a',
  ready: '#7cc0ff',
  refused: '#ff8585',
  accent: '#ffd166',
  trail: '#d3a6ff',
} as const;
