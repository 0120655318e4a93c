import type { describeCalls, Handlers } from "../../../shared/contract";
import { writeFileAtomically } from "../io";
import { loadAtlas } from "../places";
import { readMetadataFile } from "./apply-options";
import { surroundingsFor } from "./surroundings";

const searchResults = 12;
const placesOnMap = 80;

export const handlers: Handlers<typeof describeCalls> = {
  readMetadata: ({ path, encoding }) => readMetadataFile(path, encoding),
  async saveTemplate({ deposit, path }) {
    const { writeTemplate } = await import("../../../shared/describe/sheet/template");
    await writeFileAtomically(path, await writeTemplate(deposit, /\.csv$/i.test(path) ? "csv" : "xlsx"));
    return null;
  },
  searchPlaces: async ({ query }) => (await loadAtlas()).gazetteer.search(query, searchResults),
  placesInView: async ({ southWest, northEast }) =>
    (await loadAtlas()).gazetteer.largestIn(southWest, northEast, placesOnMap),
  checkPosition: async ({ position, address, language }) => (await loadAtlas()).check(position, address, language),
  surroundings: ({ question, language }) => surroundingsFor(question, language),
};
