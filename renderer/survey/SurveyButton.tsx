import FactCheckOutlined from "@mui/icons-material/FactCheckOutlined";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { t } from "../i18n";
import { showScreen } from "../stores/navigation";

/** Leads from one scan's details to the verdict on all of them. */
export function SurveyButton(): ReactElement {
  return (
    <Button
      variant="outlined"
      size="small"
      startIcon={<FactCheckOutlined />}
      onClick={() => showScreen({ name: "survey" })}
      sx={{ mx: 1.5, mb: 0.5 }}
    >
      {t("Check all scans together")}
    </Button>
  );
}
