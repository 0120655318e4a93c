import { describe, expect, it } from "vitest";
import { memorySource } from "../io/byte-source";
import { identify } from "./identify";
import { isStubFinding } from "./stubs";

const run = (name: string, content: string) => identify(memorySource(Buffer.from(content, "latin1")), name);
const lfs = `version https://git-lfs.github.com/spec/v1\noid sha256:${"ab".repeat(32)}\nsize 412345678\n`;
const key = `SHA256E-s2000000--${"ab".repeat(32)}.e57`;
const propertyList = "bplist00\xd3\x01NSURLFileSizeKey\\NSURLNameKey";

describe("a stub", () => {
  it.each([
    ["design.pla", lfs, "stub-git-lfs", "412\u00a0MB"],
    ["hall.e57", lfs, "stub-git-lfs", "Git LFS"],
    ["list.csv", `\xef\xbb\xbf${lfs.replaceAll("\n", "\r\n")}`, "stub-git-lfs", "412\u00a0MB"],
    ["model", lfs.slice(0, 60), "stub-git-lfs", "The real file is not here"],
    ["hall.e57", `/annex/objects/${key}\n`, "stub-git-annex", "2\u00a0MB"],
    ["hall.e57", `../../.git/annex/objects/Xk/9q/${key}/${key}`, "stub-git-annex", "2\u00a0MB"],
    ["scans/.hall.e57.icloud", propertyList, "stub-cloud-file", "hall.e57 is in iCloud"],
    ["C:\\scans\\.hall.e57.icloud", "", "stub-cloud-file", "hall.e57 is in iCloud"],
    ["hall.e57.icloud", propertyList, "stub-cloud-file", "hall.e57 is in iCloud"],
    ["hall.e57.nextcloud", " ", "stub-cloud-file", "hall.e57 is in Nextcloud"],
    ["hall.e57.owncloud", "", "stub-cloud-file", "hall.e57 is in ownCloud"],
    ["Minutes.gdoc", '{"doc_id":"1a","email":"a@example.org"}', "stub-online-document", "Google Drive"],
    ["Costs.GSHEET", '{"url": "https://docs.google.com/open?id=1a"}', "stub-online-document", "Google Drive"],
    ["Notes.paper", '{"url": "https://www.dropbox.com/a"}', "stub-online-document", "Dropbox"],
  ])("is named as such: %s (%#)", async (name, content, code, words) => {
    const { format, findings } = await run(name, content);
    expect(format).toMatchObject({ puid: /\.g/i.test(name) ? "fmt/1073" : null, family: "other" });
    expect(findings).toMatchObject([{ code, severity: "error", message: expect.stringContaining(words) }]);
  });

  it.each([
    ["about-lfs.txt", `A pointer looks like this:\n${lfs}`],
    ["paths.txt", `/annex/objects/${key}\n/annex/objects/${key}\n`],
    ["points.cloud", "1 2 3\n"],
    ["grid.gmap", "<grid/>"],
    ["draft.paper", "On the roofs of mills"],
  ])("is not seen in %s", async (name, content) => {
    expect((await run(name, content)).findings.filter(isStubFinding)).toEqual([]);
  });
});
