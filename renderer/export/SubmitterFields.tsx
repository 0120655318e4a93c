import TextField from "@mui/material/TextField";
import { useEffect, useRef, type ReactElement } from "react";
import { lacksSubmitter, profileTraits, type ProfileName } from "../../shared/sip";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { useNavigation } from "../stores/navigation";
import { AgentTypeChoice } from "../ui/AgentTypeChoice";
import { useSubmitter } from "../workspace/use-submitter";

export function SubmitterFields({ profile }: { profile: ProfileName }): ReactElement {
  const [submitter, change] = useSubmitter();
  const lacking = useDeposit((deposit) => lacksSubmitter(deposit, profile));
  const input = useRef<HTMLInputElement>(null);
  const target = useNavigation((state) => state.target);
  useEffect(() => {
    if (target && "field" in target && target.field === "submitter") input.current?.focus();
  }, [target]);
  return (
    <>
      <TextField
        inputRef={input}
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
