import ViewInArOutlined from "@mui/icons-material/ViewInArOutlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { useTheme } from "@mui/material/styles";
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import type { Target } from "../../shared/inspection";
import { t } from "../i18n";
import { useNavigation } from "../stores/navigation";
import { EmptyState } from "../ui/EmptyState";
import { DrawableNews } from "./DrawableNews";
import { Legend } from "./Legend";
import { Marks } from "./Marks";
import { StatusBar } from "./StatusBar";
import { Tools } from "./Tools";
import { Viewpoints, viewShortcut } from "./Viewpoints";
import { WholeBuilding } from "./WholeBuilding";
import { showTarget, stepBack } from "./actions";
import type { Viewer } from "./scene/viewer";
import { showFile, startViewer, stopViewer } from "./session";
import { setView, useView } from "./view-store";

const colours = {
  light: { sky: "#fbfaf7", ground: "#dcdad4", ink: "#1b2023", accent: "#ff6a13", selection: "#00b8c4" },
  dark: { sky: "#1b2023", ground: "#0d1011", ink: "#f2f0ea", accent: "#ff7d33", selection: "#22d3de" },
};

/** A target is followed once, however often the panel is mounted. */
let followed: Target | null = null;

/** Scans and models in 3D, with their tools. It fills its parent. */
export function ViewPanel({ file }: { file: DepositFile }): ReactElement {
  const [viewer, setViewer] = useState(startViewer);
  const [starts, setStarts] = useState(1);
  const isLost = useView((state) => state.isContextLost);
  const restart = (): void => {
    stopViewer();
    setViewer(startViewer());
    setStarts(starts + 1);
  };
  if (!viewer) {
    const text = t(
      "This computer offers no WebGL 2, which the 3D view needs. Updating the graphics driver often helps. Every other step works without it.",
    );
    return <EmptyState icon={<ViewInArOutlined />} title={t("The 3D view is not available")} text={text} />;
  }
  return (
    <>
      <View key={starts} viewer={viewer} file={file} />
      {isLost && (
        <Box role="alert" sx={{ position: "absolute", inset: 0, zIndex: 3, bgcolor: "background.default" }}>
          <EmptyState
            title={t("The graphics card was reset")}
            text={t("The view comes back by itself in a moment. Nothing is lost.")}
          >
            <Button variant="outlined" onClick={restart}>
              {t("Restart the view")}
            </Button>
          </EmptyState>
        </Box>
      )}
    </>
  );
}

function View({ viewer, file }: { viewer: Viewer; file: DepositFile }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const { mode } = useTheme().palette;
  const target = useNavigation((state) => state.target);
  const drawable = useView((state) => state.drawables.find((found) => found.file.id === file.id));
  const isPicking = useView(({ panel, pairing }) => panel === "measure" || pairing !== null);

  useLayoutEffect(() => setView({ colours: colours[mode] }), [mode]);
  useLayoutEffect(() => {
    const { canvas } = viewer;
    Object.assign(canvas, { tabIndex: 0, role: "application", ariaLabel: t("3D view") });
    holder.current?.append(canvas);
    viewer.redraw();
  }, [viewer]);
  useLayoutEffect(() => showFile(file), [viewer, file]);
  useEffect(() => {
    if (!target || target === followed || !(drawable?.info ?? drawable?.model)) return;
    followed = target;
    showTarget(drawable, target);
  }, [target, drawable]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") stepBack();
    else if (event.target === viewer.canvas && !event.ctrlKey && !event.metaKey && !event.altKey)
      viewShortcut(event.key);
  }

  return (
    <Box
      component="section"
      aria-label={t("Viewer")}
      onKeyDown={onKeyDown}
      sx={{ height: "100%", display: "flex", flexDirection: "column" }}
    >
      <Box sx={{ flex: 1, minHeight: 0, position: "relative", overflow: "hidden", bgcolor: colours[mode].sky }}>
        <Box
          ref={holder}
          sx={{
            position: "absolute",
            inset: 0,
            "& canvas": {
              display: "block",
              width: "100%",
              height: "100%",
              touchAction: "none",
              cursor: isPicking ? "crosshair" : "grab",
            },
            // Enter picks at the middle, which the keyboard's user must be able to see.
            "&:has(:focus-visible)::after": {
              content: '"+"',
              position: "absolute",
              inset: 0,
              display: "grid",
              placeItems: "center",
              fontSize: 26,
              fontWeight: 300,
              color: colours[mode].accent,
              pointerEvents: "none",
            },
          }}
        />
        <Marks />
        <Viewpoints />
        <Tools file={file} />
        <WholeBuilding file={file} />
        <Legend />
        <DrawableNews />
      </Box>
      <StatusBar />
    </Box>
  );
}
