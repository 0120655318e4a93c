import { flushSync } from "react-dom";
import Box from "@mui/material/Box";
import Tooltip from "@mui/material/Tooltip";
import Typography from "@mui/material/Typography";
import type { ReactElement, ReactNode } from "react";
import type { BuildmElement } from "../../../shared/metadata";
import { t } from "../../i18n";

/** A label on the left, and whatever edits the element on the right. */
export function FieldFrame({
  element,
  missing,
  children,
}: {
  element: BuildmElement;
  missing: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <Box sx={{ display: "grid", gridTemplateColumns: "150px minmax(0, 1fr)", columnGap: 2 }}>
      <Box sx={{ pt: 1.1 }}>
        <Tooltip describeChild title={t("{help} In buildm: {key}", { help: t(element.help), key: element.key })}>
          <Typography component="label" htmlFor={fieldId(element.key)} variant="body2" sx={{ fontWeight: 550 }}>
            {t(element.label)}
          </Typography>
        </Tooltip>
        {missing && (
          <Typography variant="caption" component="div" color="warning">
            {t("Still needed")}
          </Typography>
        )}
      </Box>
      <Box sx={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 1, alignContent: "start" }}>
        {children}
      </Box>
    </Box>
  );
}

/** The line under an input: its help, its value's origin, or what is wrong with it. */
export function Note({ id, error, children }: { id?: string; error?: boolean; children: ReactNode }): ReactElement {
  return (
    <Typography
      id={id}
      variant="caption"
      component="div"
      color={error ? "error" : "textSecondary"}
      sx={{ mt: 0.25, overflowWrap: "anywhere" }}
    >
      {children}
    </Typography>
  );
}

/** The id of a field's first input. */
export const fieldId = (key: string): string => `field-${key}`;

/** Moves the keyboard to a field. */
export function focusField(key: string): void {
  document.getElementById(fieldId(key))?.focus();
}

/** For a button that goes away with its own click. The field may be drawn anew, so that is waited for. */
export function changeAndFocus(key: string, change: () => void): void {
  flushSync(change);
  focusField(key);
}
