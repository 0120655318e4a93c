import CreateNewFolderOutlined from "@mui/icons-material/CreateNewFolderOutlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { needlessFiles, omissionText } from "../../shared/deposit";
import { format, t, tm, tn } from "../i18n";
import { matcher } from "../i18n/texts";
import { useDeposit } from "../stores/deposit";
import { EmptyState } from "../ui/EmptyState";
import { SearchField } from "../ui/SearchField";
import { runCommand } from "../workspace/shell-events";
import { FileTable } from "./FileTable";
import { Omissions } from "./Omissions";
import { SourceAlerts } from "./SourceAlerts";

export function FilesStep(): ReactElement {
  const deposit = useDeposit((whole) => whole);
  const { files } = deposit;
  const remarks = useMemo(
    () => new Map(needlessFiles(deposit).needless.map((entry) => [entry.file.id, tm(omissionText(entry))])),
    [deposit],
  );
  const [search, setSearch] = useState("");
  const sought = useDeferredValue(search);
  const shown = useMemo(() => {
    const matches = matcher(sought);
    return files.filter(({ id, path, inspection }) =>
      matches(`${path} ${inspection?.format.name ?? ""} ${remarks.get(id) ?? ""}`),
    );
  }, [files, remarks, sought]);
  const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
  return (
    <Box sx={{ height: "100%", p: 2, display: "flex", flexDirection: "column", gap: 1.5 }}>
      {files.length === 0 ? (
        <EmptyState
          icon={<CreateNewFolderOutlined />}
          title={t("Drop a project folder here")}
          text={t(
            "Add the building's scans (E57) and models (IFC), and whatever belongs with them: drawings, photographs, reports.",
          )}
        >
          <AddButtons />
        </EmptyState>
      ) : (
        <>
          <Box sx={{ display: "flex", alignItems: "center", gap: 1 }}>
            <Typography variant="h1">{t("Files")}</Typography>
            <Typography color="textSecondary" sx={{ flex: 1, ml: 1 }}>
              {tn(files.length, "{count} file", "{count} files")} · {format().bytes(bytes)}
            </Typography>
            <SearchField label={t("Find a file")} value={search} onChange={setSearch} width={240} />
            <AddButtons />
          </Box>
          <SourceAlerts />
          <FileTable files={shown} remarks={remarks} isSearch={sought.trim() !== ""} />
        </>
      )}
      <Omissions />
    </Box>
  );
}

function AddButtons(): ReactElement {
  return (
    <>
      <Button variant="outlined" onClick={() => runCommand("add-files")}>
        {t("Add files…")}
      </Button>
      <Button variant="contained" onClick={() => runCommand("add-folder")}>
        {t("Add a folder…")}
      </Button>
    </>
  );
}
