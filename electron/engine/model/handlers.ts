import type { Handlers } from "../../../shared/contract/call";
import type { modelCalls } from "../../../shared/contract/model";

export const handlers: Handlers<typeof modelCalls> = {};
