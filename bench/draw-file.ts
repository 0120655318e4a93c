// Reads a model, or a scan file's first image, as the 3D view's engines do, in a process of its own. Prints a refusal.
import { readImage } from "../electron/engine/cloud/e57-image";
import { withSourceFile } from "../electron/engine/io/source-file";
import { readModelGeometry } from "../electron/engine/model/read-model";
import { toFailureData } from "../shared/io/failure";
import { unattendedJob } from "../shared/io/job";

function read(path: string): Promise<unknown> {
  const job = unattendedJob();
  return path.endsWith(".e57") ? withSourceFile(path, (file) => readImage(file, 0, job)) : readModelGeometry(path, job);
}

read(process.argv[2]).catch((error: unknown) => console.log(toFailureData(error).message));
