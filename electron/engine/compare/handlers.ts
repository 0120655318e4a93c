import type { Handlers } from "../../../shared/contract/call";
import type { compareCalls } from "../../../shared/contract/compare";

export const handlers: Handlers<typeof compareCalls> = {};
