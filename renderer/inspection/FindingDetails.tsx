import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { findingKinds } from "../../shared/formats";
import { wordingOf } from "../../shared/i18n";
import { layerLabels, placesOf, type Finding, type Target } from "../../shared/inspection";
import { t, tm, tn } from "../i18n";
import { goTo } from "../stores/navigation";
import { SeverityIcon } from "../ui/SeverityIcon";

export function findingTitle(finding: Finding): string {
  const { code } = finding;
  return Object.hasOwn(findingKinds, code) ? t(findingKinds[code].title) : tm(wordingOf(finding));
}

function targetLabel(target: Target): string {
  if ("scan" in target) return t("Show scan {number}", { number: target.scan + 1 });
  if ("image" in target) return t("Show image {number}", { number: target.image + 1 });
  return "element" in target ? t("Show #{number}", { number: target.element }) : t("Go to the field");
}

/** A finding in full: what it is, where, and what to do. */
export function FindingDetails({ fileId, finding }: { fileId: string; finding: Finding }): ReactElement {
  const { severity, layer, code, where, advice, count } = finding;
  const targets = new Map(finding.targets?.map((target) => [targetLabel(target), target]));
  return (
    <Box sx={{ display: "flex", gap: 1 }}>
      <SeverityIcon severity={severity} />
      <Box sx={{ minWidth: 0, display: "grid", gap: 0.5, overflowWrap: "anywhere" }}>
        <Typography variant="subtitle2" component="h3" sx={{ lineHeight: 1.4 }}>
          {findingTitle(finding)}
        </Typography>
        <Typography variant="body2">{tm(wordingOf(finding))}</Typography>
        {where.length > 0 && (
          <Typography variant="caption" component="ul" color="textSecondary" sx={{ pl: 2 }}>
            {placesOf(finding).map((place, i) => (
              <li key={i}>{tm(place)}</li>
            ))}
          </Typography>
        )}
        <Typography variant="body2" color="textSecondary">
          {t(advice)}
        </Typography>
        <Typography variant="caption" color="textSecondary">
          {t(layerLabels[layer])} · {code} · {tn(count, "once", "{count} times")}
        </Typography>
        {targets.size > 0 && (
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
        )}
      </Box>
    </Box>
  );
}
