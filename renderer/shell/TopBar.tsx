import CompareArrows from "@mui/icons-material/CompareArrows";
import FactCheckOutlined from "@mui/icons-material/FactCheckOutlined";
import HomeOutlined from "@mui/icons-material/HomeOutlined";
import Redo from "@mui/icons-material/Redo";
import SettingsOutlined from "@mui/icons-material/SettingsOutlined";
import TravelExplore from "@mui/icons-material/TravelExplore";
import Undo from "@mui/icons-material/Undo";
import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import { useEffect, type ReactElement } from "react";
import { t } from "../i18n";
import { redo, undo, useDeposit, useDepositStore } from "../stores/deposit";
import { showScreen, useNavigation } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";
import { ToolButton } from "../ui/ToolButton";
import { closeDeposit } from "../workspace/open";
import { runCommand } from "../workspace/shell-events";
import { StepTabs } from "./StepTabs";

export function TopBar(): ReactElement {
  const open = useDepositStore((state) => state.open);
  const canUndo = useDepositStore((state) => state.past.length > 0);
  const canRedo = useDepositStore((state) => state.future.length > 0);
  const screen = useNavigation((state) => state.screen.name);
  const goHome = (): void => void (open ? closeDeposit().catch(notifyFailure) : showScreen({ name: "start" }));
  return (
    <Box
      component="header"
      sx={{
        height: 52,
        px: 1.5,
        display: "grid",
        gridTemplateColumns: "minmax(0, 1fr) auto minmax(max-content, 1fr)",
        alignItems: "center",
        gap: 2,
        bgcolor: "background.paper",
        borderBottom: 1,
        borderColor: "divider",
      }}
    >
      <Box sx={{ display: "flex", alignItems: "center", gap: 1.25, minWidth: 0 }}>
        <img src="/icon.svg" alt="" width={32} height={32} />
        <Title open={open} />
      </Box>
      {open ? <StepTabs /> : <span />}
      <Box sx={{ display: "flex", justifyContent: "flex-end", gap: 0.5 }}>
        {open && <ToolButton label={t("Undo")} icon={<Undo />} disabled={!canUndo} onClick={undo} />}
        {open && <ToolButton label={t("Redo")} icon={<Redo />} disabled={!canRedo} onClick={redo} />}
        {open && (
          <ToolButton
            label={t("Check the survey")}
            icon={<FactCheckOutlined />}
            active={screen === "survey"}
            onClick={() => runCommand("survey")}
          />
        )}
        {screen !== "start" && (
          <>
            <ToolButton
              label={t("Catalogue")}
              icon={<TravelExplore />}
              active={screen === "catalogue"}
              onClick={() => runCommand("catalogue")}
            />
            <ToolButton
              label={t("Compare")}
              icon={<CompareArrows />}
              active={screen === "compare"}
              onClick={() => runCommand("compare")}
            />
            <ToolButton label={t("Start screen")} icon={<HomeOutlined />} onClick={goHome} />
          </>
        )}
        <ToolButton label={t("Settings")} icon={<SettingsOutlined />} onClick={() => runCommand("settings")} />
      </Box>
    </Box>
  );
}

function Title({ open }: { open: boolean }): ReactElement {
  const building = useDeposit((deposit) => deposit.asset.name?.[0]?.text);
  const saveState = useWorkspace((state) => state.saveState);
  const path = useWorkspace((state) => state.path);
  const name = open ? building || t("Unnamed building") : "Datestone";
  useEffect(() => {
    document.title = open ? `${name} – Datestone` : name;
  }, [open, name]);
  const states = { saved: t("All changes saved"), saving: t("Saving…"), failed: t("Not saved") };
  return (
    <Box sx={{ minWidth: 0 }}>
      <Typography variant="subtitle1" component="p" noWrap sx={{ lineHeight: 1.25 }}>
        {name}
      </Typography>
      {open && (
        <Typography
          variant="caption"
          component="p"
          noWrap
          color={saveState === "failed" ? "error" : "textSecondary"}
          title={path ?? ""}
          data-save-state={saveState}
        >
          {states[saveState]}
        </Typography>
      )}
    </Box>
  );
}
