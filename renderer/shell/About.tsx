import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import { t } from "../i18n";
import { notifyFailure } from "../stores/notices";

export function About(): ReactElement {
  const [notices, setNotices] = useState<string | null>(null);
  // The build writes this file beside the window's code.
  const show = async (): Promise<void> => setNotices(await (await fetch("THIRD-PARTY-NOTICES.txt")).text());
  const title = t("Third-party notices");
  return (
    <>
      <Typography>{t("Prepares a building's laser scans and models for a long-term archive.")}</Typography>
      <Typography variant="body2" color="textSecondary">
        {t(
          "Free software under the MIT licence, after the workbench of the DURAARK research project. Places are from GeoNames (CC BY 4.0), map outlines from Natural Earth, reference systems from the EPSG dataset, and format identifiers from PRONOM (The National Archives).",
        )}{" "}
        {t("The shapes of models are built by web-ifc (MPL 2.0).")}
      </Typography>
      {notices === null ? (
        <Button variant="outlined" onClick={() => void show().catch(notifyFailure)}>
          {title}
        </Button>
      ) : (
        <Box
          component="pre"
          role="region"
          aria-label={title}
          lang="en"
          tabIndex={0}
          sx={{
            m: 0,
            p: 1.5,
            height: 340,
            overflowY: "auto",
            whiteSpace: "pre-wrap",
            fontSize: 11,
            bgcolor: "action.hover",
          }}
        >
          {notices}
        </Box>
      )}
    </>
  );
}
