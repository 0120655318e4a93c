import { z } from "zod";
import { languageCodes } from "../i18n";
import { agentSchema } from "./schema";

/** A value that this version cannot read falls back by itself, and unknown fields are kept. */
export const settingsSchema = z.looseObject({
  language: z.enum(["system", ...languageCodes]).catch("system"),
  theme: z.enum(["system", "light", "dark"]).catch("system"),
  /** The user's own details as a depositor, offered in each new deposit. */
  depositor: agentSchema.nullable().catch(null),
  /** Who signs the decisions made in Review. */
  reviewer: agentSchema.nullable().catch(null),
});

export type Settings = z.infer<typeof settingsSchema>;

export const recentSchema = z.object({ path: z.string(), name: z.string(), files: z.number(), saved: z.string() });

export type RecentDeposit = z.infer<typeof recentSchema>;
