import HomeWorkOutlined from "@mui/icons-material/HomeWorkOutlined";
import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import { signOff, type Deposit } from "../../shared/deposit";
import { subjectsUnderReview, type SubjectUnderReview } from "../../shared/review";
import { FileStatus } from "../files/FileStatus";
import { FileThumbnail } from "../files/FileThumbnail";
import { t } from "../i18n";
import { TwoLines } from "../ui/TwoLines";
import { Desk, oneAtATime, StateChip } from "./Desk";
import { decide, type Ruling } from "./decide";

type Item = SubjectUnderReview;

const nameOf = ({ file }: Item): string => file?.path ?? t("The building's description");

/** A file that has not been read has no digest that a decision could be tied to. */
const decidable = ({ file }: Item): boolean => !file || file.inspection !== null;

export function SignOffDesk({ deposit }: { deposit: Deposit }): ReactElement {
  const items = useMemo(() => subjectsUnderReview(deposit), [deposit]);
  const unsigned = (among: Item[]): Ruling[] =>
    among
      .filter((item) => decidable(item) && item.state !== "signed")
      .map(({ file }) => [file, signOff(deposit, file)]);
  const states = { signed: t("Signed off"), lapsed: t("Changed since"), open: false } as const;
  return (
    <Desk
      label={t("Sign-off")}
      items={items}
      empty={null}
      row={(item) => (
        <>
          {item.file ? (
            <FileThumbnail file={item.file} width={48} />
          ) : (
            <HomeWorkOutlined color="action" style={{ width: 48 }} />
          )}
          <TwoLines
            strong
            first={nameOf(item)}
            second={item.decisions.find(({ kind }) => kind === "sign-off")?.agent.name}
          />
          {item.file && <FileStatus file={item.file} />}
          <StateChip label={states[item.state]} color={item.state === "signed" ? "success" : "warning"} />
        </>
      )}
      details={oneAtATime((item: Item) => (
        <>
          <Typography variant="h2" sx={{ overflowWrap: "anywhere" }}>
            {nameOf(item)}
          </Typography>
          <Typography variant="body2" color="textSecondary">
            {item.state === "lapsed"
              ? t("It has changed since it was signed off, so that sign-off no longer holds.")
              : t("A sign-off holds for exactly what is there now. If that changes, it must be signed off again.")}
          </Typography>
        </>
      ))}
      choices={(selected) => {
        const [these, all] = [unsigned(selected), unsigned(items)];
        const comments = selected
          .filter(decidable)
          .map(({ file }): Ruling => [file, { kind: "comment", finding: null }]);
        return [
          these.length > 0 && { label: t("Sign off"), needsNote: false, make: (note) => decide(these, note) },
          all.length > these.length && {
            label: t("Sign off everything"),
            needsNote: false,
            make: (note) => decide(all, note),
          },
          comments.length > 0 && { label: t("Add comment"), needsNote: true, make: (note) => decide(comments, note) },
        ];
      }}
    />
  );
}
