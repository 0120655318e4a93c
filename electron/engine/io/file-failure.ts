import { msg, phrase, verbatim, type Message } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";

interface Explanation {
  cause: Message;
  advice: string;
}

const gone: Explanation = {
  cause: phrase("it does not exist"),
  advice: msg("Check the name, and that its drive is connected."),
};
const forbidden: Explanation = {
  cause: phrase("permission is denied"),
  advice: msg("Check its permissions, or choose another place."),
};
const lostDrive: Explanation = {
  cause: phrase("the drive does not answer"),
  advice: msg("Connect the drive and try again."),
};

const explanations: Record<string, Explanation> = {
  ENOENT: gone,
  ENOTDIR: gone,
  EACCES: forbidden,
  EPERM: forbidden,
  EIO: lostDrive,
  ENODEV: lostDrive,
  ENXIO: lostDrive,
  ESTALE: lostDrive,
  EISDIR: { cause: phrase("it is a folder"), advice: msg("Choose a file.") },
  EEXIST: { cause: phrase("it exists already"), advice: msg("Choose another name.") },
  ENOSPC: {
    cause: phrase("the drive is full"),
    advice: msg("Free some space or choose another drive, and try again."),
  },
  EDQUOT: {
    cause: phrase("the disk quota is used up"),
    advice: msg("Free some space or choose another drive, and try again."),
  },
  EFBIG: { cause: phrase("it is too large for this drive's file system"), advice: msg("Choose another drive.") },
  EROFS: { cause: phrase("the drive is read-only"), advice: msg("Choose another drive.") },
  EBUSY: { cause: phrase("another program is using it"), advice: msg("Close that program and try again.") },
  ENAMETOOLONG: {
    cause: phrase("its path is too long"),
    advice: msg("Use shorter names, or a place nearer the top of the drive."),
  },
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Puts an error of the file system into words. Any other error comes back as it is. */
export function fileFailure(error: unknown, action: "read" | "write", path: string): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const unknown = { cause: verbatim(error.message), advice: msg("Check the file and its drive.") };
  const { cause, advice } = explanations[errorCode(error) ?? ""] ?? unknown;
  return action === "read"
    ? new Failure("unreadable", phrase("Cannot read {path}: {cause}.", { path, cause }), advice)
    : new Failure("unwritable", phrase("Cannot write {path}: {cause}.", { path, cause }), advice);
}
