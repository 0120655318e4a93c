export const packagingCalls = {};
