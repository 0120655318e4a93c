export const previewCalls = {};
