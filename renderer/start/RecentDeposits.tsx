import Close from "@mui/icons-material/Close";
import Button from "@mui/material/Button";
import List from "@mui/material/List";
import ListItem from "@mui/material/ListItem";
import ListItemButton from "@mui/material/ListItemButton";
import ListItemText from "@mui/material/ListItemText";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { RecentDeposit } from "../../shared/deposit";
import { callEngine } from "../engine/client";
import { format, t, tn } from "../i18n";
import { notifyFailure } from "../stores/notices";
import { useSettings } from "../stores/settings";
import { Panel } from "../ui/Panel";
import { ToolButton } from "../ui/ToolButton";
import { confirm } from "../ui/confirm";
import { openDeposit } from "../workspace/open";
import { runCommand } from "../workspace/shell-events";

async function forget({ path }: RecentDeposit): Promise<void> {
  const question = {
    title: t("Take this deposit off the list?"),
    text: t("It is not deleted. It stays at {path}.", { path }),
    proceed: t("Take it off"),
  };
  if (await confirm(question))
    useSettings.setState({ recent: await callEngine("workspace", "forgetRecent", { path }) });
}

export function RecentDeposits(): ReactElement {
  const recent = useSettings((state) => state.recent);
  const open = (
    <Button size="small" onClick={() => runCommand("open-deposit")} sx={{ my: -0.5 }}>
      {t("Open…")}
    </Button>
  );
  return (
    <Panel title={t("Recent deposits")} actions={open} sx={{ borderRadius: 1.5 }}>
      {recent.length === 0 ? (
        <Typography variant="body2" color="textSecondary">
          {t("Deposits save themselves as you work, and are listed here.")}
        </Typography>
      ) : (
        <List dense disablePadding sx={{ mx: -2, maxHeight: 330, overflowY: "auto" }}>
          {recent.map((deposit) => (
            <ListItem
              key={deposit.path}
              disablePadding
              secondaryAction={
                <ToolButton
                  label={t("Take off the list")}
                  icon={<Close fontSize="small" />}
                  onClick={() => forget(deposit).catch(notifyFailure)}
                />
              }
            >
              <ListItemButton title={deposit.path} onClick={() => openDeposit(deposit.path).catch(notifyFailure)}>
                <ListItemText
                  primary={deposit.name || t("Unnamed building")}
                  secondary={`${tn(deposit.files, "{count} file", "{count} files")} · ${format().dateTime(deposit.saved)}`}
                  slotProps={{ primary: { noWrap: true, sx: { fontWeight: 550 } } }}
                />
              </ListItemButton>
            </ListItem>
          ))}
        </List>
      )}
    </Panel>
  );
}
