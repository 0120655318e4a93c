import { existsSync } from "node:fs";
import { newQueue, type Job } from "../../../shared/io";
import { product } from "../../../shared/product";
import { fileFailure, movePath, removePath, userDataPath } from "../io";
import { writeSample } from "../sample";

/** A double click asks twice, and two builds would delete each other's draft. */
const inTurn = newQueue();

/** The sample is built once for each version, so that deposits made from an earlier one keep their files. */
export function sampleFolder(job: Job): Promise<string> {
  return inTurn(() => buildUnlessPresent(job));
}

async function buildUnlessPresent(job: Job): Promise<string> {
  const folder = userDataPath("samples", product.version);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.datestone-partial`;
  try {
    await removePath(draft);
    await writeSample(draft, job);
    await movePath(draft, folder);
  } catch (error) {
    throw fileFailure(error, "write", folder);
  }
  return folder;
}
