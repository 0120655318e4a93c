import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { needsHeadline, needsShown, type Need } from "../../shared/review";
import { t, tm } from "../i18n";
import { saveQuestions } from "../review/save-report";
import { notifyFailure } from "../stores/notices";
import { Panel } from "../ui/Panel";
import { SeverityIcon } from "../ui/SeverityIcon";
import { NeedControls } from "./NeedControls";
import { OnToExport } from "./OnToExport";

/** `isChecking` while the gazetteer may still add a doubt. */
export function NeedList({ needs, isChecking }: { needs: Need[]; isChecking: boolean }): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? needs : needs.slice(0, needsShown);
  const isBlocked = needs.some(({ blocks }) => blocks);
  const list = useRef<HTMLDivElement>(null);
  const wasUsed = useRef(false);

  // A need that is met takes the focus with it. That goes on to the next box to fill, and in the end to Export.
  useEffect(() => {
    if (!wasUsed.current || document.activeElement !== document.body) return;
    const stops = ["[data-blocks] input", "[data-blocks]", "li input", "[data-export]"];
    const next = stops.map((stop) => list.current?.querySelector<HTMLElement>(stop)).find(Boolean);
    next?.focus();
  }, [needs, isChecking]);

  const questions = needs.length > 0 && (
    <Button size="small" onClick={() => saveQuestions().catch(notifyFailure)} sx={{ my: -0.5 }}>
      {t("Questions for the depositor…")}
    </Button>
  );
  const title = isChecking && needs.length === 0 ? t("Checking the position") : tm(needsHeadline(needs));
  return (
    <div ref={list} onFocus={() => (wasUsed.current = true)}>
      <Panel title={title} actions={questions}>
        {needs.length > 0 && (
          <Box component="ul" aria-label={t("What needs a person")} sx={{ m: 0, p: 0 }}>
            {shown.map((need) => (
              <NeedItem key={need.key} need={need} />
            ))}
          </Box>
        )}
        {shown.length < needs.length && (
          <Button size="small" onClick={() => setShowsAll(true)}>
            {t("Show more ({count} left)", { count: needs.length - shown.length })}
          </Button>
        )}
        {!isBlocked && (isChecking ? <LinearProgress aria-label={t("Checking the position")} /> : <OnToExport />)}
      </Panel>
    </div>
  );
}

function NeedItem({ need }: { need: Need }): ReactElement {
  const { kind, title, details, blocks } = need;
  return (
    <Box
      component="li"
      tabIndex={-1}
      aria-label={tm(title)}
      data-blocks={blocks ? "" : undefined}
      sx={{ display: "flex", gap: 1, py: 1.25, borderTop: 1, borderColor: "divider" }}
    >
      <SeverityIcon severity={blocks && kind === "findings" ? "error" : "warning"} />
      <Box sx={{ flex: 1, minWidth: 0, display: "grid", gap: 0.25, overflowWrap: "anywhere" }}>
        <Typography variant="h3">{tm(title)}</Typography>
        {details.map((detail, at) => (
          <Typography key={at} variant="body2" color="textSecondary">
            {tm(detail)}
          </Typography>
        ))}
        <Box sx={{ display: "flex", alignItems: "flex-start", gap: 1, mt: 0.5 }}>
          <NeedControls need={need} />
        </Box>
      </Box>
    </Box>
  );
}
