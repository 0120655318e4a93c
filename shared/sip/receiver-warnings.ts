import type { Deposit } from "../deposit/deposit";
import { msg, type Message } from "../i18n/message";
import type { ProfileName } from "./layout";

/** What is within a profile's rules, and yet known to trouble the tool that will receive it. */
export function receiverWarnings({ files }: Deposit, profile: ProfileName, packageName: string): Message[] {
  if (profile !== "eark") return [];
  const empty = files.filter(({ bytes }) => bytes === 0);
  const warnings: (Message | false)[] = [
    /[()[\]{}+*?^$|\\%]/.test(packageName) && {
      text: msg("RODA's validator misreads a package whose name has brackets or signs such as + and %."),
    },
    empty.length > 0 && {
      text: msg("Some versions of RODA's validator refuse an empty file such as {file}, unless the package is a ZIP."),
      values: { file: empty[0].path },
    },
  ];
  return warnings.flatMap((warning) => warning || []);
}
