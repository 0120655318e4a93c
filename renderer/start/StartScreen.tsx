import CompareArrows from "@mui/icons-material/CompareArrows";
import CottageOutlined from "@mui/icons-material/CottageOutlined";
import Inventory2Outlined from "@mui/icons-material/Inventory2Outlined";
import TravelExplore from "@mui/icons-material/TravelExplore";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import ButtonBase from "@mui/material/ButtonBase";
import Typography from "@mui/material/Typography";
import { type ReactElement, type ReactNode } from "react";
import type { MenuCommand } from "../../shared/contract";
import { t } from "../i18n";
import { notifyFailure } from "../stores/notices";
import { chooseAndOpen } from "../workspace/open";
import { runCommand } from "../workspace/shell-events";
import { RecentDeposits } from "./RecentDeposits";
import { ScanAndModel } from "./ScanAndModel";

export function StartScreen(): ReactElement {
  return (
    <Box
      sx={{
        minHeight: "100%",
        maxWidth: 1160,
        mx: "auto",
        p: 3,
        display: "grid",
        gridTemplateColumns: "minmax(0, 1fr) 340px",
        alignContent: "center",
        gap: 2,
      }}
    >
      <NewDeposit />
      <RecentDeposits />
      <Box sx={{ gridColumn: "1 / -1", display: "grid", gridTemplateColumns: "repeat(4, minmax(0, 1fr))", gap: 2 }}>
        <Tile
          command="open-sample"
          icon={<CottageOutlined />}
          title={t("Open the sample")}
          text={t("A small house, with its scans and its model.")}
        />
        <Tile
          command="open-package"
          icon={<Inventory2Outlined />}
          title={t("Open a package")}
          text={t("Check any archive package, or amend one.")}
        />
        <Tile
          command="catalogue"
          icon={<TravelExplore />}
          title={t("Catalogue")}
          text={t("Search the buildings that you have deposited.")}
        />
        <Tile
          command="compare"
          icon={<CompareArrows />}
          title={t("Compare")}
          text={t("See whether a conversion lost anything.")}
        />
      </Box>
    </Box>
  );
}

function NewDeposit(): ReactElement {
  return (
    <Box
      sx={{
        minHeight: 400,
        p: 4,
        display: "grid",
        gridTemplateColumns: "minmax(0, 6fr) minmax(0, 5fr)",
        alignItems: "center",
        gap: 2,
        bgcolor: "background.paper",
        border: "1.5px dashed",
        borderColor: "primary.main",
        borderRadius: 1.5,
      }}
    >
      <div>
        <Typography variant="overline" component="p" color="secondary">
          {t("New deposit")}
        </Typography>
        <Typography variant="h1" sx={{ fontSize: 28, mb: 1.5 }}>
          {t("Drop a project folder here")}
        </Typography>
        <Typography color="textSecondary">
          {t(
            "Datestone checks the building's scans and models, helps you describe them, and packs everything for a long-term archive.",
          )}
        </Typography>
        <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1, my: 3 }}>
          <Button variant="contained" onClick={() => chooseAndOpen("folder").catch(notifyFailure)}>
            {t("Choose a folder…")}
          </Button>
          <Button variant="outlined" onClick={() => chooseAndOpen("files").catch(notifyFailure)}>
            {t("Choose files…")}
          </Button>
        </Box>
        <Typography variant="caption" component="p" color="textSecondary">
          {t("Your files are never changed, and nothing leaves this computer.")}
        </Typography>
      </div>
      <ScanAndModel />
    </Box>
  );
}

function Tile({
  command,
  icon,
  title,
  text,
}: {
  command: MenuCommand;
  icon: ReactNode;
  title: string;
  text: string;
}): ReactElement {
  return (
    <ButtonBase
      onClick={() => runCommand(command)}
      sx={{
        p: 2,
        gap: 1.5,
        alignItems: "flex-start",
        justifyContent: "flex-start",
        textAlign: "left",
        bgcolor: "background.paper",
        border: 1,
        borderColor: "divider",
        borderRadius: 1.5,
        color: "primary.main",
        "&:hover": { borderColor: "primary.main" },
      }}
    >
      {icon}
      <span>
        <Typography variant="subtitle1" component="span" color="textPrimary" sx={{ display: "block", lineHeight: 1.5 }}>
          {title}
        </Typography>
        <Typography variant="body2" component="span" color="textSecondary">
          {text}
        </Typography>
      </span>
    </ButtonBase>
  );
}
