import { z } from "zod";
import { depositSchema } from "../deposit";
import type { ImportedMetadata, Surroundings } from "../describe";
import type { GazetteerPlace, PositionCheck } from "../geo";
import { call } from "./call";

const position = z.object({ latitude: z.number(), longitude: z.number() });
const text = z.string().max(200);
const placeQuestion = z.object({ position, address: z.object({ town: text, country: text }) });
const language = z.string().regex(/^[a-z]{2}$/);

export const describeCalls = {
  readMetadata: call<ImportedMetadata>()(z.object({ path: z.string(), encoding: text.optional() }), ({ path }) => [
    path,
  ]),
  /** Writes CSV if the name ends so, and XLSX otherwise. It reads none of the deposit's files. */
  saveTemplate: call<null>()(z.object({ deposit: depositSchema, path: z.string() }), ({ path }) => [path]),
  searchPlaces: call<GazetteerPlace[]>()(z.object({ query: text })),
  placesInView: call<GazetteerPlace[]>()(z.object({ southWest: position, northEast: position })),
  checkPosition: call<PositionCheck>()(placeQuestion.extend({ language })),
  /** What `descriptionDoubts` needs. Ask again whenever the description's `placeQuestion` changes. */
  surroundings: call<Surroundings>()(z.object({ question: placeQuestion.nullable(), language })),
};
