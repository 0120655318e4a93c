import { phrase, type Message } from "../i18n";
import { gravest, questions, type Answer, type Question, type Station, type SurveyVerdict } from "./survey";

export const questionLabels: Record<Question, Message> = {
  whole: phrase("Files whole"),
  registered: phrase("Stations registered"),
  covered: phrase("Building covered"),
};

export const answerLabels: Record<Answer, Message> = {
  yes: phrase("Yes"),
  no: phrase("No"),
  unknown: phrase("Cannot tell"),
};

const headlines: Record<Answer, Message> = {
  yes: phrase("The scans are whole and registered, and cover the rooms that they show."),
  no: phrase("Do not leave the site yet."),
  unknown: phrase("No fault was found, but check the open points before you leave."),
};

export function overallAnswer(verdict: SurveyVerdict): Answer {
  return gravest(questions.map((question) => verdict[question]));
}

export function headline(verdict: SurveyVerdict): Message {
  return headlines[overallAnswer(verdict)];
}

export function stationAnswer({ whole, registered }: Station): Answer {
  return gravest([whole, registered]);
}

/** With what a surveyor knows it by: the scan's name where a file has several, and otherwise the file's. */
export function stationLabel({ number, file, name }: Station, all: Station[]): Message {
  const sharesFile = [all[number - 2], all[number]].some((neighbour) => neighbour?.file === file);
  const known = sharesFile && name ? name.slice(0, 80) : file.replace(/^.*[\\/]/, "");
  return phrase("Station {number} ({name})", { number, name: known });
}
