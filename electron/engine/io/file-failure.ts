import { Failure } from "../../../shared/io/failure";

const gone: [string, string] = ["it does not exist", "Check the name, and that its drive is connected."];
const forbidden: [string, string] = ["permission is denied", "Check its permissions, or choose another place."];
const lostDrive: [string, string] = ["the drive does not answer", "Connect the drive and try again."];

const causes: Record<string, [cause: string, advice: string]> = {
  ENOENT: gone,
  ENOTDIR: gone,
  EACCES: forbidden,
  EPERM: forbidden,
  EIO: lostDrive,
  ENODEV: lostDrive,
  ENXIO: lostDrive,
  ESTALE: lostDrive,
  EISDIR: ["it is a folder", "Choose a file."],
  EEXIST: ["it exists already", "Choose another name."],
  ENOSPC: ["the drive is full", "Free some space or choose another drive, and try again."],
  EDQUOT: ["the disk quota is used up", "Free some space or choose another drive, and try again."],
  EFBIG: ["it is too large for this drive's file system", "Choose another drive."],
  EROFS: ["the drive is read-only", "Choose another drive."],
  EBUSY: ["another program is using it", "Close that program and try again."],
  ENAMETOOLONG: ["its path is too long", "Use shorter names, or a place nearer the top of the drive."],
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Puts an error of the file system into words. Any other error comes back as it is. */
export function fileFailure(error: unknown, action: "read" | "write", path: string): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const [cause, advice] = causes[errorCode(error) ?? ""] ?? [error.message, "Check the file and its drive."];
  return new Failure(action === "read" ? "unreadable" : "unwritable", `Cannot ${action} ${path}: ${cause}.`, advice);
}
