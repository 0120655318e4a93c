import Refresh from "@mui/icons-material/Refresh";
import Alert, { type AlertColor } from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import type { CheckedPackage } from "../../shared/contract";
import {
  containerLabels,
  isError,
  packageFindings,
  profileLabels,
  type PackageCheck,
  type PackageFinding,
  type Verification,
} from "../../shared/sip";
import { callEngine } from "../engine/client";
import { useLoad } from "../engine/use-load";
import { format, t, tm, tn } from "../i18n";
import { runJob, useJobs } from "../stores/jobs";
import { Facts } from "../ui/Facts";
import { FailureAlert } from "../ui/FailureAlert";
import { JobProgress } from "../ui/JobProgress";
import { Panel } from "../ui/Panel";
import { SeverityIcon } from "../ui/SeverityIcon";
import { LongList } from "./LongList";
import { ReopenPanel } from "./ReopenPanel";

/** It ends with Cancel, and also when the user leaves the screen. */
function check(path: string, leaving: AbortSignal): Promise<CheckedPackage> {
  return runJob(t("Checking the package"), ({ signal, onProgress }) => {
    const either = new AbortController();
    for (const each of [signal, leaving]) each.addEventListener("abort", () => either.abort());
    return callEngine("export", "checkPackage", { path }, { signal: either.signal, onProgress });
  });
}

/** Open package: verifies a folder or an archive of any maker, and reopens one of ours. */
export function PackageScreen({ path }: { path: string }): ReactElement {
  const [round, setRound] = useState(0);
  const { value, failure, loading } = useLoad((signal) => check(path, signal), [path, round]);
  const job = useJobs(({ jobs }) => jobs.find(({ label }) => label === t("Checking the package")));
  return (
    <Box sx={{ height: "100%", flex: 1, overflowY: "auto" }}>
      <Box sx={{ maxWidth: 1080, mx: "auto", p: 3, display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 2 }}>
        <Box sx={{ display: "flex", alignItems: "center", gap: 2 }}>
          <Box sx={{ flex: 1, minWidth: 0, overflowWrap: "anywhere" }}>
            <Typography variant="h1">
              {value?.summary?.building ?? path.split(/[\\/]/).filter(Boolean).at(-1)}
            </Typography>
            <Typography variant="body2" color="textSecondary">
              {path}
            </Typography>
          </Box>
          <Button variant="outlined" startIcon={<Refresh />} disabled={loading} onClick={() => setRound(round + 1)}>
            {t("Check again")}
          </Button>
        </Box>
        {loading && <Panel title={t("Reading every file")}>{job && <JobProgress job={job} />}</Panel>}
        {failure?.kind === "cancelled" && (
          <Alert severity="info">{t("The check was cancelled, so nothing is known of this package.")}</Alert>
        )}
        {failure && failure.kind !== "cancelled" && <FailureAlert failure={failure} />}
        {value && <Result checked={value} />}
      </Box>
    </Box>
  );
}

function Result({ checked }: { checked: CheckedPackage }): ReactElement {
  const { verification, summary } = checked;
  const { profile, container, files, bytes, findings } = verification;
  return (
    <>
      <VerdictAlert verification={verification} />
      {[...new Set(findings.map(({ code }) => code))].map((code) => (
        <FindingGroup key={code} findings={findings.filter((finding) => finding.code === code)} />
      ))}
      <Box sx={{ display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: 2 }}>
        <Panel title={t("Package")}>
          <Facts
            facts={[
              [t("Kind"), profile && profileLabels[profile]],
              [t("Saved as"), t(containerLabels[container])],
              [t("Files"), profile && format().number(files)],
              [t("Originals"), summary && format().number(summary.originals)],
              [t("Size"), profile && format().bytes(bytes)],
              [t("Made"), summary && format().dateTime(summary.created)],
              [t("Handed in by"), summary?.submitter],
              [t("Version"), summary?.version],
              [t("Identifier"), summary?.id],
              [t("Earlier version"), summary?.previousId],
            ]}
          />
        </Panel>
        <ReopenPanel checked={checked} />
        <Checks title={t("What was checked")} checks={verification.checked} />
        <Checks title={t("What was not checked")} checks={verification.notChecked} />
      </Box>
    </>
  );
}

function VerdictAlert({ verification: { outcome, findings } }: { verification: Verification }): ReactElement {
  if (outcome === "not-valid") {
    const errors = findings.filter(isError).length;
    return (
      <Verdict severity="error" title={tn(errors, "The package has {count} fault", "The package has {count} faults")} />
    );
  }
  if (outcome === "cannot-tell") {
    return <Verdict severity="warning" title={t("Datestone cannot tell whether the package is valid")} />;
  }
  return findings.some(({ severity }) => severity === "warning") ? (
    <Verdict severity="warning" title={t("The package is valid, with warnings")} />
  ) : (
    <Verdict severity="success" title={t("The package is complete and unaltered")} />
  );
}

function Verdict({ severity, title }: { severity: AlertColor; title: string }): ReactElement {
  return (
    <Alert severity={severity}>
      <AlertTitle sx={{ mb: 0 }}>{title}</AlertTitle>
    </Alert>
  );
}

function Checks({ title, checks }: { title: string; checks: PackageCheck[] }): ReactElement {
  return (
    <Panel title={title}>
      <Box component="ul" sx={{ m: 0, pl: 2.5, display: "grid", gap: 0.5 }}>
        {checks.length === 0 && (
          <Typography component="li" variant="body2">
            {t("Nothing.")}
          </Typography>
        )}
        {checks.map(({ message, wording }) => (
          <Typography key={message} component="li" variant="body2">
            {tm(wording)}
          </Typography>
        ))}
      </Box>
    </Panel>
  );
}

function FindingGroup({ findings }: { findings: PackageFinding[] }): ReactElement {
  const { title, advice } = packageFindings[findings[0].code];
  return (
    <Panel
      title={findings.length > 1 ? `${t(title)} (${format().number(findings.length)})` : t(title)}
      hint={t(advice)}
    >
      <LongList label={t(title)} items={findings} step={20}>
        {(finding) => (
          <>
            <SeverityIcon severity={finding.severity} />
            <Typography variant="body2">{tm(finding.wording)}</Typography>
          </>
        )}
      </LongList>
    </Panel>
  );
}
