export const describeCalls = {};
