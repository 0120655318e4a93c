import type { Handlers } from "../../../shared/contract/call";
import type { packagingCalls } from "../../../shared/contract/packaging";

export const handlers: Handlers<typeof packagingCalls> = {};
