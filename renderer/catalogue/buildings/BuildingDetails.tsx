import Close from "@mui/icons-material/Close";
import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Paper from "@mui/material/Paper";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import { buildingAt, nameOf, type Building } from "../../../shared/catalogue";
import { callEngine } from "../../engine/client";
import { format, t } from "../../i18n";
import { FailureAlert } from "../../ui/FailureAlert";
import { ToolButton } from "../../ui/ToolButton";
import { showBuilding, useCatalogueLoad } from "../store";
import { BuildingState } from "./BuildingState";
import { Timeline } from "./Timeline";

export function BuildingDetails({ id }: { id: string }): ReactElement {
  const { value, failure } = useCatalogueLoad(
    (signal) => callEngine("catalogue", "cataloguedBuilding", { id }, { signal }),
    [id],
  );
  return (
    <Paper
      variant="outlined"
      component="section"
      aria-label={t("The chosen building")}
      sx={{ width: "clamp(340px, 33%, 560px)", display: "flex", flexDirection: "column", overflow: "hidden" }}
    >
      {failure && <FailureAlert failure={failure} />}
      {value && <Details building={value} />}
    </Paper>
  );
}

/** As a date field spells it, in the user's own time zone. */
function localDay(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function Details({ building }: { building: Building }): ReactElement {
  const [tab, setTab] = useState<"description" | "timeline">("description");
  const [at, setAt] = useState<{ day: string; time: Date } | null>(null);
  const shown = at ? buildingAt(building, at.time) : building;
  const showAt = (time: Date): void => {
    setAt({ day: localDay(time), time });
    setTab("description");
  };
  const chooseDay = (day: string): void => setAt(day ? { day, time: new Date(`${day}T23:59:59.999`) } : null);
  return (
    <>
      <Box sx={{ display: "flex", alignItems: "center", pl: 2, pr: 1, pt: 1 }}>
        <Typography variant="h2" noWrap sx={{ flex: 1 }}>
          {nameOf(tab === "description" && shown ? shown : building)}
        </Typography>
        <ToolButton label={t("Close")} icon={<Close fontSize="small" />} onClick={() => showBuilding(null)} />
      </Box>
      <Tabs
        value={tab}
        onChange={(_, next) => setTab(next)}
        aria-label={t("The chosen building")}
        sx={{ borderBottom: 1, borderColor: "divider" }}
      >
        <Tab value="description" label={t("Description")} />
        <Tab value="timeline" label={t("Timeline ({count})", { count: building.timeline.length })} />
      </Tabs>
      <Box
        sx={{
          flex: 1,
          overflowY: "auto",
          p: 2,
          display: "grid",
          gridTemplateColumns: "minmax(0, 1fr)",
          alignContent: "start",
          gap: 1.5,
        }}
      >
        {tab === "timeline" && <Timeline building={building} onShow={showAt} />}
        {tab === "description" && (
          <>
            <Box sx={{ display: "flex", gap: 1, alignItems: "center" }}>
              <TextField
                type="date"
                label={t("As it was on")}
                value={at?.day ?? ""}
                onChange={({ target }) => chooseDay(target.value)}
                slotProps={{ inputLabel: { shrink: true }, htmlInput: { max: "9999-12-31" } }}
              />
              {at && (
                <Button size="small" onClick={() => setAt(null)}>
                  {t("Show the latest")}
                </Button>
              )}
            </Box>
            {shown ? (
              <BuildingState building={shown} />
            ) : (
              <Alert severity="info">
                {t("Nothing had been deposited by then. The first package is of {date}.", {
                  date: format().date(building.timeline[0].entry.time),
                })}
              </Alert>
            )}
          </>
        )}
      </Box>
    </>
  );
}
