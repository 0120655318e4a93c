import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import { t } from "../i18n";
import { dismissNotice, useNotices } from "../stores/notices";

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <Box
      sx={{
        position: "fixed",
        left: "50%",
        translate: "-50%",
        bottom: 56,
        zIndex: "snackbar",
        display: "grid",
        gap: 1,
        width: 560,
        pointerEvents: "none",
      }}
    >
      {notices.map(({ id, severity, message, advice }) => (
        <Alert
          key={id}
          severity={severity}
          closeText={t("Dismiss")}
          onClose={() => dismissNotice(id)}
          sx={{
            pointerEvents: "auto",
            border: 1,
            borderColor: `${severity}.main`,
            boxShadow: 4,
            whiteSpace: "pre-line",
            maxHeight: 220,
          }}
        >
          <strong style={{ fontWeight: 600 }}>{message}</strong>
          {advice && <div>{advice}</div>}
        </Alert>
      ))}
    </Box>
  );
}
