import ErrorIcon from "@mui/icons-material/Error";
import HelpIcon from "@mui/icons-material/Help";
import InfoOutlined from "@mui/icons-material/InfoOutlined";
import WarningRounded from "@mui/icons-material/WarningRounded";
import type { ReactElement } from "react";
import { severityLabels, type Severity } from "../../shared/inspection";
import { t } from "../i18n";

// Each has a shape of its own, so colour is not needed to tell them apart.
const looks = {
  error: [ErrorIcon, "error"],
  warning: [WarningRounded, "warning"],
  suspicious: [HelpIcon, "secondary"],
  info: [InfoOutlined, "info"],
} as const;

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  const [Icon, color] = looks[severity];
  return <Icon color={color} fontSize="small" titleAccess={t(severityLabels[severity])} />;
}
