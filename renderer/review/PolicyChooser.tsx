import type { ReactElement } from "react";
import { withPolicy, type Policy } from "../../shared/deposit";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { replaceDeposit } from "../stores/deposit";
import { notify, notifyFailure } from "../stores/notices";
import { Choose } from "../ui/Choose";

const shipped = { lenient: "Lenient", strict: "Strict archival", heritage: "Heritage scans" };
type Shipped = keyof typeof shipped;

async function load(choice: Shipped | "file"): Promise<Policy | null | undefined> {
  if (choice === "lenient") return null;
  if (choice !== "file") return callEngine("workspace", "loadPolicy", { name: choice });
  const filters = [{ name: t("Policy or IDS file"), extensions: ["json", "ids"] }];
  const [path] = await callShell("chooseOpen", { title: t("Choose the archive's policy"), kind: "file", filters });
  return path ? callEngine("workspace", "loadPolicy", { path }) : undefined;
}

async function choose(choice: Shipped | "file"): Promise<void> {
  const policy = await load(choice);
  if (policy === undefined) return;
  replaceDeposit((deposit) => withPolicy(deposit, policy));
  if (policy) notify("info", t("The policy “{name}” now applies.", { name: t(policy.name) }), policy.description);
}

export function PolicyChooser({ policy }: { policy: Policy | null }): ReactElement {
  const current = !policy
    ? "lenient"
    : ((Object.keys(shipped) as Shipped[]).find((id) => shipped[id] === policy.name) ?? "own");
  const options = {
    lenient: t("Lenient"),
    strict: t("Strict archival"),
    heritage: t("Heritage scans"),
    ...(current === "own" ? { own: policy?.name ?? "" } : {}),
    file: t("From a file…"),
  };
  return (
    <Choose<string>
      label={t("Archive's policy")}
      width={200}
      value={current}
      options={options}
      onChange={(choice) => choose(choice as Shipped | "file").catch(notifyFailure)}
    />
  );
}
