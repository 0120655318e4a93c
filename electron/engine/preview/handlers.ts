import type { Handlers } from "../../../shared/contract/call";
import type { previewCalls } from "../../../shared/contract/preview";

export const handlers: Handlers<typeof previewCalls> = {};
