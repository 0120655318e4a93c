import { modelFacts, readModelContent, type SignificantProperties } from "../../../shared/compare";
import type { Inspection } from "../../../shared/formats";
import type { Job } from "../../../shared/io";
import { openIfc } from "./open-ifc";

export async function readModelProperties(
  { path, ifc }: Inspection,
  job: Job,
): Promise<Partial<SignificantProperties>> {
  if (!ifc) return {};
  if (ifc.encoding === "xml") return { file: modelFacts(ifc, null), damaged: ifc.partial };
  const { model, close } = await openIfc(path, job);
  try {
    const { products, content, isPartial, isRemainderPartial } = await readModelContent(model, ifc, job);
    const file = { ...modelFacts(ifc, model), ...(isRemainderPartial && { unreadableInstances: 1 }) };
    return { file, products, content, damaged: ifc.partial || isPartial };
  } finally {
    await close();
  }
}
