import { z } from "zod";
import { depositSchema, sourcesOf, type Deposit } from "../deposit";
import type { FailureData } from "../io";
import { furtherAlgorithms, profileNames, type ExportedPackage, type Verification } from "../sip";
import { call } from "./call";

/** What a package of ours says of itself. */
export interface PackageSummary {
  id: string;
  version: number;
  created: string;
  building: string | null;
  submitter: string | null;
  originals: number;
  previousId: string | null;
  preview: Uint8Array | null;
}

export interface CheckedPackage {
  verification: Verification;
  /** Null for a package of another maker, or if `unopenable` says why it cannot be read. */
  summary: PackageSummary | null;
  unopenable: FailureData | null;
}

export interface ReopenedPackage {
  deposit: Deposit;
  /** Where the originals of a ZIP or a tar now lie. */
  unpackedTo: string | null;
}

const path = z.string();

export const exportCalls = {
  /** Its update names the sources that are no longer what was inspected, just before it fails for that reason. */
  exportPackage: call<ExportedPackage, { changed: string[] }>()(
    z.object({
      deposit: depositSchema,
      options: z.object({
        profile: z.enum(profileNames),
        furtherDigests: z.array(z.enum(furtherAlgorithms)),
        safeNames: z.boolean(),
        previews: z.boolean().optional(),
      }),
      out: path,
    }),
    ({ deposit, out }) => [out, ...sourcesOf(deposit)],
  ),
  /** Whether an interrupted export to `out` has left files to go on from. */
  hasUnfinished: call<boolean>()(z.object({ out: path }), ({ out }) => [out]),
  discardUnfinished: call<null>()(z.object({ out: path }), ({ out }) => [out]),
  saveCrosswalk: call<null>()(z.object({ deposit: depositSchema, id: z.string(), path }), (request) => [request.path]),
  checkPackage: call<CheckedPackage>()(z.object({ path }), (request) => [request.path]),
  /** `faulty` holds the paths that the check found fault with; those files are inspected anew. */
  reopenPackage: call<ReopenedPackage>()(z.object({ path, faulty: z.array(path) }), (request) => [request.path]),
};
