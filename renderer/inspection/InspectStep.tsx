import ChevronLeft from "@mui/icons-material/ChevronLeft";
import ChevronRight from "@mui/icons-material/ChevronRight";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { DepositFile } from "../../shared/deposit";
import { kindOf } from "../../shared/formats";
import { statusLabels } from "../../shared/inspection";
import { baseName } from "../../shared/paths";
import { FileThumbnail } from "../files/FileThumbnail";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { useJobs } from "../stores/jobs";
import { goTo, useNavigation } from "../stores/navigation";
import { SurveyButton } from "../survey/SurveyButton";
import { EmptyState } from "../ui/EmptyState";
import { Guard } from "../ui/Guard";
import { ToolButton } from "../ui/ToolButton";
import { TwoLines } from "../ui/TwoLines";
import { VirtualList } from "../ui/VirtualList";
import { lazyPart } from "../ui/lazy-part";
import { SidePanel } from "./SidePanel";

const ViewPanel = lazyPart(async () => (await import("../viewer/ViewPanel")).ViewPanel);
const FileView = lazyPart(async () => (await import("./show/FileView")).FileView);

export function InspectStep(): ReactElement | null {
  const all = useDeposit((deposit) => deposit.files);
  const fileId = useNavigation((state) => state.fileId);
  const files = useMemo(() => {
    const kinds = ["cloud", "model", null];
    return kinds.flatMap((kind) => all.filter((file) => kindOf(file) === kind));
  }, [all]);
  const isBusy = useJobs((state) => state.jobs.length > 0);
  if (files.length === 0) {
    // The first file may be on its way.
    if (isBusy) return null;
    return (
      <EmptyState title={t("Nothing to inspect yet")} text={t("Add a scan or a model, and it appears here.")}>
        <Button variant="contained" onClick={() => goTo("files")}>
          {t("Go to Files")}
        </Button>
      </EmptyState>
    );
  }
  const current = Math.max(
    0,
    files.findIndex(({ id }) => id === fileId),
  );
  const file = files[current];
  return (
    <Box sx={{ height: "100%", display: "flex" }}>
      <Drawer side="left" title={t("Files")} width={220} startOpen={files.length > 1}>
        <VirtualList
          label={t("Files")}
          items={files}
          rowHeight={52}
          keyOf={({ id }) => id}
          current={current}
          onMove={(index) => goTo("inspect", { fileId: files[index].id })}
        >
          {(item) => <FileEntry file={item} />}
        </VirtualList>
      </Drawer>
      <Box sx={{ flex: 1, minWidth: 0, position: "relative" }}>
        <Guard>{kindOf(file) ? <ViewPanel file={file} /> : <FileView file={file} />}</Guard>
      </Box>
      <Drawer side="right" title={baseName(file.path)} width={360} startOpen>
        {kindOf(file) === "cloud" && <SurveyButton />}
        <Guard key={file.id}>
          <SidePanel file={file} />
        </Guard>
      </Drawer>
    </Box>
  );
}

function FileEntry({ file }: { file: DepositFile }): ReactElement {
  return (
    <>
      <FileThumbnail file={file} width={48} />
      <TwoLines
        strong
        first={baseName(file.path)}
        second={file.inspection ? t(statusLabels[file.inspection.status]) : t("Not read yet")}
      />
    </>
  );
}

interface DrawerProps {
  side: "left" | "right";
  title: string;
  width: number;
  startOpen: boolean;
  children: ReactNode;
}

function Drawer({ side, title, width, startOpen, children }: DrawerProps): ReactElement {
  const [open, setOpen] = useState(startOpen);
  const left = side === "left";
  const label = left ? t("File list") : t("Details");
  return (
    <Box
      component="section"
      aria-label={label}
      sx={{
        width: open ? width : 40,
        flexShrink: 0,
        display: "flex",
        flexDirection: "column",
        bgcolor: "background.paper",
        [left ? "borderRight" : "borderLeft"]: 1,
        borderColor: "divider",
      }}
    >
      <Box sx={{ height: 40, pl: open ? 1.5 : 0.5, pr: 0.5, display: "flex", alignItems: "center", flexShrink: 0 }}>
        {open && (
          <Typography variant="h3" component="h2" noWrap title={title} sx={{ flex: 1 }}>
            {title}
          </Typography>
        )}
        <ToolButton
          label={open ? t("Hide: {panel}", { panel: label }) : t("Show: {panel}", { panel: label })}
          icon={open === left ? <ChevronLeft /> : <ChevronRight />}
          onClick={() => setOpen(!open)}
        />
      </Box>
      {open && children}
    </Box>
  );
}
