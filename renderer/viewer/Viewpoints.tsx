import ArrowDropDown from "@mui/icons-material/ArrowDropDown";
import DirectionsWalk from "@mui/icons-material/DirectionsWalk";
import FitScreenOutlined from "@mui/icons-material/FitScreenOutlined";
import ThreeSixty from "@mui/icons-material/ThreeSixty";
import Divider from "@mui/material/Divider";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import ToggleButton from "@mui/material/ToggleButton";
import { useState, type ReactElement } from "react";
import { msg } from "../../shared/i18n";
import { t } from "../i18n";
import { ToolButton } from "../ui/ToolButton";
import { fitView, lookFrom } from "./actions";
import { Floating } from "./parts";
import type { Viewpoint } from "./scene/camera-rig";
import { setView, useView, type ViewState } from "./view-store";

const elevations: [Viewpoint, string][] = [
  ["front", msg("Front")],
  ["right", msg("Right")],
  ["back", msg("Back")],
  ["left", msg("Left")],
];
const byDigit: Viewpoint[] = ["perspective", "plan", ...elevations.map(([viewpoint]) => viewpoint)];
const flat = { border: 0, py: 0.5, px: 1, lineHeight: 1.5, "&.Mui-selected": { color: "primary.main" } };

export function viewShortcut(key: string): void {
  if (key === "f") fitView();
  if (/^[1-6]$/.test(key)) lookFrom(byDigit[Number(key) - 1]);
}

function navigateBy(navigation: ViewState["navigation"]): void {
  if (useView.getState().viewpoint !== "perspective") lookFrom("perspective");
  setView({ navigation });
}

/** Where the camera stands, and how it moves. */
export function Viewpoints(): ReactElement {
  const viewpoint = useView((state) => state.viewpoint);
  const navigation = useView((state) => state.navigation);
  const [menuAt, setMenuAt] = useState<HTMLElement | null>(null);
  const elevation = elevations.find(([side]) => side === viewpoint);
  return (
    <Floating
      role="group"
      aria-label={t("Viewpoint")}
      sx={{ top: 8, right: 8, p: "3px", display: "flex", gap: "2px", alignItems: "center" }}
    >
      <ToggleButton value="3d" sx={flat} selected={viewpoint === "perspective"} onClick={() => lookFrom("perspective")}>
        {t("3D")}
      </ToggleButton>
      <ToggleButton value="plan" sx={flat} selected={viewpoint === "plan"} onClick={() => lookFrom("plan")}>
        {t("Plan")}
      </ToggleButton>
      <ToggleButton
        value="elevation"
        sx={{ ...flat, pr: 0 }}
        aria-haspopup="menu"
        selected={!!elevation}
        onClick={(event) => setMenuAt(event.currentTarget)}
      >
        {elevation ? t(elevation[1]) : t("Elevation")}
        <ArrowDropDown fontSize="small" />
      </ToggleButton>
      <Menu open={menuAt !== null} anchorEl={menuAt} onClose={() => setMenuAt(null)} onClick={() => setMenuAt(null)}>
        {elevations.map(([side, label]) => (
          <MenuItem key={side} dense selected={side === viewpoint} onClick={() => lookFrom(side)}>
            {t(label)}
          </MenuItem>
        ))}
      </Menu>
      <Divider orientation="vertical" flexItem sx={{ m: 0.5 }} />
      <ToolButton
        label={t("Orbit")}
        icon={<ThreeSixty fontSize="small" />}
        active={navigation === "orbit"}
        onClick={() => navigateBy("orbit")}
      />
      <ToolButton
        label={t("Fly")}
        icon={<DirectionsWalk fontSize="small" />}
        active={navigation === "fly"}
        onClick={() => navigateBy("fly")}
      />
      <ToolButton label={t("Fit")} icon={<FitScreenOutlined fontSize="small" />} onClick={fitView} />
    </Floating>
  );
}
