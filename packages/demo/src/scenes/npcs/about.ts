export const title = 'NPCs';
export const summary =
  'Click to send an NPC anywhere that it can jump to. Another follows you, past patrols, chasers and sleepers.';
