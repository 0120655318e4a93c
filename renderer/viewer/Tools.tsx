import AccountTreeOutlined from "@mui/icons-material/AccountTreeOutlined";
import AddAPhotoOutlined from "@mui/icons-material/AddAPhotoOutlined";
import Close from "@mui/icons-material/Close";
import CompareOutlined from "@mui/icons-material/CompareOutlined";
import ContentCut from "@mui/icons-material/ContentCut";
import KeyboardOutlined from "@mui/icons-material/KeyboardOutlined";
import LayersOutlined from "@mui/icons-material/LayersOutlined";
import PaletteOutlined from "@mui/icons-material/PaletteOutlined";
import PanoramaOutlined from "@mui/icons-material/PanoramaOutlined";
import RadarOutlined from "@mui/icons-material/RadarOutlined";
import StraightenOutlined from "@mui/icons-material/StraightenOutlined";
import Box from "@mui/material/Box";
import type SvgIcon from "@mui/material/SvgIcon";
import Typography from "@mui/material/Typography";
import { useLayoutEffect, useRef, type ComponentType, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { msg } from "../../shared/i18n";
import { t } from "../i18n";
import { ToolButton } from "../ui/ToolButton";
import { AlignmentPanel } from "./panels/AlignmentPanel";
import { AppearancePanel } from "./panels/AppearancePanel";
import { CoveragePanel } from "./panels/CoveragePanel";
import { DrawablesPanel } from "./panels/DrawablesPanel";
import { HelpPanel } from "./panels/HelpPanel";
import { MeasurePanel } from "./panels/MeasurePanel";
import { ModelPanel } from "./panels/ModelPanel";
import { PhotosPanel } from "./panels/PhotosPanel";
import { PreviewPanel } from "./panels/PreviewPanel";
import { SectionPanel } from "./panels/SectionPanel";
import { Floating } from "./parts";
import { theViewer } from "./session";
import { setView, useView, type PanelName, type ShownFile } from "./view-store";

interface Tool {
  label: string;
  Icon: typeof SvgIcon;
  Panel: ComponentType<{ file: DepositFile }>;
  /** It is offered if any drawable suits it. */
  suits?(drawable: ShownFile): unknown;
}

const isDrawn = ({ info, model }: ShownFile): unknown => info ?? model;
const tools: Record<PanelName, Tool> = {
  drawables: { label: msg("Scans and models"), Icon: LayersOutlined, Panel: DrawablesPanel },
  appearance: { label: msg("Appearance"), Icon: PaletteOutlined, Panel: AppearancePanel, suits: isDrawn },
  section: { label: msg("Section"), Icon: ContentCut, Panel: SectionPanel, suits: isDrawn },
  measure: { label: msg("Measure"), Icon: StraightenOutlined, Panel: MeasurePanel, suits: isDrawn },
  coverage: { label: msg("Coverage"), Icon: RadarOutlined, Panel: CoveragePanel, suits: ({ info }) => info },
  photos: {
    label: msg("Photographs"),
    Icon: PanoramaOutlined,
    Panel: PhotosPanel,
    suits: ({ info }) => info?.images.length,
  },
  model: { label: msg("Model tree"), Icon: AccountTreeOutlined, Panel: ModelPanel, suits: ({ model }) => model },
  alignment: { label: msg("Alignment"), Icon: CompareOutlined, Panel: AlignmentPanel, suits: isDrawn },
  preview: { label: msg("Save as preview"), Icon: AddAPhotoOutlined, Panel: PreviewPanel, suits: isDrawn },
  help: { label: msg("Mouse and keys"), Icon: KeyboardOutlined, Panel: HelpPanel },
};

const railPixels = 52;
const panelPixels = 256;

function openPanel(panel: PanelName | null): void {
  const { pairing } = useView.getState();
  // A corner indoors can be picked only with a section, or with the roof hidden.
  const goesOn = panel === "section" || panel === "model" || panel === "alignment";
  setView({ panel, photo: null, pairing: goesOn ? pairing : null, measuringFrom: null });
}

/** The rail of tools, and the panel of the one that is open. */
export function Tools({ file }: { file: DepositFile }): ReactElement {
  const rail = useRef<HTMLDivElement>(null);
  const drawables = useView((state) => state.drawables);
  const offered = (Object.keys(tools) as PanelName[]).filter(
    (name) => !tools[name].suits || drawables.some(tools[name].suits),
  );
  const panel = useView((state) => offered.find((name) => name === state.panel));
  const open = panel && tools[panel];
  useLayoutEffect(() => theViewer().cover(railPixels + (open ? panelPixels : 0)), [open]);

  function close(): void {
    rail.current?.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    openPanel(null);
  }

  return (
    <>
      <Floating
        ref={rail}
        role="group"
        aria-label={t("Tools")}
        sx={{
          top: 8,
          left: 8,
          p: "3px",
          display: "grid",
          gap: "2px",
          maxHeight: "calc(100% - 16px)",
          overflow: "hidden auto",
        }}
      >
        {offered.map((name) => {
          const { label, Icon } = tools[name];
          return (
            <ToolButton
              key={name}
              label={t(label)}
              icon={<Icon fontSize="small" />}
              active={name === panel}
              placement="right"
              onClick={() => openPanel(name === panel ? null : name)}
            />
          );
        })}
      </Floating>
      {open && (
        <Floating
          role="region"
          aria-label={t(open.label)}
          onKeyDown={(event) => event.key === "Escape" && !useView.getState().pairing && close()}
          sx={{
            top: 8,
            left: railPixels,
            width: panelPixels,
            maxHeight: "calc(100% - 16px)",
            display: "flex",
            flexDirection: "column",
            zIndex: 1,
          }}
        >
          <Box sx={{ display: "flex", alignItems: "center", pl: 1.5, pr: 0.5, py: "3px" }}>
            <Typography variant="h4" component="h2" sx={{ flex: 1 }}>
              {t(open.label)}
            </Typography>
            <ToolButton label={t("Close")} icon={<Close fontSize="small" />} onClick={close} />
          </Box>
          <Box
            tabIndex={panel === "help" ? 0 : undefined}
            sx={{
              px: 1.5,
              pb: 1.5,
              pt: 0.25,
              display: "flex",
              flexDirection: "column",
              gap: 1,
              overflow: "hidden auto",
              "& > *": { flexShrink: 0 },
            }}
          >
            <open.Panel file={file} />
          </Box>
        </Floating>
      )}
    </>
  );
}
