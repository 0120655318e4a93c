import { z } from "zod";
import type { Comparison } from "../compare";
import { call } from "./call";

export const compareCalls = {
  /** What the derivative has kept of the original. Each is an E57, an IFC model or an XCDL record. */
  compare: call<Comparison>()(
    z.object({ original: z.string(), derivative: z.string(), toleranceMetres: z.number().min(0) }),
    ({ original, derivative }) => [original, derivative],
  ),
};
