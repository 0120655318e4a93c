import FolderOpenOutlined from "@mui/icons-material/FolderOpenOutlined";
import Autocomplete, { createFilterOptions } from "@mui/material/Autocomplete";
import Box from "@mui/material/Box";
import TextField from "@mui/material/TextField";
import { useMemo, type ReactElement } from "react";
import { families } from "../../shared/formats";
import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { notifyFailure } from "../stores/notices";
import { ToolButton } from "../ui/ToolButton";

interface FileChoiceProps {
  label: string;
  browseLabel: string;
  path: string;
  disabled: boolean;
  onChange(path: string): void;
}

const filterOptions = createFilterOptions<string>({ limit: 200 });

/** A scan or model of the open deposit, or any file on this computer. */
export function FileChoice({ label, browseLabel, path, disabled, onChange }: FileChoiceProps): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const names = useMemo(() => {
    const comparable = files.filter(({ inspection }) => inspection && inspection.format.family !== "other");
    return new Map(comparable.map((file) => [file.source, file.path]));
  }, [files]);
  const browse = async (): Promise<void> => {
    const filters = [
      { name: t("Scans, models and XCDL records"), extensions: [...Object.keys(families), "xcdl", "xml"] },
      { name: t("All files"), extensions: ["*"] },
    ];
    const [chosen] = await callShell("chooseOpen", { title: browseLabel, kind: "file", filters });
    if (chosen) onChange(chosen);
  };
  return (
    <Box sx={{ display: "flex", alignItems: "center", gap: 0.5, flex: "1 1 240px", minWidth: 0 }}>
      <Autocomplete
        fullWidth
        size="small"
        disabled={disabled}
        value={path || null}
        options={[...(path && !names.has(path) ? [path] : []), ...names.keys()]}
        filterOptions={filterOptions}
        getOptionKey={(source) => source}
        getOptionLabel={(source) => names.get(source) ?? source.replace(/.*[/\\]/, "")}
        onChange={(_, source) => onChange(source ?? "")}
        noOptionsText={t("No such file in the deposit. Use the folder button to choose any other.")}
        clearText={t("Clear")}
        openText={t("Open")}
        closeText={t("Close")}
        renderInput={(field) => <TextField {...field} label={label} title={path} />}
      />
      <ToolButton
        label={browseLabel}
        icon={<FolderOpenOutlined />}
        disabled={disabled}
        onClick={() => browse().catch(notifyFailure)}
      />
    </Box>
  );
}
