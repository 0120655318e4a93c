import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { wordingOf } from "../../shared/i18n";
import { layerLabels, placesOf, type Finding, type Target } from "../../shared/inspection";
import { titleOf } from "../../shared/review";
import { t, tm, tn } from "../i18n";
import { goTo } from "../stores/navigation";
import { SeverityIcon } from "../ui/SeverityIcon";

function targetLabel(target: Target): string {
  if ("scan" in target) return t("Show scan {number}", { number: target.scan + 1 });
  if ("image" in target) return t("Show image {number}", { number: target.image + 1 });
  return "element" in target ? t("Show #{number}", { number: target.element }) : t("Go to the field");
}

/** A finding in full: what it is, where, and what to do. */
export function FindingDetails({ fileId, finding }: { fileId: string; finding: Finding }): ReactElement {
  const { severity, layer, code, advice, count } = finding;
  return (
    <Box sx={{ display: "flex", gap: 1 }}>
      <SeverityIcon severity={severity} />
      <Box sx={{ minWidth: 0, display: "grid", gap: 0.5, overflowWrap: "anywhere" }}>
        <Typography variant="subtitle2" component="h3" sx={{ lineHeight: 1.4 }}>
          {tm(titleOf(finding))}
        </Typography>
        <Typography variant="body2">{tm(wordingOf(finding))}</Typography>
        <FindingPlaces finding={finding} />
        <Typography variant="body2" color="textSecondary">
          {t(advice)}
        </Typography>
        <Typography variant="caption" color="textSecondary">
          {t(layerLabels[layer])} · {code} · {tn(count, "once", "{count} times")}
        </Typography>
        <FindingTargets fileId={fileId} finding={finding} />
      </Box>
    </Box>
  );
}

export function FindingPlaces({ finding }: { finding: Finding }): ReactElement | null {
  if (finding.where.length === 0) return null;
  return (
    <Typography variant="caption" component="ul" color="textSecondary" sx={{ pl: 2 }}>
      {placesOf(finding).map((place, i) => (
        <li key={i}>{tm(place)}</li>
      ))}
    </Typography>
  );
}

/** Buttons that lead to a finding's scans, images, elements and fields. */
export function FindingTargets({ fileId, finding }: { fileId: string | null; finding: Finding }): ReactElement | null {
  const targets = new Map(finding.targets?.map((target) => [targetLabel(target), target]));
  if (targets.size === 0) return null;
  return (
    <Box sx={{ display: "flex", flexWrap: "wrap", ml: -0.6 }}>
      {[...targets].map(([label, target]) => (
        <Button
          key={label}
          size="small"
          onClick={() => goTo("field" in target ? "describe" : "inspect", { fileId, target })}
        >
          {label}
        </Button>
      ))}
    </Box>
  );
}
