import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement } from "react";
import type { CheckedPackage } from "../../shared/contract";
import { viewOf } from "../../shared/formats";
import { pngDataUrl } from "../../shared/io";
import type { Verification } from "../../shared/sip";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { runJob } from "../stores/jobs";
import { goTo, type Step } from "../stores/navigation";
import { notify, notifyFailure } from "../stores/notices";
import { FailureAlert } from "../ui/FailureAlert";
import { Panel } from "../ui/Panel";
import { beginDeposit } from "../workspace/open";
import { checkSources } from "../workspace/sources";

async function reopen({ path, findings }: Verification, step: Step): Promise<void> {
  const faulty = findings.flatMap((finding) => (finding.code === "package-file-altered" ? finding.path : []));
  const { deposit, unpackedTo } = await runJob(t("Opening the package"), (controls) =>
    callEngine("export", "reopenPackage", { path, faulty }, controls),
  );
  if (!(await beginDeposit(deposit))) return;
  const shown = deposit.files.find(({ inspection }) => viewOf(inspection)) ?? deposit.files.at(0);
  goTo(step, { fileId: step === "inspect" ? shown?.id : null });
  if (unpackedTo) notify("info", t("The originals were unpacked to {path}.", { path: unpackedTo }));
  await checkSources();
}

export function ReopenPanel({
  checked: { verification, summary, unopenable },
}: {
  checked: CheckedPackage;
}): ReactElement {
  const [busy, setBusy] = useState(false);
  const preview = useMemo(() => summary?.preview && pngDataUrl(summary.preview), [summary]);
  const title = t("Open and amend");
  if (!summary) {
    const other = t(
      "Only a whole package that Datestone made can be opened as a deposit. Add this one's files to a new deposit instead.",
    );
    return (
      <Panel title={title} hint={unopenable ? undefined : other}>
        {unopenable && <FailureAlert failure={unopenable} />}
      </Panel>
    );
  }
  const open = (step: Step): void => {
    setBusy(true);
    void reopen(verification, step)
      .catch(notifyFailure)
      .finally(() => setBusy(false));
  };
  return (
    <Panel
      title={title}
      hint={t("This package stays as it is. What you export afterwards is a new version that points to it.")}
    >
      {preview && (
        <Box
          component="img"
          src={preview}
          alt={t("Preview")}
          sx={{ display: "block", height: 120, maxWidth: "100%", objectFit: "contain", borderRadius: 1, mb: 1.5 }}
        />
      )}
      {!verification.valid && (
        <Typography variant="body2" sx={{ mb: 1.5 }}>
          {t("Altered files will be inspected again, and missing ones will be shown as missing.")}
        </Typography>
      )}
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1 }}>
        <Button variant="contained" disabled={busy} onClick={() => open("inspect")}>
          {t("Open in Inspect")}
        </Button>
        <Button variant="outlined" disabled={busy} onClick={() => open("review")}>
          {t("Open in Review")}
        </Button>
        <Button variant="outlined" disabled={busy} onClick={() => open("files")}>
          {t("Amend as version {version}", { version: summary.version + 1 })}
        </Button>
      </Box>
    </Panel>
  );
}
