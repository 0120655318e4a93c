import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import type { TimelineFileChange } from "../../../shared/catalogue";
import { msg } from "../../../shared/i18n";
import { t } from "../../i18n";
import { joined } from "../../i18n/texts";
import { Facts, type Fact } from "../../ui/Facts";

const kindLabels: Record<TimelineFileChange["kind"], string> = {
  added: msg("File added"),
  replaced: msg("File replaced"),
  removed: msg("File removed"),
};

const shownAtFirst = 10;

interface FileChangesProps {
  changes: TimelineFileChange[];
  /** The version of the package under which they stand. */
  ownVersion: number | undefined;
}

export function FileChanges({ changes, ownVersion }: FileChangesProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? changes : changes.slice(0, shownAtFirst);
  return (
    <Box sx={{ mt: 0.75 }}>
      <Facts facts={shown.map((change) => changeFact(change, ownVersion))} />
      {shown.length < changes.length && (
        <Button size="small" onClick={() => setShowsAll(true)}>
          {t("Show all {count} changed files", { count: changes.length })}
        </Button>
      )}
    </Box>
  );
}

function changeFact({ kind, path, version, agent, reason }: TimelineFileChange, ownVersion: number | undefined): Fact {
  const when = version !== null && version !== ownVersion && t("In version {version}", { version });
  return [
    t(kindLabels[kind]),
    <>
      {path}
      <Typography variant="caption" component="div" color="textSecondary">
        {joined(" · ", when, agent, reason)}
      </Typography>
    </>,
  ];
}
