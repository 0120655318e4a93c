import type { DepositFile } from "../../../shared/deposit/deposit";
import type { Job } from "../../../shared/io/job";

/** PNG images by file id. */
export async function previewsOf(files: DepositFile[], _job: Job): Promise<Map<string, Uint8Array>> {
  return new Map(
    files.flatMap(({ id, savedView }) => (savedView ? [[id, Buffer.from(savedView, "base64")] as const] : [])),
  );
}
