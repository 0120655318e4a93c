import type { PlaceQuestion, Surroundings } from "../../../shared/describe";
import { loadAtlas } from "../places";

/** Countries are named in `language`. */
export async function surroundingsFor(question: PlaceQuestion | null, language = "en"): Promise<Surroundings> {
  const today = new Date().toISOString().slice(0, 10);
  if (!question) return { today, place: null };
  const check = await (await loadAtlas()).check(question.position, question.address, language);
  return { today, place: { question, check } };
}
