import Button from "@mui/material/Button";
import { Component, type ReactNode } from "react";
import { toFailureData } from "../../shared/io";
import { t } from "../i18n";
import { EmptyState } from "./EmptyState";

/** Keeps a fault in one part from taking the whole window down. */
export class Guard extends Component<{ children: ReactNode }, { fault: string | null }> {
  override state: { fault: string | null } = { fault: null };

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: toFailureData(error).message };
  }

  override componentDidCatch(error: unknown): void {
    reportError(error);
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (fault === null) return this.props.children;
    return (
      <EmptyState
        title={t("This part could not be shown")}
        text={t("Your deposit is safe, and the other steps still work. The cause: {fault}", { fault })}
      >
        <Button variant="outlined" onClick={() => this.setState({ fault: null })}>
          {t("Try again")}
        </Button>
      </EmptyState>
    );
  }
}
