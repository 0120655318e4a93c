import { statSync } from "node:fs";
import path from "node:path";
import heritage from "../../../assets/policies/heritage.json";
import lenient from "../../../assets/policies/lenient.json";
import strict from "../../../assets/policies/strict.json";
import type { Policy } from "../../../shared/deposit";
import type { IdsDocument } from "../../../shared/inspection";
import { parseJson } from "../../../shared/io";
import { generalLimits } from "../../../shared/limits";
import { policyAdvice, readPolicyJson } from "../../../shared/review";
import { decodeXml } from "../../../shared/xml";
import { readWholeFile } from "../io";

const shipped = new Map<string, unknown>(Object.entries({ lenient, strict, heritage }));

/** Takes a policy file, whose IDS files are read into it, a lone IDS file, or the name of a policy that we ship. */
export async function loadPolicy(given: string): Promise<Policy> {
  if (/\.ids$/i.test(given)) return { name: path.basename(given), requiredElements: [], ids: [await loadIds(given)] };
  const json =
    shipped.has(given) && !statSync(given, { throwIfNoEntry: false })?.isFile()
      ? shipped.get(given)
      : parseJson(await readWholeFile(given, generalLimits.policyBytes), given, policyAdvice);
  const { rules, idsPaths } = readPolicyJson(json, given);
  const beside = (ids: string): string => path.resolve(path.dirname(given), ids.replaceAll("\\", "/"));
  return { ...rules, ids: await Promise.all(idsPaths.map((ids) => loadIds(beside(ids)))) };
}

export async function loadIds(file: string): Promise<IdsDocument> {
  const xml = decodeXml(await readWholeFile(file, generalLimits.policyBytes), file);
  // An unusable file is refused now, and not once for every model.
  const { requireUsableIds } = await import("../../../shared/ifc/ids/audit/audit");
  await requireUsableIds({ name: file, xml });
  return { name: path.basename(file), xml };
}
