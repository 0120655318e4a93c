import { randomUUID } from "node:crypto";
import path from "node:path";
import { expect, test } from "vitest";
import { requiredSettings, textAt, writeTree } from "../../../scripts/testing/packages";
import { writeProjectFolder } from "../../../scripts/testing/project-folder";
import { hasReference } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { emptyDeposit } from "../../../shared/deposit/deposit";
import { addFiles } from "../../../shared/deposit/files";
import { placeQuestion } from "../../../shared/describe/doubts";
import { fillFromFiles } from "../../../shared/describe/fill";
import { english } from "../../../shared/i18n/translator";
import { unattendedJob } from "../../../shared/io/job";
import { verdictOn } from "../../../shared/review/verdict";
import { gatherFiles } from "../deposit";
import { surroundingsFor } from "../describe";
import { withAllInspected } from "./inspect-deposit";
import { pack, type PackRequest } from "./pack";

test("pack warns of a doubtful position, and refuses it under a policy until it is accepted", async () => {
  const folder = writeTree(scratchFolder(), {
    "project/notes.txt": "Measured in May.\n",
    "city.json": JSON.stringify({ severities: { "description-position": "error" } }),
  });
  const set = [...requiredSettings, "asset.postalLocality=Nijmegen"];
  const run = async (name: string, options: Partial<PackRequest> = {}) => {
    const notices: string[] = [];
    const request = { out: path.join(folder, name), set, onNotice: (text: string) => notices.push(text), ...options };
    return { ...(await pack([path.join(folder, "project")], request)), notices: notices.join("\n") };
  };
  const doubt = /km from the nearest known place called Nijmegen/;
  expect(await run("lenient")).toMatchObject({ packed: true, notices: expect.stringMatching(doubt) });
  expect(textAt(folder, "lenient/data/report.html").split("<h2>The building</h2>")[0]).toMatch(doubt);

  const policy = path.join(folder, "city.json");
  expect(await run("refused", { policy })).toMatchObject({ packed: false, obstacles: [expect.stringMatching(doubt)] });
  expect(await run("accepted", { policy, acceptFaults: "It was moved" })).toMatchObject({ packed: true });
  expect(textAt(folder, "accepted/data/metadata/premis.xml")).toMatch(/It was moved.*Accepted finding: .*Nijmegen/s);
});

test.skipIf(!hasReference)("a real project of ../shared needs a person for at most 7 things", async () => {
  const gathered = await gatherFiles([writeProjectFolder(scratchFolder())], unattendedJob());
  const added = addFiles(emptyDeposit(randomUUID(), new Date().toISOString()), gathered).deposit;
  const deposit = fillFromFiles(await withAllInspected(added, unattendedJob()), randomUUID);
  const { needs } = verdictOn(deposit, await surroundingsFor(placeQuestion(deposit.asset)));
  const said = needs.map(({ title, details }) => [title, ...details].map(english).join(" "));
  expect(said.length).toBeLessThanOrEqual(7);
  expect(said[0]).toMatch(/Git LFS.*design\.pla/);
  expect(said).toContainEqual(expect.stringMatching(/position is doubtful.*Nijmegen/));
});
