import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { profileLabels } from "../../shared/sip";
import { format, t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { Panel } from "../ui/Panel";
import { LongList } from "./LongList";

const labels: Record<string, string | undefined> = profileLabels;

export function EarlierExports(): ReactElement | null {
  const exports = useDeposit((deposit) => deposit.exports);
  if (exports.length === 0) return null;
  const title = t("Packages made from this deposit");
  return (
    <Panel title={title}>
      <LongList label={title} items={[...exports].reverse()} step={4}>
        {({ path, profile, time }) => (
          <div>
            <Typography variant="body2">{path}</Typography>
            <Typography variant="caption" color="textSecondary" component="p">
              {labels[profile] ?? profile} · {format().dateTime(time)}
            </Typography>
          </div>
        )}
      </LongList>
    </Panel>
  );
}
