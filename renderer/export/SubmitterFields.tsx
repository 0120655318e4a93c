import TextField from "@mui/material/TextField";
import type { ReactElement } from "react";
import { lacksSubmitter, profileTraits, type ProfileName } from "../../shared/sip";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { AgentTypeChoice } from "../ui/AgentTypeChoice";
import { useSubmitter } from "../workspace/use-submitter";

export const submitterFieldId = "export-submitter";

export function SubmitterFields({ profile }: { profile: ProfileName }): ReactElement {
  const [submitter, change] = useSubmitter();
  const lacking = useDeposit((deposit) => lacksSubmitter(deposit, profile));
  return (
    <>
      <TextField
        id={submitterFieldId}
        label={t("Handed in by")}
        required={profileTraits[profile].needsSubmitter}
        error={lacking}
        helperText={lacking ? t("This kind of package must say who hands it in.") : t("Your office or your own name.")}
        value={submitter.name}
        // An authority's address belongs to the name that it was given for.
        onChange={({ target }) => change({ name: target.value, type: submitter.type })}
      />
      <AgentTypeChoice agent={submitter} onChange={change} />
    </>
  );
}
