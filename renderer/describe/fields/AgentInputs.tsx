import Box from "@mui/material/Box";
import TextField from "@mui/material/TextField";
import type { ReactElement } from "react";
import type { Agent } from "../../../shared/deposit";
import { t } from "../../i18n";
import { AgentTypeChoice } from "../../ui/AgentTypeChoice";
import { AuthorityInput } from "./AuthorityInput";

/** A person or an organisation. */
export function AgentInputs({
  nameLabel,
  agent,
  onChange,
}: {
  nameLabel: string;
  agent: Agent;
  onChange(agent: Agent): void;
}): ReactElement {
  const { name, type } = agent;
  return (
    <Box sx={{ flex: 1, display: "grid", gridTemplateColumns: "minmax(0, 1fr) 150px", gap: 1.5 }}>
      <TextField label={nameLabel} value={name} onChange={({ target }) => onChange({ ...agent, name: target.value })} />
      <AgentTypeChoice agent={agent} onChange={onChange} />
      <Box sx={{ gridColumn: "1 / -1" }}>
        <AuthorityInput
          label={t("ORCID or other record")}
          uri={agent.uri}
          onChange={(uri) => onChange({ name, type, ...(uri ? { uri } : {}) })}
        />
      </Box>
    </Box>
  );
}
