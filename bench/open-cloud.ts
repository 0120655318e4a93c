// Opens one cloud as its engine does, in a process of its own, and prints the seconds since that process began.
import { statSync } from "node:fs";
import { Cloud } from "../electron/engine/cloud/cloud";
import { unattendedJob } from "../shared/io/job";

export interface CloudOpening {
  firstPoints: number;
  whole: number;
  points: number;
}

async function main(path: string, sha256: string): Promise<void> {
  const { size, mtime } = statSync(path);
  const cloud = new Cloud({ path, bytes: size, modified: mtime.toISOString(), sha256 });
  let firstPoints = 0;
  const totals = await cloud.open(
    ({ kind }) => (firstPoints ||= kind === "info" ? process.uptime() : 0),
    unattendedJob(),
  );
  console.log(JSON.stringify({ firstPoints, whole: process.uptime(), points: totals.points } satisfies CloudOpening));
  await cloud.close();
}

void main(process.argv[2], process.argv[3]);
