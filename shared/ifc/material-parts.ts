import type { Instance } from "./instances/instance";

/** What leads from a usage to its set, from a set to its parts, and from a part to its material. */
const materialLinks = [
  "ForLayerSet",
  "ForProfileSet",
  "ForProfileEndSet",
  "MaterialLayers",
  "MaterialProfiles",
  "MaterialConstituents",
  "Materials",
  "Material",
];

/** What was assigned as a material, with all its sets, layers, profiles, constituents and materials. */
export function materialParts(assigned: Instance[]): Instance[] {
  const reached = new Map(assigned.map((material) => [material.row, material]));
  for (const material of reached.values()) {
    for (const part of materialLinks.flatMap((link) => material.refs(link))) reached.set(part.row, part);
  }
  return [...reached.values()];
}
