import type { ReactElement } from "react";
import type { Agent } from "../../shared/deposit";
import { t } from "../i18n";
import { Choose } from "./Choose";

export function AgentTypeChoice({ agent, onChange }: { agent: Agent; onChange(agent: Agent): void }): ReactElement {
  const options = { person: t("Person"), organization: t("Organisation") };
  return (
    <Choose label={t("Kind")} value={agent.type} options={options} onChange={(type) => onChange({ ...agent, type })} />
  );
}
