import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type {
  LengthSpread,
  OverlapQuality,
  Quality,
  RegistrationQuality,
  SurfaceShares,
} from "../../shared/cloud/quality/quality";
import type { ScanSummary } from "../../shared/e57/summary";
import { format, t, tn } from "../i18n";
import { goTo } from "../stores/navigation";
import { Facts } from "../ui/Facts";
import { BarChart, HistogramChart } from "./charts";
import { scanName } from "./E57Facts";
import { Group } from "./Group";

interface Survey {
  fileId: string;
  scans: ScanSummary[];
}

export function QualityCharts({ quality, ...survey }: Survey & { quality: Quality }): ReactElement {
  const { spacing, noise, registration, overlap, surfaces, exteriorShare } = quality;
  const groups: [string, ReactElement | null][] = [
    [t("Point spacing"), spacing && <Spread spread={spacing} label={t("Point spacing")} />],
    [t("Noise"), noise && <Spread spread={noise} label={t("Noise")} />],
    [t("Registration error"), registration && <Registration registration={registration} scans={survey.scans} />],
    [t("Overlap"), overlap && <Overlap overlap={overlap} {...survey} />],
    [t("What the points lie on"), surfaces && <Surfaces surfaces={surfaces} />],
    [
      t("Scans taken out of doors"),
      exteriorShare === null ? null : (
        <BarChart
          full={1}
          bars={[{ label: t("Exterior"), value: exteriorShare, text: format().percent(exteriorShare) }]}
        />
      ),
    ],
  ];
  return (
    <>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ px: 1.5, pt: 1 }}>
        {t("All figures are estimates, from a sample of {count} points.", {
          count: format().number(quality.sampledPoints),
        })}
        {quality.scansMeasured < survey.scans.length &&
          ` ${t("{count} of the scans were measured closely.", { count: quality.scansMeasured })}`}
      </Typography>
      {groups.map(([title, content]) => (
        <Group key={title} title={title}>
          {content ?? (
            <Typography variant="body2" color="textSecondary">
              {t("These scans allow no estimate.")}
            </Typography>
          )}
        </Group>
      ))}
    </>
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

function Registration({
  registration,
  scans,
}: {
  registration: RegistrationQuality;
  scans: ScanSummary[];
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
          [t("Median"), length(registration.medianMetres)],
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

function Overlap({ overlap, scans, fileId }: Survey & { overlap: OverlapQuality }): ReactElement {
  const detached = overlap.detached.flatMap((group) => group.scans);
  return (
    <>
      <Typography variant="body2">
        {detached.length === 0
          ? t("All scans hang together.")
          : tn(detached.length, "{count} scan does not overlap the rest:", "{count} scans do not overlap the rest:")}
      </Typography>
      {detached.slice(0, 20).map((scan) => (
        <Button key={scan} size="small" onClick={() => goTo("inspect", { fileId, target: { scan } })}>
          {scanName(scans, scan)}
        </Button>
      ))}
    </>
  );
}

function Surfaces({ surfaces }: { surfaces: SurfaceShares }): ReactElement {
  const shares: [string, number][] = [
    [t("Floors"), surfaces.floorShare],
    [t("Walls"), surfaces.wallShare],
    [t("Ceilings"), surfaces.ceilingShare],
    [t("Clutter"), surfaces.clutterShare],
  ];
  return <BarChart full={1} bars={shares.map(([label, value]) => ({ label, value, text: format().percent(value) }))} />;
}
