import Close from "@mui/icons-material/Close";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { useMemo, useState, type ReactElement } from "react";
import type { FileRelation } from "../../shared/deposit";
import { proposedRelations, relationFault } from "../../shared/describe";
import { msg } from "../../shared/i18n";
import { t } from "../i18n";
import { replaceDeposit, useDeposit } from "../stores/deposit";
import { Panel } from "../ui/Panel";
import { ToolButton } from "../ui/ToolButton";
import { Column } from "./Column";
import { Entries } from "./Entries";
import { FilePicker } from "./FilePicker";
import { Note } from "./fields/FieldFrame";
import { usePaths } from "./origin-text";

const kinds: Record<FileRelation["kind"], { verb: string; sentence: string; help: string }> = {
  "part-of": {
    verb: msg("is part of"),
    sentence: msg("{from} is part of {to}"),
    help: msg("As the scan of one floor is part of the whole survey."),
  },
  "derived-from": {
    verb: msg("is derived from"),
    sentence: msg("{from} is derived from {to}"),
    help: msg("As a model is derived from the scan that it was drawn over."),
  },
  "same-entity": {
    verb: msg("shows the same as"),
    sentence: msg("{from} shows the same as {to}"),
    help: msg("One thing in several formats: a Revit file, its IFC export, and a PDF of it."),
  },
};

function addRelations(added: FileRelation[]): void {
  replaceDeposit((deposit) => ({ ...deposit, relations: [...deposit.relations, ...added] }));
}

export function RelationsPage(): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const relations = useDeposit((deposit) => deposit.relations);
  const proposed = useMemo(() => proposedRelations({ files, relations }), [files, relations]);
  const paths = usePaths();
  const inWords = ({ kind, from, to }: FileRelation): string =>
    t(kinds[kind].sentence, { from: paths.get(from) ?? "", to: paths.get(to) ?? "" });
  const remove = (relation: FileRelation): void =>
    replaceDeposit((deposit) => ({ ...deposit, relations: deposit.relations.filter((other) => other !== relation) }));
  return (
    <Column>
      <Panel
        title={t("Relations between files")}
        hint={t("They tell a later reader what belongs together, and which file came from which.")}
      >
        <NewRelation relations={relations} />
        <Entries items={relations}>
          {(relation) => (
            <>
              <div>{inWords(relation)}</div>
              <ToolButton
                label={t("Remove: {entry}", { entry: inWords(relation) })}
                icon={<Close fontSize="small" />}
                onClick={() => remove(relation)}
              />
            </>
          )}
        </Entries>
      </Panel>
      {proposed.length > 0 && (
        <Panel
          title={t("Proposed relations")}
          hint={t("These files share a name and differ in format.")}
          actions={
            <Button variant="outlined" onClick={() => addRelations(proposed)}>
              {t("Confirm all")}
            </Button>
          }
        >
          <Entries items={proposed}>
            {(relation) => (
              <>
                <div>{inWords(relation)}</div>
                <Button size="small" onClick={() => addRelations([relation])}>
                  {t("Confirm")}
                </Button>
              </>
            )}
          </Entries>
        </Panel>
      )}
    </Column>
  );
}

function NewRelation({ relations }: { relations: FileRelation[] }): ReactElement {
  const [sources, setSources] = useState<string[]>([]);
  const [kind, setKind] = useState<FileRelation["kind"]>("part-of");
  const [targets, setTargets] = useState<string[]>([]);
  const added = sources.flatMap((from) => targets.map((to) => ({ kind, from, to })));
  const fault = added.map((relation) => relationFault(relations, relation)).find(Boolean);
  function add(): void {
    addRelations(added);
    setSources([]);
  }
  return (
    <Box sx={{ mb: 1.5 }}>
      <Box
        sx={{
          display: "grid",
          gridTemplateColumns: "minmax(0, 1fr) 200px minmax(0, 1fr) auto",
          alignItems: "start",
          gap: 1,
        }}
      >
        <FilePicker label={t("These files")} ids={sources} onChange={setSources} />
        <TextField
          select
          label={t("Relation")}
          value={kind}
          onChange={({ target }) => setKind(target.value as FileRelation["kind"])}
        >
          {Object.entries(kinds).map(([value, { verb }]) => (
            <MenuItem key={value} value={value}>
              {t(verb)}
            </MenuItem>
          ))}
        </TextField>
        <FilePicker single label={t("That file")} ids={targets} onChange={setTargets} />
        <Button variant="contained" disabled={added.length === 0 || Boolean(fault)} onClick={add}>
          {t("Add relation")}
        </Button>
      </Box>
      <Note error={Boolean(fault)}>{t(fault ?? kinds[kind].help)}</Note>
    </Box>
  );
}
