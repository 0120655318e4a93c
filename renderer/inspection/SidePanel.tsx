import Box from "@mui/material/Box";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import { useState, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { cloudOf, technicalSchemaOf } from "../../shared/formats";
import { t, tm } from "../i18n";
import { useWorkspace } from "../stores/workspace";
import { EmptyState } from "../ui/EmptyState";
import { lazyPart } from "../ui/lazy-part";
import { useJudged } from "../workspace/judged";
import { FileFacts } from "./FileFacts";
import { FindingList } from "./FindingList";
import { QualityCharts } from "./QualityCharts";
import { Rooms } from "./Rooms";

const RawRecord = lazyPart(async () => (await import("./RawRecord")).RawRecord);

/** The tab that the user last chose stays chosen from file to file. */
let lastTab = "facts";

export function SidePanel({ file }: { file: DepositFile }): ReactElement {
  const inspection = useJudged(file);
  const failure = useWorkspace((state) => state.unreadable.get(file.id));
  const [chosen, setChosen] = useState(lastTab);
  if (!inspection) {
    return (
      <EmptyState
        title={failure ? t("Cannot be read") : t("Not read yet")}
        text={failure ? tm(failure.wording) : t("Its metadata and findings appear here once it has been read.")}
      />
    );
  }
  const { ifc, findings } = inspection;
  const cloud = cloudOf(inspection);
  const schema = technicalSchemaOf(inspection);
  const tabs = [
    { id: "facts", label: t("Facts"), content: <FileFacts file={file} inspection={inspection} /> },
    {
      id: "findings",
      label: `${t("Findings")} ${findings.length || ""}`,
      content: <FindingList fileId={file.id} findings={findings} />,
    },
    cloud?.quality && {
      id: "quality",
      label: t("Quality"),
      content: <QualityCharts fileId={file.id} quality={cloud.quality} scans={cloud.scans} />,
    },
    ifc && { id: "rooms", label: t("Rooms"), content: <Rooms fileId={file.id} ifc={ifc} /> },
    schema && { id: "record", label: schema, content: <RawRecord file={file} /> },
  ].flatMap((tab) => tab || []);
  const tab = tabs.find(({ id }) => id === chosen) ?? tabs[0];
  return (
    <>
      <Tabs
        aria-label={t("Details")}
        value={tab.id}
        onChange={(_event, id: string) => setChosen((lastTab = id))}
        sx={{ borderBottom: 1, borderColor: "divider", flexShrink: 0, "& .MuiTab-root": { px: 1.5 } }}
      >
        {tabs.map(({ id, label }) => (
          <Tab key={id} value={id} label={label} />
        ))}
      </Tabs>
      <Box
        key={tab.id}
        role="tabpanel"
        aria-label={tab.label}
        tabIndex={0}
        sx={{ flex: 1, minHeight: 0, overflowY: "auto" }}
      >
        {tab.content}
      </Box>
    </>
  );
}
