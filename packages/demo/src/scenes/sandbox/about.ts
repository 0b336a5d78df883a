export const title = 'Sandbox';
export const summary = 'Every tile shape, an NPC on patrol, and the overlay showing each request.';
