import { useState, type ReactElement } from "react";
import type { Agent } from "../../../shared/deposit/deposit";
import { t } from "../../i18n";
import { replaceDeposit, useDeposit } from "../../stores/deposit";
import { changeSettings } from "../../stores/settings";
import { Panel } from "../../ui/Panel";
import { AgentInputs } from "../fields/AgentInputs";

export function DepositorPanel(): ReactElement {
  const submitter = useDeposit((deposit) => deposit.submitter);
  // An agent without a name is none, but its other details stay in their boxes.
  const [nameless, setNameless] = useState<Agent>({ name: "", type: "person" });
  function change(agent: Agent): void {
    const named = agent.name.trim() ? agent : null;
    setNameless({ ...agent, name: "" });
    replaceDeposit((deposit) => ({ ...deposit, submitter: named }), "submitter");
    changeSettings({ depositor: named });
  }
  return (
    <Panel title={t("Depositor")} hint={t("Who hands the package in. Datestone remembers this for your next deposit.")}>
      <AgentInputs nameLabel={t("Your name")} agent={submitter ?? nameless} onChange={change} />
    </Panel>
  );
}
