import path from "node:path";
import { givenIdentifiers, identifiersOf, type Intake } from "../../../shared/catalogue";
import { phrase } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";
import { isError } from "../../../shared/sip";
import { readPackage, type PackageReader } from "../sip";
import { addContent, addPackage, type Addition } from "./add-package";
import { isSnapshot, restoreSnapshot } from "./restore";
import { checkStore, sha256 } from "./store";

/** These would stop an archive's ingest. The package is still whole, and says truly what is in it. */
const troubleForArchives: string[] = ["package-requirement", "package-listed-file-dropped"];

/** Verifies a package of any maker and enters it into the catalogue, or restores it if it is a snapshot. */
export async function takeIn(
  packagePath: string,
  catalogue: string,
  job: Job,
  { snapshotsOnly = false } = {},
): Promise<Intake> {
  const place = path.resolve(packagePath);
  await checkStore(catalogue);
  return readPackage(packagePath, job, async (reader) => {
    if (snapshotsOnly && reader.sizes.size > 0 && !isSnapshot(reader)) {
      throw new Failure(
        "invalid",
        phrase("{path} is a package, but no snapshot of a catalogue.", { path: packagePath }),
        "Add it instead.",
      );
    }
    const { profile, findings } = await reader.verify();
    const faults = findings.filter((finding) => isError(finding) && !troubleForArchives.includes(finding.code));
    if (faults.length > 0 || !profile) return { path: place, outcome: "faulty", findings: faults };
    if (isSnapshot(reader))
      return { path: place, outcome: "restored", ...(await restoreSnapshot(reader, catalogue, job)) };
    const { entry, added } = await addVerified(reader, { profile, path: place }, catalogue);
    const name = entry.asset.name?.[0]?.text ?? null;
    const identifier = givenIdentifiers(entry)[0] ?? identifiersOf(entry.asset)[0] ?? null;
    return { path: place, outcome: added ? "added" : "known", name, identifier };
  });
}

async function addVerified(
  reader: PackageReader,
  found: { profile: string; path: string },
  catalogue: string,
): Promise<Addition> {
  const record = await reader.record();
  if (!record) {
    const { describeForeign } = await import("../../../shared/catalogue/foreign/describe-foreign");
    const { content, fingerprint, ...facts } = await describeForeign(reader, sha256);
    return addContent(fingerprint, content, { ...found, ...facts, previews: [] }, catalogue);
  }
  const { id, created, previews: paths } = record.package;
  const { previewBytes, previewsPerPackage } = catalogueLimits;
  const kept = paths
    .filter((each) => (reader.sizes.get(each) ?? Infinity) <= previewBytes)
    .slice(0, previewsPerPackage);
  const previews = await Promise.all(kept.map((each) => reader.read(each)));
  return addPackage({ ...found, deposit: record.deposit, packageId: id, created, previews }, catalogue);
}
