import ExpandLess from "@mui/icons-material/ExpandLess";
import ExpandMore from "@mui/icons-material/ExpandMore";
import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import type { Message } from "../../shared/i18n";
import { crosswalks, openQuestions, type Crosswalk } from "../../shared/metadata";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t, tm } from "../i18n";
import { currentDeposit, useDeposit } from "../stores/deposit";
import { notify, notifyFailure } from "../stores/notices";
import { Panel } from "../ui/Panel";
import { AnswerField } from "./AnswerField";

async function save({ id, label, fileName }: Crosswalk): Promise<void> {
  const path = await callShell("chooseSave", { title: t("Save {name}", { name: t(label) }), defaultName: fileName });
  if (!path) return;
  await callEngine("export", "saveCrosswalk", { deposit: currentDeposit(), id, path });
  notify("success", t("Saved as {path}.", { path }));
}

export function CrosswalksPanel({ described }: { described: boolean }): ReactElement {
  const deposit = useDeposit((whole) => whole);
  const hint = described
    ? t("The same description for catalogues and portals. Each goes into the package, and can be saved on its own.")
    : t("The same description for catalogues and portals. They can be saved once the description is complete.");
  return (
    <Panel title={t("Records in other standards")} hint={hint}>
      <Box component="ul" sx={{ listStyle: "none", m: 0, p: 0 }}>
        {crosswalks
          .filter((crosswalk) => crosswalk.applies(deposit))
          .map((crosswalk) => (
            <CrosswalkRow
              key={crosswalk.id}
              crosswalk={crosswalk}
              open={openQuestions(crosswalk, deposit).length > 0}
              described={described}
              warnings={crosswalk.warnings?.(deposit) ?? []}
            />
          ))}
      </Box>
    </Panel>
  );
}

interface CrosswalkRowProps {
  crosswalk: Crosswalk;
  /** Whether a question keeps it from being written. */
  open: boolean;
  described: boolean;
  warnings: Message[];
}

function CrosswalkRow({ crosswalk, open, described, warnings }: CrosswalkRowProps): ReactElement {
  const [asking, setAsking] = useState(false);
  const name = t(crosswalk.label);
  return (
    <Box component="li" aria-label={name} sx={{ py: 0.75, borderTop: 1, borderColor: "divider" }}>
      <Box sx={{ display: "flex", alignItems: "center", gap: 1 }}>
        <Box sx={{ flex: 1, minWidth: 0 }}>
          <Typography variant="subtitle2" component="p">
            {name}
          </Typography>
          <Typography variant="caption" color="textSecondary" component="p">
            {t(crosswalk.help)}
          </Typography>
        </Box>
        {open && <Chip variant="outlined" label={t("Left out until answered")} />}
        {crosswalk.questions.length > 0 && (
          <Button
            size="small"
            aria-expanded={asking}
            endIcon={asking ? <ExpandLess /> : <ExpandMore />}
            onClick={() => setAsking(!asking)}
          >
            {t("Questions")}
          </Button>
        )}
        <Button
          size="small"
          variant="outlined"
          disabled={open || !described}
          onClick={() => void save(crosswalk).catch(notifyFailure)}
        >
          {t("Save…")}
        </Button>
      </Box>
      {asking && (
        <Box
          sx={{ display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "16px 8px", mt: 2, mb: 0.5 }}
        >
          {crosswalk.questions.map((question) => (
            <AnswerField key={question.key} question={question} />
          ))}
        </Box>
      )}
      {warnings.map((warning) => (
        <Alert key={warning.text} severity="warning" sx={{ mt: 1, overflowWrap: "anywhere" }}>
          {tm(warning)}
        </Alert>
      ))}
    </Box>
  );
}
