// Small files that stand in for a real one, which lies on a server. They look like it in a file manager.
import { phrase, quantity, type Message } from "../i18n";
import type { Finding } from "../inspection";
import { stubFindings } from "./findings";
import { headAsText, type Excerpt } from "./format";

export interface Stub {
  code: keyof typeof stubFindings;
  /** What the stub itself is. */
  name: string;
  puid?: string;
  wording: Message;
}

/** Whether a finding says that the file only stands in for the real one. */
export function isStubFinding({ code }: Pick<Finding, "code">): boolean {
  return Object.hasOwn(stubFindings, code);
}

/** Git LFS allows a pointer 1 KiB. The others are a few hundred bytes long. */
const largestStubBytes = 4096;

function pointer(code: Stub["code"], store: string, bytes: string | undefined): Stub {
  const wording = bytes
    ? phrase("The file is only a {store} pointer. The real file, of {size}, is not here.", {
        store,
        size: quantity("bytes", Number(bytes)),
      })
    : phrase("The file is only a {store} pointer. The real file is not here.", { store });
  return { code, name: `${store} pointer`, wording };
}

function placeholder(drive: string, name: string): Stub {
  const wording = phrase("{name} is in {drive} and not on this disk. This file only holds its place.", { name, drive });
  return { code: "stub-cloud-file", name: `${drive} placeholder`, wording };
}

function link(drive: string): Stub {
  const wording = phrase("The file is only a link to a document in {drive}, and holds none of its content.", { drive });
  return { code: "stub-online-document", name: `${drive} link`, wording };
}

/** These clients add an extension to the real name, and leave the file empty or with one space. */
const driveBySuffix = new Map(
  Object.entries({ nextcloud: "Nextcloud", owncloud: "ownCloud", cloud: "odrive", cloudf: "odrive" }),
);
const googleLinks = /^g(doc|sheet|slides|draw|form|map|site|table|script|jam|note|link|vid)$/;
const dropboxLinks = /^papert?$/;

export function stubOf({ head, fileName, extension, source }: Excerpt): Stub | null {
  if (source.size > largestStubBytes) return null;
  const text = headAsText(head);
  if (/^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\s/.test(text)) {
    return pointer("stub-git-lfs", "Git LFS", /^size (\d{1,15})\s*$/m.exec(text)?.[1]);
  }
  // An unlocked file, or a link that was checked out where there are no links.
  if (/^(\/|(\.\.[/\\])*\.git[/\\](\S+[/\\])?)annex[/\\]objects[/\\]\S*--\S+\s*$/.test(text)) {
    return pointer("stub-git-annex", "git-annex", /-s(\d{1,15})-/.exec(text)?.[1]);
  }

  const inCloud = /^\.(.+)\.icloud$/is.exec(fileName)?.[1];
  if (inCloud) return placeholder("iCloud", inCloud);
  const stem = fileName.slice(0, -extension.length - 1);
  // A copy may have lost the dot, or the whole name.
  if (head.startsWith("bplist") && head.includes("NSURLNameKey") && head.includes("NSURLFileSizeKey")) {
    return placeholder("iCloud", extension === "icloud" ? stem : fileName);
  }
  const drive = driveBySuffix.get(extension);
  if (drive && source.size <= 1) return placeholder(drive, stem);

  const isLink = /^\s*(\{|$)/.test(text);
  if (isLink && googleLinks.test(extension)) return { ...link("Google Drive"), puid: "fmt/1073" };
  return isLink && dropboxLinks.test(extension) ? link("Dropbox") : null;
}
