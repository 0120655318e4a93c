import { randomUUID } from "node:crypto";
import type { Deposit } from "../../../shared/deposit";
import { placeQuestion, type Surroundings } from "../../../shared/describe";
import { phrase, series, type Message } from "../../../shared/i18n";
import { Failure, toFailureData, type Job } from "../../../shared/io";
import { foldersAbove } from "../../../shared/paths";
import { depositFindings, obstacles } from "../../../shared/review";
import {
  describeSip,
  lacksSubmitter,
  planNames,
  planners,
  receiverWarnings,
  type ExportedPackage,
  type ExportOptions,
  type Sip,
} from "../../../shared/sip";
import { addPackage } from "../catalogue";
import { surroundingsFor } from "../describe";
import { picturesOf } from "../preview";
import { packedFolders, requireOutside, requireOutsidePackages, requireUnused, rootName, writePackage } from "../sip";

/** Writes a deposit that is ready as a verified package, and enters that in the catalogue. */
export async function exportDeposit(
  deposit: Deposit,
  options: ExportOptions,
  out: string,
  job: Job,
): Promise<ExportedPackage> {
  const { profile } = options;
  const surroundings = await surroundingsFor(placeQuestion(deposit.asset));
  requireReady(deposit, options, surroundings);
  await requireUnused(out);
  await requireOutside(out, packedFolders(deposit.files));
  await requireOutsidePackages(out);

  const { renames } = planNames(deposit.files, options);
  const request = {
    profile,
    id: randomUUID(),
    created: new Date().toISOString(),
    name: rootName(out),
    furtherDigests: [...new Set(options.furtherDigests)],
    renames,
    surroundings,
    previews: new Map(),
  };
  let sip = describeSip(deposit, request, randomUUID);
  const written = await writePackage(planners[profile](sip), out, job, async (aside) => {
    if (options.previews !== false) sip = { ...sip, ...(await picturesOf(deposit, aside)) };
    return planners[profile](sip);
  });
  const warnings = [
    ...written.warnings,
    ...receiverWarnings(deposit, profile, sip.name, written.container),
    ...(await catalogue(sip, written.path)),
  ];
  const withoutPreview = deposit.files.flatMap(({ id, path }) => {
    const reason = sip.undrawn?.get(id);
    return reason ? { path, reason } : [];
  });
  const { id: packageId, version, created } = sip;
  return { ...written, profile, packageId, version, created, renames, warnings, withoutPreview };
}

function requireReady(deposit: Deposit, { profile }: ExportOptions, surroundings: Surroundings): void {
  const about = (subject: string | undefined, fault: Message): Message =>
    subject ? series([subject, fault], ": ") : fault;
  const found = obstacles(deposit, undefined, depositFindings(deposit, surroundings));
  const faults = found.map(({ field, message }) => about(field?.key, message));
  if (lacksSubmitter(deposit, profile)) faults.push(about("submitter", phrase("This profile needs one.")));
  const taken = new Set(foldersAbove(deposit.files.map(({ path }) => path)));
  for (const { path } of deposit.files) {
    if (taken.has(path)) faults.push(about(path, phrase("Two files or folders have this place in the package.")));
    taken.add(path);
  }
  if (faults.length === 0) return;
  const lines = [phrase("The deposit is not ready for export."), ...faults];
  throw new Failure("invalid", series(lines, "\n"), "Nothing was written.");
}

/** The package is whole by now, so a catalogue that cannot be written is only a warning. */
async function catalogue({ deposit, id, created, profile, previews, cover }: Sip, path: string): Promise<Message[]> {
  const pictures = [...(cover ? [cover.png] : []), ...previews.values()];
  try {
    await addPackage({ deposit, packageId: id, created, profile, path, previews: pictures });
    return [];
  } catch (error) {
    const values = { cause: toFailureData(error).wording };
    return [phrase("The package is complete, but was not entered in the catalogue. {cause}", values)];
  }
}
