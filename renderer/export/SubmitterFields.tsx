import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import type { Agent } from "../../shared/deposit/deposit";
import type { ProfileName } from "../../shared/sip/layout";
import { lacksSubmitter, profileTraits } from "../../shared/sip/profile-traits";
import { t } from "../i18n";
import { replaceDeposit, useDeposit } from "../stores/deposit";

export const submitterFieldId = "export-submitter";

export function SubmitterFields({ profile }: { profile: ProfileName }): ReactElement {
  const submitter = useDeposit((deposit) => deposit.submitter);
  // The deposit holds no submitter without a name, so a kind that is chosen first waits here.
  const [waitingType, setWaitingType] = useState<Agent["type"]>("organization");
  const type = submitter?.type ?? waitingType;
  const change = (agent: Agent): void => {
    setWaitingType(agent.type);
    replaceDeposit((deposit) => ({ ...deposit, submitter: agent.name.trim() ? agent : null }), submitterFieldId);
  };
  const lacking = lacksSubmitter({ submitter }, profile);
  return (
    <>
      <TextField
        id={submitterFieldId}
        label={t("Handed in by")}
        required={profileTraits[profile].needsSubmitter}
        error={lacking}
        helperText={lacking ? t("This kind of package must say who hands it in.") : t("Your office or your own name.")}
        value={submitter?.name ?? ""}
        // An authority's address belongs to the name that it was given for.
        onChange={({ target }) => change({ name: target.value, type })}
      />
      <TextField
        select
        label={t("This is")}
        value={type}
        onChange={({ target }) => change({ name: "", ...submitter, type: target.value as Agent["type"] })}
      >
        <MenuItem value="organization">{t("An organisation")}</MenuItem>
        <MenuItem value="person">{t("A person")}</MenuItem>
      </TextField>
    </>
  );
}
