export const title = 'Rollback';
export const summary = 'Two players in two worlds, with a slow and lossy line between them.';
