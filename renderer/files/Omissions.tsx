import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { forgetOmissions, omissionText, putBack, type Omission } from "../../shared/deposit";
import { changeDescriptions } from "../describe/change";
import { t, tm, tn } from "../i18n";
import { replaceDeposit, useDeposit } from "../stores/deposit";

const omissionsListed = 200;

export function Omissions(): ReactElement | null {
  const omissions = useDeposit((deposit) => deposit.omissions);
  if (omissions.length === 0) return null;
  // What a person left out last is what they will look for.
  const chosen = omissions.filter(({ file }) => file).reverse();
  const listed = [...chosen, ...omissions.filter(({ file }) => !file)].slice(0, omissionsListed);
  const unlisted = omissions.length - listed.length;
  return (
    <Box component="details" sx={{ typography: "body2", color: "text.secondary" }}>
      <summary>
        {tn(
          omissions.length,
          "{count} item is left out, and will be listed in the report",
          "{count} items are left out, and will be listed in the report",
        )}
      </summary>
      <Box component="ul" tabIndex={0} sx={{ my: 0.5, pl: 2, maxHeight: 160, overflowY: "auto" }}>
        {listed.map((omission) => (
          <li key={`${omission.path} ${omission.file?.id}`} style={{ display: "flex", alignItems: "center", gap: 8 }}>
            <span style={{ flex: 1 }}>
              {omission.path}: {tm(omissionText(omission))}
            </span>
            {omission.file && <Ways omissions={[omission]} labels={[t("Put back"), t("Do not list")]} />}
          </li>
        ))}
      </Box>
      <Box sx={{ pl: 2, display: "flex", alignItems: "center", gap: 1 }}>
        <span style={{ flex: 1 }}>{unlisted > 0 && tn(unlisted, "and {count} more", "and {count} more")}</span>
        {chosen.length > 1 && <Ways omissions={chosen} labels={[t("Put all back"), t("List none of them")]} />}
      </Box>
    </Box>
  );
}

function Ways({ omissions, labels }: { omissions: Omission[]; labels: [string, string] }): ReactElement {
  return (
    <>
      <Button size="small" onClick={() => changeDescriptions((deposit) => putBack(deposit, omissions))}>
        {labels[0]}
      </Button>
      <Button
        size="small"
        color="inherit"
        title={t("For files that were added by mistake: their names stay out of the package.")}
        onClick={() => replaceDeposit((deposit) => forgetOmissions(deposit, omissions))}
      >
        {labels[1]}
      </Button>
    </>
  );
}
