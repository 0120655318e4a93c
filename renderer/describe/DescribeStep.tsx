import Box from "@mui/material/Box";
import Chip from "@mui/material/Chip";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import { useEffect, useState, type ReactElement } from "react";
import { descriptionProblems } from "../../shared/describe";
import { msg } from "../../shared/i18n";
import type { Target } from "../../shared/inspection";
import { findElement } from "../../shared/metadata";
import { ConceptLinks } from "../catalogue/ConceptLinks";
import { t, tn } from "../i18n";
import { currentDeposit } from "../stores/deposit";
import { useNavigation } from "../stores/navigation";
import { useObstacles } from "../workspace/obstacles";
import { Column } from "./Column";
import { RelationsPage } from "./RelationsPage";
import { SheetButtons } from "./SheetButtons";
import { ActivitiesPage } from "./activities/ActivitiesPage";
import { BuildingPage } from "./building/BuildingPage";
import { focusField } from "./fields/FieldFrame";
import { FilesPage } from "./files/FilesPage";

const pageLabels = {
  asset: msg("Building"),
  object: msg("Each file"),
  relations: msg("Relations"),
  activities: msg("Activities"),
  links: msg("Concept links"),
};

interface Opening {
  target: Target | null;
  page: keyof typeof pageLabels;
  /** Null opens the files' page with all of them selected. */
  fileId: string | null;
  /** Counts the times that the user was led here. */
  turn: number;
}

/** Being led to a field that several files lack opens them all, so that one entry mends it. */
function openingAt(target: Target | null, turn: number): Opening {
  const element = target && "field" in target ? findElement(target.field) : undefined;
  if (element?.scope !== "object") return { target, page: "asset", fileId: null, turn };
  const { fileId } = useNavigation.getState();
  const lacking =
    descriptionProblems(currentDeposit()).find(({ key, kind }) => key === element.key && kind === "missing")?.fileIds ??
    [];
  return { target, page: "object", fileId: lacking.length > 1 && lacking[0] === fileId ? null : fileId, turn };
}

export function DescribeStep(): ReactElement {
  const target = useNavigation((state) => state.target);
  const [opening, setOpening] = useState(() => openingAt(target, 0));
  if (opening.target !== target) setOpening(openingAt(target, opening.turn + 1));
  useEffect(() => {
    if (target && "field" in target) focusField(findElement(target.field)?.key ?? "");
  }, [target]);

  const obstacles = useObstacles();
  const { page, fileId, turn } = opening;
  const tab = ([value, label]: [string, string]): ReactElement => {
    // The tabs are wide enough for a count, so that none moves from under a click when it comes or goes.
    const count = obstacles.filter(({ field }) => field?.key.startsWith(`${value}.`)).length;
    const badge =
      count > 0 ? (
        <Chip
          component="span"
          color="warning"
          variant="outlined"
          label={count}
          title={tn(count, "{count} field to fill", "{count} fields to fill")}
        />
      ) : undefined;
    return (
      <Tab
        key={value}
        value={value}
        id={`describe-${value}`}
        label={t(label)}
        icon={badge}
        iconPosition="end"
        sx={{ minWidth: 132 }}
      />
    );
  };
  return (
    <Box sx={{ height: "100%", display: "flex", flexDirection: "column" }}>
      <Box
        sx={{
          display: "flex",
          alignItems: "center",
          gap: 1,
          px: 1,
          bgcolor: "background.paper",
          borderBottom: 1,
          borderColor: "divider",
        }}
      >
        <Tabs
          aria-label={t("Parts of the description")}
          value={page}
          onChange={(_, chosen) => setOpening({ ...opening, page: chosen })}
          sx={{ flex: 1 }}
        >
          {Object.entries(pageLabels).map(tab)}
        </Tabs>
        <SheetButtons />
      </Box>
      <Box role="tabpanel" aria-labelledby={`describe-${page}`} sx={{ flex: 1, minHeight: 0 }}>
        {page === "asset" && <BuildingPage />}
        {page === "object" && <FilesPage key={turn} obstacles={obstacles} fileId={fileId} />}
        {page === "relations" && <RelationsPage />}
        {page === "activities" && <ActivitiesPage />}
        {page === "links" && (
          <Column>
            <ConceptLinks />
          </Column>
        )}
      </Box>
    </Box>
  );
}
