export const profileNames = ["bagit", "eark", "rosetta", "archivematica"] as const;
export type ProfileName = (typeof profileNames)[number];

export const profileLabels: Record<ProfileName, string> = {
  bagit: "BagIt",
  eark: "E-ARK",
  rosetta: "Rosetta",
  archivematica: "Archivematica",
};

/** Where each profile keeps the deposit that a package of ours can be reopened from. Earlier layouts follow today's. */
export const packageRecordPaths: Record<ProfileName, string[]> = {
  bagit: ["data/metadata/datestone.json"],
  eark: ["documentation/datestone.json", "metadata/other/datestone.json"],
  rosetta: ["metadata/datestone.json"],
  archivematica: ["metadata/datestone.json"],
};

/** Undefined for a package of another maker. */
export function packageRecordPath(profile: ProfileName, files: { has(path: string): boolean }): string | undefined {
  return packageRecordPaths[profile].find((path) => files.has(path));
}

/** Rosetta and Archivematica give digests for the originals only. Our packages list everything else here. */
export const documentListPath = "metadata/documents.sha256";

/** Archivematica writes a METS.xml of its own into this folder, so ours goes by another name. */
export const archivematicaMetsPath = "metadata/submissionDocumentation/datestone-METS.xml";
