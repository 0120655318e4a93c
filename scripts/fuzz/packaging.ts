import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync, zipSync } from "fflate";
import { tarFiles } from "../../electron/engine/containers/tar-files";
import { newDigester } from "../../electron/engine/sip/digester";
import { verifyPackage } from "../../electron/engine/sip/read-package";
import { memorySource } from "../../shared/io/byte-source";
import { unattendedJob } from "../../shared/io/job";
import { foldersAbove } from "../../shared/paths/paths";
import { packageRecordPath, type ProfileName } from "../../shared/sip/layout";
import { parsePackageRecord } from "../../shared/sip/record/parse";
import { verifyFiles } from "../../shared/sip/verify/verify";
import { filesIn, packed, writeTree } from "../testing/packages";
import { tarOf, withHeaderField } from "../testing/tar";
import { inScratch, type FuzzTarget } from "./target";

type Contents = Map<string, Uint8Array>;

const made = new Map<ProfileName, Promise<Contents>>();

/** A small package of our own, in memory. */
function contentsOf(profile: ProfileName): Promise<Contents> {
  const contents =
    made.get(profile) ??
    inScratch(async (folder) => {
      process.env.DATESTONE_HOME = path.join(folder, "home");
      const out = path.join(folder, "out");
      await packed(writeTree(path.join(folder, "in"), { "a+b 100%.txt": "a", "plans/Tür.txt": "b" }), { profile, out });
      return new Map(filesIn(out).map((name) => [name, readFileSync(path.join(out, name))]));
    });
  made.set(profile, contents);
  return contents;
}

/** Verifies a package in which one document is replaced. */
function documentTarget(name: string, profile: ProfileName, place: string, seed?: string): FuzzTarget {
  return {
    name: `package-${name}`,
    seeds: async () => [(await contentsOf(profile)).get(place) ?? Buffer.from(seed ?? "")],
    async run(bytes) {
      const contents = new Map(await contentsOf(profile)).set(place, bytes);
      const files = {
        sizes: new Map([...contents].map(([each, { length }]) => [each, length])),
        folders: new Set(foldersAbove(contents.keys())),
        faults: [],
        async *chunks(each: string) {
          yield contents.get(each) ?? new Uint8Array();
        },
      };
      return verifyFiles(files, newDigester, unattendedJob());
    },
  };
}

/** Verifies an archive of a bag's text files. */
function archiveTarget(name: string, archivesOf: (files: Record<string, Uint8Array>) => Uint8Array[]): FuzzTarget {
  return {
    name: `package-${name}`,
    async seeds() {
      const small = [...(await contentsOf("bagit"))].filter(([place]) => place.endsWith(".txt"));
      return archivesOf(Object.fromEntries(small.map(([place, bytes]) => [`bag/${place}`, bytes])));
    },
    run: (bytes) =>
      inScratch((folder) => {
        writeFileSync(path.join(folder, "bag"), bytes);
        return verifyPackage(path.join(folder, "bag"));
      }),
  };
}

export const targets: FuzzTarget[] = [
  documentTarget("declaration", "bagit", "bagit.txt"),
  documentTarget("bag-info", "bagit", "bag-info.txt"),
  documentTarget("manifest", "bagit", "manifest-sha256.txt"),
  documentTarget("fetch", "bagit", "fetch.txt", "https://example.org/a 1 data/objects/a+b 100%25.txt\n"),
  documentTarget("mets", "eark", "METS.xml"),
  documentTarget("dnx", "rosetta", "content/ie1.xml"),
  documentTarget("checksums", "archivematica", "metadata/checksum.sha256"),
  documentTarget("csv", "archivematica", "metadata/metadata.csv"),
  {
    name: "package-record",
    async seeds() {
      const contents = await contentsOf("eark");
      return [contents.get(packageRecordPath("eark", contents) ?? "") ?? new Uint8Array()];
    },
    run: async (bytes) => parsePackageRecord(bytes, "datestone.json"),
  },
  archiveTarget("zip", (files) => [zipSync(files), zipSync(files, { level: 0 })]),
  archiveTarget("tar", (files) => [tarOf(files, ""), gzipSync(tarOf(files, ""))]),
  {
    // A changed header fails its checksum at once, so this one corrects that and reaches the fields behind it.
    name: "package-tar-header",
    seeds: async () => [tarOf({ a: "a" }), tarOf({ ["Tür/".repeat(40) + "a"]: "a" })],
    run(bytes) {
      const tar = withHeaderField(Buffer.concat([bytes, Buffer.alloc(512)]), 0, "");
      return tarFiles(memorySource(tar), "a.tar", unattendedJob());
    },
  },
];
