import { stat } from "node:fs/promises";
import path from "node:path";
import { declaredUnitOf, type CloudView } from "../../../shared/cloud";
import type { SurveyRequest } from "../../../shared/contract";
import { cloudOf } from "../../../shared/formats";
import { findReferenceSystem } from "../../../shared/geo";
import { msg, phrase } from "../../../shared/i18n";
import { throwIfCancelled, toFailureData, type Job } from "../../../shared/io";
import {
  judgeSurvey,
  surveySampleSize,
  type CheckedFile,
  type Survey,
  type SurveyedScan,
} from "../../../shared/survey";
import { gatherFiles } from "../deposit";
import { openPoints } from "../formats";
import { inspectFile } from "../inspection";
import { withSourceFile } from "../io";
import { checkedFile } from "./check-file";
import { samplePoints } from "./sample-points";

/** A file that has scans. `place` is its index among the checked files. */
interface CloudFile extends Pick<CloudView, "scans" | "referenceSystem" | "validPoints"> {
  place: number;
  source: string;
}

/** Judges the files, and all in the folders, that were named to the command or the library. */
export async function surveyPaths(given: string[], job: Job): Promise<Survey> {
  const files = new Map<string, SurveyRequest["files"][number]>();
  const unreadable: string[] = [];
  for (const name of given) {
    const gathered = await gatherFiles([name], job);
    const isFolder = (await stat(name)).isDirectory();
    const named = (place: string): string => (isFolder ? path.join(name, place) : name);
    for (const { path: place, source, bytes } of gathered.files)
      files.set(source, { path: named(place), source, bytes });
    const missed = gathered.omissions.filter(({ reason }) => reason === "unreadable" || reason === "link");
    unreadable.push(...missed.map((omission) => named(omission.path)));
  }
  // Station 10 comes after station 9.
  const { compare } = new Intl.Collator("en", { numeric: true });
  return surveyFiles({ files: [...files.values()].sort((a, b) => compare(a.path, b.path)), unread: unreadable }, job);
}

/** Reads one file at a time, twice: to check it, and then for a sample whose size depends on how many scans there are. */
export async function surveyFiles({ files, unread }: SurveyRequest, job: Job): Promise<Survey> {
  const { checked, clouds } = await checkFiles(files, job);
  const size = surveySampleSize(clouds.reduce((sum, { scans }) => sum + scans.length, 0));
  const total = clouds.reduce((sum, { validPoints }) => sum + validPoints, 0);
  const scans: SurveyedScan[][] = [];
  let done = 0;
  for (const cloud of clouds) {
    const file = checked[cloud.place];
    const onPoints = (count: number): void => {
      throwIfCancelled(job);
      done += count;
      job.report({ stage: msg("Sampling the scans"), done, total, unit: "points", subject: file.path });
    };
    try {
      scans.push(await sampleCloud(cloud, file, size, job, onPoints));
    } catch (error) {
      throwIfCancelled(job);
      if (file.condition !== "damaged") checked[cloud.place] = unreadableFile(file.path, error);
    }
  }
  for (const place of unread) checked.push({ path: place, condition: "unchecked-scan", hidesStations: true });
  job.report({ stage: msg("Comparing the stations"), done: 0, total: 0, unit: "items" });
  return judgeSurvey(checked, scans.flat(), job);
}

async function checkFiles(
  files: SurveyRequest["files"],
  job: Job,
): Promise<{ checked: CheckedFile[]; clouds: CloudFile[] }> {
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  const checked: CheckedFile[] = [];
  const clouds: CloudFile[] = [];
  const pathByDigest = new Map<string, string>();
  let before = 0;
  for (const { path: subject, source, bytes } of files) {
    throwIfCancelled(job);
    const report: Job["report"] = (step) => {
      const done = before + (step.total > 0 ? Math.floor((bytes * step.done) / step.total) : 0);
      job.report({ stage: msg("Inspecting the files"), done, total, unit: "bytes", subject });
    };
    try {
      const inspection = await inspectFile(source, {}, { signal: job.signal, report });
      const file = checkedFile(subject, inspection);
      const cloud = cloudOf(inspection);
      const original = pathByDigest.get(inspection.sha256);
      // A copy would agree with its original perfectly, and seem to bear it out.
      if (cloud && original && file.condition === "whole") {
        file.condition = "copy";
        file.cause = phrase("It is the same as {original}, byte for byte.", { original });
      } else if (cloud) {
        pathByDigest.set(inspection.sha256, subject);
        const { scans, referenceSystem, validPoints } = cloud;
        clouds.push({ place: checked.length, source, scans, referenceSystem, validPoints });
      }
      checked.push(file);
    } catch (error) {
      throwIfCancelled(job);
      checked.push(unreadableFile(subject, error));
    }
    before += bytes;
  }
  return { checked, clouds };
}

function unreadableFile(place: string, error: unknown): CheckedFile {
  const { kind, wording } = toFailureData(error);
  if (kind === "internal") throw error;
  return { path: place, condition: "unreadable", cause: wording, hidesStations: true };
}

function sampleCloud(
  cloud: CloudFile,
  { path: file, condition }: CheckedFile,
  size: number,
  job: Job,
  onPoints: (count: number) => void,
): Promise<SurveyedScan[]> {
  return withSourceFile(cloud.source, async (opened) => {
    const source = await openPoints(opened, job);
    const system = await systemKeyOf(cloud.referenceSystem);
    const unit = await declaredUnitOf(cloud.referenceSystem);
    // Damage that lies in no scan may be in the poses, and so touches all.
    const allDamaged = condition === "damaged" && !cloud.scans.some(({ damaged }) => damaged);
    const scans: SurveyedScan[] = [];
    for (const [scan, { name, points, validPoints = points, stepMetres, damaged }] of cloud.scans.entries()) {
      const pose = source.scans.at(scan)?.pose ?? null;
      const xyz = await samplePoints(source.points(scan, { posed: !pose }), validPoints, size, onPoints);
      const whole = damaged || allDamaged || validPoints === 0 ? "no" : "yes";
      scans.push({ file, scan, whole, system, unit, sample: { name, pose, validPoints, xyz, stepMetres } });
    }
    return scans;
  });
}

/** Two programs spell one system differently. */
async function systemKeyOf(referenceSystem: string | null): Promise<string | null> {
  if (!referenceSystem?.trim()) return null;
  const epsg = (await findReferenceSystem(referenceSystem))?.epsg;
  return epsg ? `EPSG:${epsg}` : referenceSystem.replace(/\s/g, "").toUpperCase();
}
