import Add from "@mui/icons-material/Add";
import Close from "@mui/icons-material/Close";
import Autocomplete from "@mui/material/Autocomplete";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import type { Activity, Agent } from "../../../shared/deposit";
import { activityTypes, finishActivity, readValue } from "../../../shared/describe";
import { msg } from "../../../shared/i18n";
import { t, tm } from "../../i18n";
import { currentDeposit } from "../../stores/deposit";
import { ToolButton } from "../../ui/ToolButton";
import { FilePicker } from "../FilePicker";
import { AgentInputs } from "../fields/AgentInputs";
import { dateNote } from "../fields/note-text";

const textFields = [
  { key: "name", label: msg("Title"), example: msg("Survey of the roof") },
  { key: "generalPurpose", label: msg("General purpose"), example: msg("Documentation") },
  { key: "specificPurpose", label: msg("Specific purpose"), example: msg("To plan the repair of the trusses") },
  { key: "method", label: msg("Method"), example: msg("Terrestrial scanning from fixed stations") },
  { key: "technique", label: msg("Technique"), example: msg("Phase shift") },
  { key: "device", label: msg("Device"), example: msg("Maker and model") },
  { key: "software", label: msg("Software"), example: msg("Name and version") },
  { key: "start", label: msg("Began"), example: msg("As far as known: 2024-03-28, March 2019") },
  { key: "end", label: msg("Ended"), example: msg("As far as known: 2024-03-28, March 2019") },
] as const;

export function ActivityDialog({
  activity,
  onSave,
  onClose,
}: {
  activity: Activity;
  onSave(activity: Activity): void;
  onClose(): void;
}): ReactElement {
  const [draft, setDraft] = useState(activity);
  const change = (part: Partial<Activity>): void => setDraft((now) => ({ ...now, ...part }));
  const { finished, problems } = finishActivity(draft);
  function save(): void {
    if (draft !== activity) onSave(finished);
    onClose();
  }
  return (
    <Dialog
      open
      fullWidth
      maxWidth="md"
      onClose={(_, reason) => (reason === "escapeKeyDown" || draft === activity) && onClose()}
    >
      <DialogTitle>{t("Activity")}</DialogTitle>
      <DialogContent>
        <Box sx={{ pt: 1, display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: 2 }}>
          <Autocomplete
            freeSolo
            forcePopupIcon
            disableClearable
            openText={t("Show the choices")}
            closeText={t("Hide the choices")}
            options={activityTypes.map((type) => t(type))}
            value={activity.type && t(activity.type)}
            // The standard types are stored in English, whatever the window's language.
            onInputChange={(event, typed) =>
              event && change({ type: activityTypes.find((type) => t(type) === typed) ?? typed })
            }
            renderInput={(field) => <TextField {...field} autoFocus required label={t("Type of activity")} />}
          />
          {textFields.map(({ key, label, example }) => {
            const isDate = key === "start" || key === "end";
            const problem = isDate ? problems[key] : undefined;
            return (
              <TextField
                key={key}
                label={t(label)}
                placeholder={t(example)}
                value={draft[key] ?? ""}
                error={Boolean(problem)}
                helperText={
                  problem ? tm(problem) : isDate && dateNote(readValue({ input: "moment" }, draft[key] ?? ""))
                }
                onChange={({ target }) => change({ [key]: target.value })}
              />
            );
          })}
          <FilePicker label={t("Files used")} ids={draft.inputs} onChange={(inputs) => change({ inputs })} />
          <FilePicker label={t("Files made")} ids={draft.outputs} onChange={(outputs) => change({ outputs })} />
          <Actors actors={draft.actors} onChange={(actors) => change({ actors })} />
        </Box>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>{t("Cancel")}</Button>
        <Button variant="contained" disabled={!finished.type || Boolean(problems.start ?? problems.end)} onClick={save}>
          {t("Save")}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

function Actors({ actors, onChange }: { actors: Agent[]; onChange(actors: Agent[]): void }): ReactElement {
  function add(): void {
    const { submitter } = currentDeposit();
    onChange([...actors, actors.length === 0 && submitter ? submitter : { name: "", type: "person" }]);
  }
  return (
    <>
      {actors.map((actor, at) => (
        <Box key={at} sx={{ display: "flex", alignItems: "flex-start", gap: 0.5 }}>
          <AgentInputs
            nameLabel={t("Carried out by")}
            agent={actor}
            onChange={(changed) => onChange(actors.map((other, index) => (index === at ? changed : other)))}
          />
          <ToolButton
            label={t("Remove: {entry}", { entry: actor.name })}
            icon={<Close fontSize="small" />}
            onClick={() => onChange(actors.filter((_, index) => index !== at))}
          />
        </Box>
      ))}
      <Box sx={{ gridColumn: "1 / -1" }}>
        <Button startIcon={<Add />} onClick={add}>
          {t("Add a person or organisation")}
        </Button>
      </Box>
    </>
  );
}
