import MapOutlined from "@mui/icons-material/MapOutlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Paper from "@mui/material/Paper";
import { useTheme } from "@mui/material/styles";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import { useEffect, useRef, type ReactElement } from "react";
import { drawSheet, planColours, sheetTitle, type Reason, type Sheet, type Survey } from "../../shared/survey";
import { currentTranslator, t, tm } from "../i18n";
import { notifyFailure } from "../stores/notices";
import { EmptyState } from "../ui/EmptyState";
import { painterOn } from "./canvas-painter";
import { savePlan } from "./save-plan";

interface Props {
  survey: Survey;
  sheet: number;
  onSheet(sheet: number): void;
  shown: Reason | null;
}

/** -1 if the plan has no mark for the reason. */
export function sheetShowing(plan: Sheet[], { stations, place }: Reason): number {
  return plan.findIndex(
    (sheet) =>
      sheet.places.some(({ number }) => number === place) ||
      sheet.stations.some(({ number }) => stations.includes(number)),
  );
}

export function PlanPanel({ survey, sheet, onSheet, shown }: Props): ReactElement {
  const { plan } = survey;
  return (
    <Paper
      variant="outlined"
      component="section"
      aria-label={t("Plan")}
      sx={{ display: "flex", flexDirection: "column", minWidth: 0, minHeight: 0, overflow: "hidden" }}
    >
      {plan.length === 0 ? (
        <EmptyState icon={<MapOutlined />} title={t("There are no points to draw a plan from")} />
      ) : (
        <>
          <Box sx={{ display: "flex", alignItems: "center", gap: 1, pr: 1, borderBottom: 1, borderColor: "divider" }}>
            <Tabs
              aria-label={t("Storeys")}
              variant="scrollable"
              value={sheet}
              onChange={(_event, chosen: number) => onSheet(chosen)}
              sx={{ flex: 1 }}
            >
              {plan.map((each, i) => (
                <Tab key={i} label={tm(sheetTitle(each))} />
              ))}
            </Tabs>
            <Button size="small" onClick={() => void savePlan(survey).catch(notifyFailure)}>
              {t("Save as a picture…")}
            </Button>
          </Box>
          <SheetCanvas sheet={plan[sheet]} shown={shown} />
        </>
      )}
    </Paper>
  );
}

function SheetCanvas({ sheet, shown }: { sheet: Sheet; shown: Reason | null }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colours = planColours[useTheme().palette.mode];
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    // It also reports the size that the canvas has at first.
    const observer = new ResizeObserver(() => {
      const frame = { top: 0, width: element.clientWidth, height: element.clientHeight };
      const painter = painterOn(element, frame, devicePixelRatio);
      drawSheet({ painter, colours, translator: currentTranslator(), singledOut: shown ?? undefined }, sheet, frame);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [sheet, shown, colours]);
  return (
    <Box role="tabpanel" aria-label={tm(sheetTitle(sheet))} sx={{ flex: 1, position: "relative" }}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={t("A plan of the walls, with the stations and the places that the reasons name.")}
        style={{ position: "absolute", width: "100%", height: "100%" }}
      />
    </Box>
  );
}
