import Alert from "@mui/material/Alert";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import {
  scanReasons,
  scansToLookAt,
  whyWithheld,
  type CloudView,
  type Figure,
  type LengthSpread,
  type OverlapQuality,
  type Quality,
  type RegistrationQuality,
  type SurfaceShares,
} from "../../shared/cloud";
import { plural, type Message } from "../../shared/i18n";
import { format, scanName, t, tm, tn } from "../i18n";
import { goTo } from "../stores/navigation";
import { Facts } from "../ui/Facts";
import { Group } from "./Group";
import { BarChart, HistogramChart } from "./charts";

interface Survey {
  fileId: string;
  scans: CloudView["scans"];
}

const scansListed = 20;

export function QualityCharts({ quality, ...survey }: Survey & { quality: Quality }): ReactElement {
  const { spacing, noise, overlap, surfaces, exteriorShare } = quality;
  const withheld = (figure: Figure): ReactElement => <Reason message={whyWithheld(quality, figure)} />;
  return (
    <>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ px: 1.5, pt: 1 }}>
        {t("All figures are estimates, from a sample of {count} points.", {
          count: format().number(quality.sampledPoints),
        })}
        {quality.scansMeasured < survey.scans.length &&
          ` ${t("{count} of the scans were measured closely.", { count: quality.scansMeasured })}`}
      </Typography>
      <Group title={t("Registration")}>
        <Registration quality={quality} {...survey} />
      </Group>
      {overlap && overlap.groups > 1 && !quality.registered && (
        <Group title={t("Overlap")}>
          <Detached overlap={overlap} {...survey} />
        </Group>
      )}
      <Group title={t("Point spacing")}>
        {spacing ? <Spread spread={spacing} label={t("Point spacing")} /> : withheld("spacing")}
      </Group>
      <Group title={t("Noise")}>{noise ? <Spread spread={noise} label={t("Noise")} /> : withheld("noise")}</Group>
      <Group title={t("What the points lie on")}>
        {surfaces ? <Surfaces surfaces={surfaces} /> : withheld("surfaces")}
      </Group>
      <Group title={t("Scans taken out of doors")}>
        {exteriorShare === null ? withheld("exteriorShare") : <Shares shares={[[t("Exterior"), exteriorShare]]} />}
      </Group>
    </>
  );
}

function Reason({ message }: { message: Message }): ReactElement {
  return (
    <Typography variant="body2" color="textSecondary">
      {tm(message)}
    </Typography>
  );
}

function Spread({ spread, label }: { spread: LengthSpread; label: string }): ReactElement {
  const { length } = format();
  return (
    <>
      <Facts
        facts={[
          [t("Median"), length(spread.medianMetres)],
          [t("Middle 80 %"), `${length(spread.p10Metres)} – ${length(spread.p90Metres)}`],
        ]}
      />
      <HistogramChart histogram={spread.histogram} mark={spread.medianMetres} label={label} />
    </>
  );
}

function Registration({ quality, ...survey }: Survey & { quality: Quality }): ReactElement {
  const { registered, registration } = quality;
  const reason = <Reason message={whyWithheld(quality, "registration")} />;
  if (!registered || (registered.verdict === "yes" && !registration)) return reason;
  const { severity, text } = {
    yes: { severity: "success" as const, text: t("All scans hang together.") },
    no: { severity: "warning" as const, text: t("Not all scans are registered.") },
    "cannot-tell": { severity: "info" as const, text: t("Cannot tell whether the scans are registered.") },
  }[registered.verdict];
  const concerned = scansToLookAt(registered);
  return (
    <>
      <Alert severity={severity} role="status" sx={{ mb: 1 }}>
        {text}
      </Alert>
      {registration ? <Errors registration={registration} scans={survey.scans} /> : reason}
      {concerned.slice(0, scansListed).map(({ scan, verdict, reason }) => (
        <div key={scan}>
          <ScanButton scan={scan} {...survey} />
          <Typography variant="caption">{verdict === "no" ? t("Not registered") : t("Cannot tell")}</Typography>
          <Reason message={scanReasons[reason]} />
        </div>
      ))}
      {concerned.length > scansListed && (
        <Reason message={plural(concerned.length - scansListed, "And {count} more scan.", "And {count} more scans.")} />
      )}
    </>
  );
}

function Errors({
  registration,
  scans,
}: {
  registration: RegistrationQuality;
  scans: CloudView["scans"];
}): ReactElement {
  const { length } = format();
  const bars = registration.worstPairs.map(({ scans: pair, errorMetres }) => ({
    label: pair.map((scan) => scanName(scans, scan)).join(" / "),
    value: errorMetres,
    text: length(errorMetres),
  }));
  return (
    <>
      <Facts
        facts={[
          [t("Median error"), length(registration.medianMetres)],
          [t("Pairs compared"), registration.pairsCompared],
        ]}
      />
      <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 1, mb: 0.5 }}>
        {t("The pairs that fit worst")}
      </Typography>
      <BarChart bars={bars} />
    </>
  );
}

/** For an inspection that an earlier release stored, which has no verdicts to name these scans. */
function Detached({ overlap, ...survey }: Survey & { overlap: OverlapQuality }): ReactElement {
  const detached = overlap.detached.flatMap((group) => group.scans);
  return (
    <>
      <Typography variant="body2">
        {tn(detached.length, "{count} scan does not overlap the rest:", "{count} scans do not overlap the rest:")}
      </Typography>
      {detached.slice(0, scansListed).map((scan) => (
        <ScanButton key={scan} scan={scan} {...survey} />
      ))}
    </>
  );
}

function ScanButton({ scan, scans, fileId }: Survey & { scan: number }): ReactElement {
  return (
    <Button size="small" onClick={() => goTo("inspect", { fileId, target: { scan } })}>
      {scanName(scans, scan)}
    </Button>
  );
}

function Surfaces({ surfaces }: { surfaces: SurfaceShares }): ReactElement {
  const shares: [string, number][] = [
    [t("Floors"), surfaces.floorShare],
    [t("Walls"), surfaces.wallShare],
    [t("Ceilings"), surfaces.ceilingShare],
    [t("Clutter"), surfaces.clutterShare],
  ];
  return <Shares shares={shares} />;
}

function Shares({ shares }: { shares: [label: string, share: number][] }): ReactElement {
  const bars = shares.map(([label, value]) => ({ label, value, text: format().percent(value) }));
  return <BarChart full={1} bars={bars} />;
}
