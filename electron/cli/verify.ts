import { Option, type Command } from "commander";
import { profileLabels } from "../../shared/sip/layout";
import type { Verification } from "../../shared/sip/verify/verify";
import type { Run } from "./command";

export function register(program: Command, run: Run): void {
  program
    .command("verify")
    .description("check that a BagIt, E-ARK, Rosetta or Archivematica package is complete and unaltered")
    .argument("<package>", "a folder or a ZIP file")
    .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"))
    .action(
      run(async (terminal, path: string, { format }: { format: string }) => {
        const { verifyPackage } = await import("../engine/packaging/verify-package");
        const verification = await verifyPackage(path, terminal);
        terminal.print(format === "json" ? JSON.stringify(verification) : describe(verification));
        return verification.valid ? 0 : 1;
      }),
    );
}

function describe({ path, profile, valid, files, bytes, checkedFiles, findings }: Verification): string {
  const lines = findings.flatMap(({ severity, code, message, advice }, index) => {
    const repeated = findings[index + 1]?.code === code;
    return [`${severity}: ${message}`, ...(repeated ? [] : [`  ${advice}`])];
  });
  const kind = profile ? `${profileLabels[profile]} package` : "package";
  const counts = `${files} files, ${bytes} bytes; ${checkedFiles} files checked against their digests`;
  return [...lines, `${path} is ${valid ? "a valid" : "NOT a valid"} ${kind} (${counts}).`].join("\n");
}
