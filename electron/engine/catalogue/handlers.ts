import type { Handlers } from "../../../shared/contract/call";
import type { catalogueCalls } from "../../../shared/contract/catalogue";

export const handlers: Handlers<typeof catalogueCalls> = {};
