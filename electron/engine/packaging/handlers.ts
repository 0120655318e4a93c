import { existsSync } from "node:fs";
import type { Handlers } from "../../../shared/contract/call";
import type { packagingCalls } from "../../../shared/contract/packaging";
import { outgoingDeposit } from "../../../shared/deposit/outgoing";
import { Failure } from "../../../shared/io/failure";
import { crosswalks } from "../../../shared/metadata/crosswalks/crosswalks";
import { writeCrosswalk } from "../../../shared/metadata/crosswalks/write-crosswalk";
import { boundGarbage } from "../bound-garbage";
import { writeFileAtomically } from "../io/atomic-write";
import { checkPackage } from "./check-package";
import { exportDeposit } from "./export-deposit";
import { reopenPackage } from "./reopen-package";
import { SourcesChanged } from "./write/sources";
import { draftPath, enterStage } from "./write/stage";

boundGarbage();

export const handlers: Handlers<typeof packagingCalls> = {
  exportPackage: ({ deposit, options, out }, context) =>
    exportDeposit(deposit, options, out, context).catch((error: unknown) => {
      if (error instanceof SourcesChanged) context.send({ changed: error.sources });
      throw error;
    }),
  hasUnfinished: async ({ out }) => existsSync(draftPath(out)),
  async discardUnfinished({ out }) {
    await (await enterStage(out)).leave({ keepDraft: false });
    return null;
  },
  async saveCrosswalk({ deposit, id, path }) {
    const crosswalk = crosswalks.find((each) => each.id === id);
    if (!crosswalk) throw new Failure("invalid", `There is no crosswalk called ${id}.`);
    await writeFileAtomically(path, writeCrosswalk(crosswalk, outgoingDeposit(deposit)));
    return null;
  },
  checkPackage: ({ path }, job) => checkPackage(path, job),
  async reopenPackage({ path, faulty }, context) {
    const reopened = await reopenPackage(path, new Set(faulty), context);
    if (reopened.unpackedTo) await context.grant([reopened.unpackedTo]);
    return reopened;
  },
};
