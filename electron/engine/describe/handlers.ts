import type { Handlers } from "../../../shared/contract/call";
import type { describeCalls } from "../../../shared/contract/describe";

export const handlers: Handlers<typeof describeCalls> = {};
