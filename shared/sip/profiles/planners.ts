import type { ProfileName } from "../layout";
import type { PackagePlan } from "../plan";
import type { Sip } from "../sip";
import { planArchivematica } from "./archivematica";
import { planBagit } from "./bagit";
import { planEark } from "./eark";
import { planRosetta } from "./rosetta";

/** A profile is a pure function from a deposit to a plan. */
export const planners: Record<ProfileName, (sip: Sip) => PackagePlan> = {
  bagit: planBagit,
  eark: planEark,
  rosetta: planRosetta,
  archivematica: planArchivematica,
};
