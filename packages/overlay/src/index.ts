export type { OverlayOptions, OverlayReplays, OverlayView, WorldPoint } from './options.ts';
export { attachOverlay, type Overlay } from './overlay.ts';
