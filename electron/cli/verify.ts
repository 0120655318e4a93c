import { Option, type Command } from "commander";
import { profileLabels, type PackageCheck, type Verification } from "../../shared/sip";
import type { Run } from "./command";

export function register(program: Command, run: Run): void {
  program
    .command("verify")
    .description(`check that a package is complete and unaltered: ${Object.values(profileLabels).join(", ")}`)
    .argument("<package>", "a folder, or a ZIP, tar or tar.gz file")
    .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"))
    .action(
      run(async (terminal, path: string, { format }: { format: string }) => {
        const { verifyPackage } = await import("../engine/sip/read-package");
        const verification = await verifyPackage(path, terminal);
        terminal.print(format === "json" ? JSON.stringify(verification) : describe(verification));
        return verification.valid ? 0 : 1;
      }),
    );
}

function describe(verification: Verification): string {
  const { findings, checked, notChecked } = verification;
  const lines = findings.flatMap(({ severity, code, message, advice }, index) => {
    const repeated = findings[index + 1]?.code === code;
    return [`${severity}: ${message}`, ...(repeated ? [] : [`  ${advice}`])];
  });
  return [...lines, ...list("Checked:", checked), ...list("Not checked:", notChecked), verdict(verification)].join(
    "\n",
  );
}

function list(heading: string, checks: PackageCheck[]): string[] {
  return checks.length === 0 ? [] : [heading, ...checks.map(({ message }) => `  ${message}`)];
}

function verdict({ path, profile, outcome, files, bytes, checkedFiles }: Verification): string {
  const kind = profile ? `${profileLabels[profile]} package` : "package";
  const counts = `${files} files, ${bytes} bytes; ${checkedFiles} files checked against their digests`;
  if (outcome === "cannot-tell")
    return `Cannot tell whether the ${kind} ${path} is complete and unaltered (${counts}).`;
  return `${path} is ${outcome === "valid" ? "a valid" : "NOT a valid"} ${kind} (${counts}).`;
}
