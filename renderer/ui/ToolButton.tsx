import IconButton from "@mui/material/IconButton";
import Tooltip from "@mui/material/Tooltip";
import type { MouseEvent, ReactElement, ReactNode } from "react";

interface ToolButtonProps {
  label: string;
  icon: ReactNode;
  /** Set for a button that stays down. */
  active?: boolean;
  disabled?: boolean;
  /** Of the tooltip. */
  placement?: "right" | "bottom";
  onClick(event: MouseEvent<HTMLElement>): void;
}

/** An icon with its name as tooltip and accessible label. */
export function ToolButton({ label, icon, active, disabled, placement, onClick }: ToolButtonProps): ReactElement {
  const button = (
    <IconButton
      aria-label={label}
      aria-pressed={active}
      color={active ? "primary" : "default"}
      disabled={disabled}
      onClick={onClick}
      // An icon that is swapped under the pointer is never left, which would keep the tooltip open.
      sx={{ borderRadius: 1, bgcolor: active ? "action.selected" : undefined, "& > *": { pointerEvents: "none" } }}
    >
      {icon}
    </IconButton>
  );
  return disabled ? (
    button
  ) : (
    <Tooltip title={label} placement={placement}>
      {button}
    </Tooltip>
  );
}
