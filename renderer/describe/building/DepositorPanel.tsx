import type { ReactElement } from "react";
import { t } from "../../i18n";
import { Panel } from "../../ui/Panel";
import { useSubmitter } from "../../workspace/use-submitter";
import { AgentInputs } from "../fields/AgentInputs";

export function DepositorPanel(): ReactElement {
  const [submitter, change] = useSubmitter();
  return (
    <Panel title={t("Depositor")} hint={t("Who hands the package in. Datestone remembers this for your next deposit.")}>
      <AgentInputs nameLabel={t("Handed in by")} agent={submitter} onChange={change} />
    </Panel>
  );
}
