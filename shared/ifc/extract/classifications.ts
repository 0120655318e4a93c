import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { members } from "../step/values";
import type { IfcClassification, IfcClassificationReference, IfcLibrary } from "../summary";

const deepestHierarchy = 32;

/** A reference and those above it, which end in their IfcClassification if the file names one. */
export function classificationChain(reference: Instance): Instance[] {
  const chain = [reference];
  for (
    let above = reference.ref("ReferencedSource");
    above && chain.length < deepestHierarchy;
    above = above.ref("ReferencedSource")
  ) {
    chain.push(above);
  }
  return chain;
}

/** IFC4 renamed ItemReference. */
export const classificationCode = (reference: Instance): string | null =>
  reference.text("Identification") ?? reference.text("ItemReference");

export function readClassifications(model: IfcModel): IfcClassification[] {
  return distinct(model.all("IfcClassification"), (system) => ({
    name: system.text("Name"),
    source: system.text("Source"),
    edition: system.text("Edition"),
    location: system.text("Location") ?? system.text("Specification"),
  }));
}

export function readClassificationReferences(model: IfcModel): IfcClassificationReference[] {
  const merged = new Map<string, IfcClassificationReference>();
  for (const reference of model.all("IfcClassificationReference")) {
    const facts = {
      system:
        classificationChain(reference)
          .find((link) => link.is("IfcClassification"))
          ?.text("Name") ?? null,
      identification: classificationCode(reference),
      name: reference.text("Name"),
      location: reference.text("Location"),
    };
    const key = JSON.stringify(facts);
    const entry = merged.get(key) ?? { ...facts, objects: 0 };
    for (const association of reference.usedBy("IfcRelAssociatesClassification", "RelatingClassification")) {
      entry.objects += members(association.value("RelatedObjects")).length;
    }
    if (merged.size <= ifcLimits.summaryLongList) merged.set(key, entry);
  }
  return [...merged.values()].sort((a, b) => b.objects - a.objects);
}

export function readLibraries(model: IfcModel): IfcLibrary[] {
  function* libraries(): Generator<Instance> {
    yield* model.all("IfcLibraryInformation");
    yield* model.all("IfcProjectLibrary");
    for (const reference of model.all("IfcLibraryReference")) {
      const library =
        reference.ref("ReferencedLibrary") ?? reference.usedBy("IfcLibraryInformation", "LibraryReference")[0];
      if (!library) yield reference;
    }
  }
  return distinct(libraries(), (library) => {
    const publisher = library.ref("Publisher");
    return {
      name: library.text("Name"),
      version: library.text("Version"),
      publisher: (publisher?.ref("TheOrganization") ?? publisher)?.text("Name") ?? null,
      location: library.text("Location"),
    };
  });
}

function distinct<T>(instances: Iterable<Instance>, describe: (instance: Instance) => T): T[] {
  const found = new Map<string, T>();
  for (const instance of instances) {
    const description = describe(instance);
    if (found.set(JSON.stringify(description), description).size > ifcLimits.summaryList) break;
  }
  return [...found.values()];
}
