import { z } from "zod";
import { depositSchema } from "../deposit/schema";
import type { ImportedMetadata } from "../describe/import/imported";
import type { PositionCheck } from "../geo/check-position";
import type { Place } from "../geo/gazetteer";
import { call } from "./call";

const position = z.object({ latitude: z.number(), longitude: z.number() });
const text = z.string().max(200);

export const describeCalls = {
  readMetadata: call<ImportedMetadata>()(z.object({ path: z.string() }), ({ path }) => [path]),
  /** Writes CSV if the name ends so, and XLSX otherwise. It reads none of the deposit's files. */
  saveTemplate: call<null>()(z.object({ deposit: depositSchema, path: z.string() }), ({ path }) => [path]),
  searchPlaces: call<Place[]>()(z.object({ query: text })),
  placesInView: call<Place[]>()(z.object({ southWest: position, northEast: position })),
  checkPosition: call<PositionCheck>()(
    z.object({ position, address: z.object({ town: text, country: text }), language: z.string().regex(/^[a-z]{2}$/) }),
  ),
};
