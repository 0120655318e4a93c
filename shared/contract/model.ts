export const modelCalls = {};
