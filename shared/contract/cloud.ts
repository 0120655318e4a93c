export const cloudCalls = {};
