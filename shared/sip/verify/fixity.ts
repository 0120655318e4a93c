import { msg, phrase, type Message } from "../../i18n";
import { forEachFile, throwIfCancelled, type Job } from "../../io";
import { algorithms, type Algorithm, type Digester, type Digests } from "../digests";
import type { Audit, Claim } from "./audit";

export type NewDigester = (wanted: Algorithm[]) => Digester;

/** Reads each file once, and holds it against all that was claimed of it. Returns how many it held against a digest. */
export async function checkFixity(
  audit: Audit,
  newDigester: NewDigester,
  job: Job,
  alreadyRead?: ReadonlyMap<string, Digests>,
): Promise<number> {
  const { sizes } = audit.files;
  const digested = [...audit.claims].flatMap(([path, claims]) =>
    claims.some(({ digest }) => digest) ? { path, claims, bytes: sizes.get(path) ?? 0 } : [],
  );
  const total = digested.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  const digestsByPath = new Map<string, Digests | undefined>();
  await forEachFile(digested, 4, async ({ path, claims, bytes }) => {
    const wanted = [...new Set(claims.flatMap(({ digest }) => digest?.algorithm ?? []))];
    const known = alreadyRead?.get(path);
    if (known && wanted.every((algorithm) => known[algorithm])) {
      digestsByPath.set(path, known);
      done += bytes;
      return;
    }
    const digester = newDigester(wanted);
    const read = async (): Promise<Digests> => {
      throwIfCancelled(job);
      for await (const chunk of audit.files.chunks(path)) {
        throwIfCancelled(job);
        digester.update(chunk);
        done += chunk.length;
        job.report({ stage: msg("Checking the package"), done, total, unit: "bytes", subject: path });
      }
      return digester.finish();
    };
    digestsByPath.set(path, await audit.reading(path, read));
  });

  for (const [path, claims] of audit.claims) {
    const [difference] = differences(path, sizes.get(path) ?? 0, digestsByPath.get(path), claims);
    if (difference) audit.add("package-file-altered", path, difference);
  }
  return [...digestsByPath.values()].filter(Boolean).length;
}

function* differences(path: string, size: number, actual: Digests | undefined, claims: Claim[]): Generator<Message> {
  for (const { by, bytes } of claims) {
    if (bytes === undefined || bytes === size) continue;
    yield phrase("{path} is altered: it has {size} bytes, but {by} says {bytes}.", { path, size, by, bytes });
  }
  for (const { by, digest } of claims) {
    const found = digest && actual?.[digest.algorithm];
    if (!digest || !found || found === digest.hex) continue;
    const values = { path, label: algorithms[digest.algorithm].label, found, by, stated: digest.hex };
    yield phrase("{path} is altered: its {label} is {found}, but {by} says {stated}.", values);
  }
}
