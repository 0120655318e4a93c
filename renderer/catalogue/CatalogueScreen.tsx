import Add from "@mui/icons-material/Add";
import Inventory2Outlined from "@mui/icons-material/Inventory2Outlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import Typography from "@mui/material/Typography";
import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { t } from "../i18n";
import { notifyFailure } from "../stores/notices";
import { QueryTab } from "./QueryTab";
import { chooseAndCatalogue, saveSnapshot } from "./actions";
import { BuildingsTab } from "./buildings/BuildingsTab";
import { DatasetsTab } from "./datasets/DatasetsTab";
import { reloadCatalogue, useCatalogue, type CatalogueTab } from "./store";

export function CatalogueScreen(): ReactElement {
  const tab = useCatalogue((state) => state.tab);
  useEffect(() => {
    // The command line may have written to the catalogue while the user was elsewhere.
    window.addEventListener("focus", reloadCatalogue);
    return () => window.removeEventListener("focus", reloadCatalogue);
  }, []);
  const labels: Record<CatalogueTab, string> = {
    buildings: t("Buildings"),
    datasets: t("Data sets"),
    query: t("SPARQL"),
  };
  return (
    <Box sx={{ height: "100%", display: "flex", flexDirection: "column" }}>
      <Box
        sx={{ display: "flex", alignItems: "center", gap: 1, px: 2, pt: 1, borderBottom: 1, borderColor: "divider" }}
      >
        <Typography variant="h1" sx={{ fontSize: 18, mr: 2 }}>
          {t("Catalogue")}
        </Typography>
        <Tabs
          aria-label={t("Catalogue")}
          value={tab}
          onChange={(_, next) => useCatalogue.setState({ tab: next })}
          sx={{ flex: 1 }}
        >
          {Object.entries(labels).map(([name, label]) => (
            <Tab key={name} value={name} label={label} />
          ))}
        </Tabs>
        <MenuButton
          label={t("Add a package")}
          icon={<Add />}
          items={[
            [t("From a folder…"), () => chooseAndCatalogue(t("Add a package"), "folder")],
            [t("From a ZIP or tar file…"), () => chooseAndCatalogue(t("Add a package"), "file")],
          ]}
        />
        <MenuButton
          label={t("Snapshot")}
          icon={<Inventory2Outlined />}
          items={[
            [t("Save the whole catalogue as a package…"), saveSnapshot],
            [t("Restore from a ZIP or tar file…"), () => chooseAndCatalogue(t("Restore a snapshot"), "file")],
            [t("Restore from a folder…"), () => chooseAndCatalogue(t("Restore a snapshot"), "folder")],
          ]}
        />
      </Box>
      <Box
        role="tabpanel"
        aria-label={labels[tab]}
        sx={{ flex: 1, minHeight: 0, p: 2, display: "flex", flexDirection: "column", gap: 1.5 }}
      >
        {tab === "buildings" && <BuildingsTab />}
        {tab === "datasets" && <DatasetsTab />}
        {tab === "query" && <QueryTab />}
      </Box>
    </Box>
  );
}

interface MenuButtonProps {
  label: string;
  icon: ReactNode;
  items: [label: string, action: () => Promise<void>][];
}

function MenuButton({ label, icon, items }: MenuButtonProps): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const choose = (action: () => Promise<void>): void => {
    setAnchor(null);
    action().catch(notifyFailure);
  };
  return (
    <>
      <Button startIcon={icon} aria-haspopup="menu" onClick={({ currentTarget }) => setAnchor(currentTarget)}>
        {label}
      </Button>
      <Menu anchorEl={anchor} open={anchor !== null} onClose={() => setAnchor(null)}>
        {items.map(([text, action]) => (
          <MenuItem key={text} dense onClick={() => choose(action)}>
            {text}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
