import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { allOf, languageNames } from "../../shared/i18n";
import { product } from "../../shared/product";
import { profileLabels } from "../../shared/sip";
import { t } from "../i18n";
import { openDialog, useDialogs } from "../stores/dialogs";
import { notifyFailure } from "../stores/notices";
import { changeSettings, useSettings } from "../stores/settings";
import { Choose } from "../ui/Choose";
import { chooseAndOpenPackage } from "../workspace/open";
import { About } from "./About";

export function Dialogs(): ReactElement | null {
  const open = useDialogs((state) => state.open);
  if (!open) return null;
  const titles = {
    settings: t("Settings"),
    about: `${product.name} ${product.version}`,
    "open-package": t("Open a package"),
  };
  return (
    <Dialog open onClose={() => openDialog(null)} fullWidth maxWidth={open === "about" ? "sm" : "xs"}>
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
      <span />
      <Choose
        label={t("Language")}
        value={language}
        options={{ system: t("As the system"), ...languageNames }}
        onChange={(chosen) => changeSettings({ language: chosen })}
      />
      <Choose
        label={t("Appearance")}
        value={theme}
        options={{ system: t("As the system"), light: t("Light"), dark: t("Dark") }}
        onChange={(chosen) => changeSettings({ theme: chosen })}
      />
    </>
  );
}

function PackageForms(): ReactElement {
  const choose = (form: "folder" | "archive"): void => {
    openDialog(null);
    chooseAndOpenPackage(form).catch(notifyFailure);
  };
  return (
    <>
      <Typography variant="body2" color="textSecondary">
        {t("Datestone checks {profiles} packages, whoever made them.", {
          profiles: allOf(Object.values(profileLabels)),
        })}
      </Typography>
      <Button autoFocus variant="outlined" onClick={() => choose("folder")}>
        {t("The package is a folder…")}
      </Button>
      <Button variant="outlined" onClick={() => choose("archive")}>
        {t("The package is a ZIP or tar file…")}
      </Button>
    </>
  );
}
