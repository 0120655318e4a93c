import Box from "@mui/material/Box";
import Chip from "@mui/material/Chip";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { localName, shortTerm, type Touch, type TouchingChange } from "../../../shared/catalogue";
import { msg } from "../../../shared/i18n";
import { t } from "../../i18n";
import { joined } from "../../i18n/texts";
import { Facts, type Fact } from "../../ui/Facts";
import { BeforeAndAfter } from "../parts";
import { fieldLabel } from "../value-texts";
import { showBuilding } from "../store";

const kinds = {
  inserted: { label: msg("Inserted"), color: "success" },
  deleted: { label: msg("Deleted"), color: "error" },
  changed: { label: msg("Changed"), color: "warning" },
} as const;

const touchesShown = 20;

export function ChangeRow({
  change: { kind, subject, label, statements, touches },
}: {
  change: TouchingChange;
}): ReactElement {
  const spell = (terms: string[]): string => terms.map(shortTerm).join(", ");
  const facts = statements.map(({ predicate, before, after }): Fact => [
    localName(predicate),
    <BeforeAndAfter before={spell(before)} after={spell(after)} />,
  ]);
  return (
    <Box
      component="li"
      sx={{
        display: "grid",
        gridTemplateColumns: "84px minmax(0, 3fr) minmax(0, 2fr)",
        gap: 2,
        py: 1.25,
        borderTop: 1,
        borderColor: "divider",
      }}
    >
      <Chip variant="outlined" color={kinds[kind].color} label={t(kinds[kind].label)} />
      <Box sx={{ overflowWrap: "anywhere", "& dl": { gridTemplateColumns: "130px minmax(0, 1fr)" } }}>
        <Typography variant="h3">{label ?? localName(subject)}</Typography>
        <Typography variant="caption" component="p" color="textSecondary" sx={{ mb: 0.5 }}>
          {subject}
        </Typography>
        <Facts facts={facts} />
      </Box>
      <Box sx={{ typography: "body2", color: "text.secondary", overflowWrap: "anywhere" }}>
        {touches.length === 0 && t("It touches no building.")}
        {touches.slice(0, touchesShown).map((touch, i) => (
          <TouchLine key={i} touch={touch} />
        ))}
        {touches.length > touchesShown && t("… and {count} more", { count: touches.length - touchesShown })}
      </Box>
    </Box>
  );
}

function TouchLine({ touch: { buildingId, buildingName, file, field, value, basis } }: { touch: Touch }): ReactElement {
  return (
    <Box sx={{ mb: 0.75 }}>
      <Link
        component="button"
        variant="subtitle2"
        onClick={() => showBuilding(buildingId)}
        sx={{ display: "block", textAlign: "left" }}
      >
        {buildingName}
      </Link>
      {joined(" · ", file, `${fieldLabel(field)}: ${value}`, basis === "label" && t("the same label, but not linked"))}
    </Box>
  );
}
