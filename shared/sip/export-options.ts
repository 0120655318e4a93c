import { planRenames, type Rename } from "../paths";
import type { FurtherAlgorithm } from "./digests";
import type { ProfileName } from "./layout";
import { profileTraits } from "./profile-traits";

export interface ExportOptions {
  profile: ProfileName;
  /** Only a bag can carry these. */
  furtherDigests: FurtherAlgorithm[];
  /** Also rename what the profile's format allows but its tools are known to stumble over. */
  safeNames: boolean;
  /** False leaves out the previews and the cover, which take time to draw. */
  previews?: boolean;
}

interface NamePlan {
  renames: Rename[];
  /** What `safeNames` would rename besides. */
  risky: Rename[];
}

export function planNames(
  files: { path: string }[],
  { profile, safeNames }: Omit<ExportOptions, "furtherDigests">,
): NamePlan {
  const { nameRules, safeNameRules } = profileTraits[profile];
  const paths = files.map(({ path }) => path);
  // The first rule that a name breaks is its reason, and what is offered should be explained by what it adds.
  const safe = planRenames(paths, [...safeNameRules, ...nameRules]);
  if (safeNames || safeNameRules.length === 0) return { renames: safe, risky: [] };
  const renames = planRenames(paths, nameRules);
  const settled = new Map(renames.map(({ from, to }) => [from, to]));
  return { renames, risky: safe.filter(({ from, to }) => settled.get(from) !== to) };
}
