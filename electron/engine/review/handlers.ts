import type { Handlers } from "../../../shared/contract/call";
import type { reviewCalls } from "../../../shared/contract/review";

export const handlers: Handlers<typeof reviewCalls> = {};
