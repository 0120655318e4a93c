import type { Handlers } from "../../../shared/contract/call";
import type { cloudCalls } from "../../../shared/contract/cloud";

export const handlers: Handlers<typeof cloudCalls> = {};
