import CompareArrows from "@mui/icons-material/CompareArrows";
import SwapHoriz from "@mui/icons-material/SwapHoriz";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import type { FormEvent, ReactElement } from "react";
import { t } from "../i18n";
import { EmptyState } from "../ui/EmptyState";
import { FailureAlert } from "../ui/FailureAlert";
import { Panel } from "../ui/Panel";
import { ToolButton } from "../ui/ToolButton";
import { ComparisonOutcome } from "./ComparisonOutcome";
import { FileChoice } from "./FileChoice";
import { PropertyTable } from "./PropertyTable";
import { RecordedComparisons } from "./RecordedComparisons";
import { changeChoices, runComparison, toleranceMetresOf, useCompare } from "./store";

export function CompareScreen(): ReactElement {
  const { comparison, failure, running } = useCompare();
  return (
    <Box sx={{ flex: 1, height: "100%", overflow: "auto" }}>
      <Box sx={{ display: "grid", gap: 2, maxWidth: 1180, mx: "auto", p: 2 }}>
        <Panel title={t("Compare two files")} hint={t("See what a converted scan or model has kept of its original.")}>
          <Choices />
        </Panel>
        {failure && <FailureAlert failure={failure} />}
        {comparison && <ComparisonOutcome comparison={comparison} />}
        {comparison && <PropertyTable comparison={comparison} />}
        {!comparison && !failure && (
          <Box sx={{ py: 6 }}>
            <EmptyState
              icon={<CompareArrows />}
              title={running ? t("Comparing") : t("Nothing compared yet")}
              text={t(
                "Choose two scans or two models. Points are matched by position and building elements by their GlobalId, so order, encoding and IFC release make no difference.",
              )}
            />
          </Box>
        )}
        <RecordedComparisons />
      </Box>
    </Box>
  );
}

function Choices(): ReactElement {
  const { original, derivative, tolerance, running } = useCompare();
  const isLength = toleranceMetresOf(tolerance) !== null;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void runComparison();
  };
  return (
    <Box
      component="form"
      onSubmit={submit}
      sx={{ display: "flex", flexWrap: "wrap", alignItems: "flex-start", gap: 1.5, pt: 0.5 }}
    >
      <Box sx={{ display: "flex", alignItems: "center", gap: 0.5, flex: "1 1 560px" }}>
        <FileChoice
          label={t("Original")}
          browseLabel={t("Choose the original")}
          path={original}
          disabled={running}
          onChange={(path) => changeChoices({ original: path })}
        />
        <ToolButton
          label={t("Swap the two files")}
          icon={<SwapHoriz />}
          disabled={running}
          onClick={() => changeChoices({ original: derivative, derivative: original })}
        />
        <FileChoice
          label={t("Converted file")}
          browseLabel={t("Choose the converted file")}
          path={derivative}
          disabled={running}
          onChange={(path) => changeChoices({ derivative: path })}
        />
      </Box>
      <TextField
        size="small"
        label={t("Tolerance in mm")}
        value={tolerance}
        disabled={running}
        error={!isLength}
        helperText={!isLength && t("Give a number, such as 0.5.")}
        onChange={(event) => changeChoices({ tolerance: event.target.value })}
        sx={{ width: 150 }}
      />
      <Button
        type="submit"
        variant="contained"
        disabled={running || !original || !derivative || !isLength}
        sx={{ height: 37 }}
      >
        {t("Compare files")}
      </Button>
    </Box>
  );
}
