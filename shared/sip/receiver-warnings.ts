import type { Deposit } from "../deposit";
import { phrase, type Message } from "../i18n";
import { packedCrosswalks } from "../metadata";
import type { ProfileName } from "./layout";

/**
 * What is within a profile's rules, and yet known to trouble or mislead whoever will receive it. `container` is the
 * form that the package was written in, such as `folder` or `zip`.
 */
export function receiverWarnings(
  deposit: Deposit,
  profile: ProfileName,
  packageName: string,
  container: string,
): Message[] {
  return [
    ...(profile === "eark" ? rodaWarnings(deposit, packageName, container) : []),
    ...packedCrosswalks(deposit).flatMap((crosswalk) => crosswalk.warnings?.(deposit) ?? []),
  ];
}

function rodaWarnings({ files }: Deposit, packageName: string, container: string): Message[] {
  const empty = container === "zip" ? undefined : files.find(({ bytes }) => bytes === 0);
  const warnings = [
    container !== "zip" &&
      phrase("RODA expects an E-ARK package as a ZIP. If your archive runs RODA, export it as one."),
    /[()[\]{}+*?^$|\\%]/.test(packageName) &&
      phrase("RODA's validator misreads a package whose name has brackets or signs such as + and %."),
    packageName.includes(" ") &&
      phrase("RODA reads each word of the name “{name}” as an identifier of its own. Choose a name without spaces.", {
        name: packageName,
      }),
    empty &&
      phrase("Some versions of RODA's validator refuse an empty file such as {file}, unless the package is a ZIP.", {
        file: empty.path,
      }),
  ];
  return warnings.flatMap((warning) => warning || []);
}
