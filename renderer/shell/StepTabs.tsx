import Box from "@mui/material/Box";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import type { ReactElement } from "react";
import { t } from "../i18n";
import { goTo, steps, useNavigation, type Step } from "../stores/navigation";

export function StepTabs(): ReactElement {
  const current = useNavigation(({ screen, step }) => screen.name === "deposit" && step);
  const labels = {
    overview: t("Overview"),
    files: t("Files"),
    inspect: t("Inspect"),
    describe: t("Describe"),
    review: t("Review"),
    export: t("Export"),
  };
  return (
    <Tabs
      aria-label={t("Steps")}
      value={current}
      onChange={(_event, step: Step) => goTo(step)}
      sx={{ alignSelf: "end" }}
    >
      {steps.map((step, i) => (
        <Tab
          key={step}
          value={step}
          label={labels[step]}
          icon={i > 0 ? <StepNumber number={i} current={step === current} /> : undefined}
          iconPosition="start"
          sx={{ minHeight: 51, fontSize: 14, px: 1.5, gap: 1 }}
        />
      ))}
    </Tabs>
  );
}

function StepNumber({ number, current }: { number: number; current: boolean }): ReactElement {
  const colours = current ? { bgcolor: "primary.main", color: "primary.contrastText" } : { bgcolor: "action.selected" };
  return (
    <Box
      component="span"
      aria-hidden
      sx={{
        width: 20,
        height: 20,
        borderRadius: "50%",
        display: "grid",
        placeItems: "center",
        fontSize: 11,
        ...colours,
      }}
    >
      {number}
    </Box>
  );
}
