import { product } from "../product";
import type { Algorithm } from "./digests";
import type { FixityOf, PackagePlan, PlannedDocument } from "./plan";

/** Lines of bag-info.txt. A label may repeat; one without a value is left out. */
type BagInfo = [label: string, value: string | null | undefined][];

/** Makes a BagIt 1.0 bag (RFC 8493) of a payload whose paths all begin with `data/`. */
export function bagPlan(payload: PackagePlan, created: string, info: BagInfo): PackagePlan {
  const used: Algorithm[] = ["sha256", ...payload.furtherAlgorithms];
  const payloadPaths = [...payload.copies, ...payload.documents].map(({ path }) => path).sort();
  const tagFiles: PlannedDocument[] = [
    { path: "bagit.txt", content: () => "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n" },
    { path: "bag-info.txt", content: (fixityOf) => bagInfo([...info, ...ownInfo(created, payloadPaths, fixityOf)]) },
    ...used.map((algorithm) => manifest("manifest", algorithm, payloadPaths)),
  ];
  const tagPaths = tagFiles.map(({ path }) => path);
  const tagManifests = used.map((algorithm) => manifest("tagmanifest", algorithm, tagPaths));
  return { ...payload, documents: [...payload.documents, ...tagFiles, ...tagManifests] };
}

function ownInfo(created: string, payloadPaths: string[], fixityOf: FixityOf): BagInfo {
  const bytes = payloadPaths.reduce((sum, path) => sum + fixityOf(path).bytes, 0);
  return [
    ["Bagging-Date", created.slice(0, 10)],
    ["Bag-Software-Agent", `${product.name} ${product.version}`],
    ["Payload-Oxum", `${bytes}.${payloadPaths.length}`],
  ];
}

/** A line break in a value becomes a continuation line, so that no value can pose as a label. */
function bagInfo(info: BagInfo): string {
  const folded = (value: string): string => value.trim().replace(/\s*[\n\v\f\r\u0085\u2028\u2029]\s*/g, "\n  ");
  return info.map(([label, value]) => (value?.trim() ? `${label}: ${folded(value)}\n` : "")).join("");
}

function manifest(kind: "manifest" | "tagmanifest", algorithm: Algorithm, paths: string[]): PlannedDocument {
  return {
    path: `${kind}-${algorithm}.txt`,
    *content(fixityOf) {
      for (const path of paths) {
        yield `${fixityOf(path).digests[algorithm]}  ${path.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
      }
    },
  };
}
