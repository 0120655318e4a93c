import type { exportCalls, Handlers } from "../../../shared/contract";
import { outgoingDeposit } from "../../../shared/deposit";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { crosswalks, writeCrosswalk } from "../../../shared/metadata";
import { boundGarbage, writeFileAtomically } from "../io";
import { checkPackage, enterStage, hasUnfinishedDraft, reopenPackage, SourcesChanged } from "../sip";
import { exportDeposit } from "./export-deposit";

boundGarbage();

export const handlers: Handlers<typeof exportCalls> = {
  exportPackage: ({ deposit, options, out }, context) =>
    exportDeposit(deposit, options, out, context).catch((error: unknown) => {
      if (error instanceof SourcesChanged) context.send({ changed: error.sources });
      throw error;
    }),
  hasUnfinished: async ({ out }) => hasUnfinishedDraft(out),
  async discardUnfinished({ out }) {
    await (await enterStage(out)).leave({ keepDraft: false });
    return null;
  },
  async saveCrosswalk({ deposit, id, path }) {
    const crosswalk = crosswalks.find((each) => each.id === id);
    if (!crosswalk) throw new Failure("invalid", phrase("There is no crosswalk called {id}.", { id }));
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
