export const catalogueCalls = {};
