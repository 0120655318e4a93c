import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import { omissionLabels } from "../../shared/deposit";
import { t, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";

const omissionsListed = 500;

export function Omissions(): ReactElement | null {
  const omissions = useDeposit((deposit) => deposit.omissions);
  if (omissions.length === 0) return null;
  return (
    <Box component="details" sx={{ typography: "body2", color: "text.secondary" }}>
      <summary>
        {tn(
          omissions.length,
          "{count} item is left out, and will be listed in the report",
          "{count} items are left out, and will be listed in the report",
        )}
      </summary>
      <Box component="ul" tabIndex={0} sx={{ my: 0.5, maxHeight: 120, overflowY: "auto" }}>
        {omissions.slice(0, omissionsListed).map(({ path, reason }) => (
          <li key={path}>
            {path}: {t(omissionLabels[reason])}
          </li>
        ))}
      </Box>
    </Box>
  );
}
