import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { Settings } from "../../shared/deposit/settings";
import { product } from "../../shared/product";
import { t } from "../i18n";
import { openDialog, useDialogs } from "../stores/dialogs";
import { notifyFailure } from "../stores/notices";
import { changeSettings, useSettings } from "../stores/settings";
import { chooseAndOpenPackage } from "../workspace/open";

export function Dialogs(): ReactElement | null {
  const open = useDialogs((state) => state.open);
  if (!open) return null;
  const titles = {
    settings: t("Settings"),
    about: `${product.name} ${product.version}`,
    "open-package": t("Open a package"),
  };
  return (
    <Dialog open onClose={() => openDialog(null)} fullWidth maxWidth="xs">
      <DialogTitle>{titles[open]}</DialogTitle>
      <DialogContent sx={{ display: "grid", gap: 2 }}>
        {open === "settings" && <SettingsFields />}
        {open === "about" && <About />}
        {open === "open-package" && <PackageForms />}
      </DialogContent>
      <DialogActions>
        <Button onClick={() => openDialog(null)}>{t("Close")}</Button>
      </DialogActions>
    </Dialog>
  );
}

function SettingsFields(): ReactElement {
  const { language, theme } = useSettings((state) => state.settings);
  return (
    <>
      <TextField
        select
        label={t("Language")}
        value={language}
        onChange={({ target }) => changeSettings({ language: target.value as Settings["language"] })}
        sx={{ mt: 1 }}
      >
        <MenuItem value="system">{t("As the system")}</MenuItem>
        <MenuItem value="en" lang="en">
          English
        </MenuItem>
        <MenuItem value="de" lang="de">
          Deutsch
        </MenuItem>
      </TextField>
      <TextField
        select
        label={t("Appearance")}
        value={theme}
        onChange={({ target }) => changeSettings({ theme: target.value as Settings["theme"] })}
      >
        <MenuItem value="system">{t("As the system")}</MenuItem>
        <MenuItem value="light">{t("Light")}</MenuItem>
        <MenuItem value="dark">{t("Dark")}</MenuItem>
      </TextField>
    </>
  );
}

function About(): ReactElement {
  return (
    <>
      <Typography>{t("Prepares a building's laser scans and models for a long-term archive.")}</Typography>
      <Typography variant="body2" color="textSecondary">
        {t(
          "Free software under the MIT licence, after the workbench of the DURAARK research project. Places are from GeoNames (CC BY 4.0), map outlines from Natural Earth, reference systems from the EPSG dataset, and format identifiers from PRONOM (The National Archives).",
        )}
      </Typography>
    </>
  );
}

function PackageForms(): ReactElement {
  const choose = (form: "folder" | "zip"): void => {
    openDialog(null);
    chooseAndOpenPackage(form).catch(notifyFailure);
  };
  return (
    <>
      <Typography variant="body2" color="textSecondary">
        {t("Datestone checks BagIt, E-ARK, Rosetta and Archivematica packages, whoever made them.")}
      </Typography>
      <Button autoFocus variant="outlined" onClick={() => choose("folder")}>
        {t("The package is a folder…")}
      </Button>
      <Button variant="outlined" onClick={() => choose("zip")}>
        {t("The package is a ZIP file…")}
      </Button>
    </>
  );
}
