// Reads a model, or a scan file's first image, as the 3D view's engines do, in a process of its own. Prints a refusal.
import { openPoints } from "../electron/engine/formats/readers";
import { readModelGeometry } from "../electron/engine/ifc/read-model";
import { withSourceFile } from "../electron/engine/io/source-file";
import { toFailureData } from "../shared/io/failure";
import { unattendedJob } from "../shared/io/job";

function read(path: string): Promise<unknown> {
  const job = unattendedJob();
  return path.endsWith(".e57")
    ? withSourceFile(path, async (file) => (await openPoints(file, job)).image(0))
    : readModelGeometry(path, job);
}

read(process.argv[2]).catch((error: unknown) => console.log(toFailureData(error).message));
