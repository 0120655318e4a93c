import type { Activity, Deposit } from "../../deposit";
import { activityDates } from "../dates/activity-dates";
import { buildingIri, fileIri, idIri, partIri } from "../iris";
import { link, type Quad, type RdfValue, type Statements } from "../rdf";
import { dateLiteral, Graph } from "./graph";
import { activityKind, relatedFiles, spanWording, textsOf } from "./values";

/** Provenance in CRMdig 3.2.1, mapped as 3D-ICONS does. It names the building and files as the EDM record does. */
export function crmdig(deposit: Deposit): Quad[] {
  const graph = new Graph(idIri(deposit.id));
  const building = buildingIri(deposit);
  graph.add(building, {
    a: "crm:E24_Physical_Man-Made_Thing",
    "rdfs:label": textsOf(deposit.asset, "name"),
    "crmdig:L1i_was_digitized_by": deposit.activities
      .filter((activity) => activityKind(activity) === "digitisation")
      .map(({ id }) => link(idIri(id))),
  });
  const wholes = relatedFiles(deposit, "part-of", "to");
  for (const file of deposit.files) {
    graph.add(fileIri(file), {
      a: "crmdig:D1_Digital_Object",
      "rdfs:label": file.path,
      "crm:P67_refers_to": link(building),
      "crm:P106i_forms_part_of": wholes(file.id).map((whole) => link(fileIri(whole))),
    });
  }
  for (const activity of deposit.activities) addActivity(graph, activity, building);
  addBareDerivations(graph, deposit);
  return graph.quads;
}

function addActivity(graph: Graph, activity: Activity, building: string): void {
  const iri = idIri(activity.id);
  const type = (name: string): RdfValue => graph.named("type", "crm:E55_Type", name);
  const actors = (kind: "person" | "organization"): RdfValue =>
    activity.actors
      .filter((actor) => actor.type === kind)
      .map(({ name, uri }) =>
        graph.named("agent", kind === "person" ? "crm:E21_Person" : "crm:E40_Legal_Body", name, uri),
      );
  const { start, end } = activityDates(activity);
  const wording = spanWording(start, end);
  graph.add(iri, {
    ...filesOf(activity, building),
    "rdfs:label": activity.name,
    "crm:P2_has_type": type(activity.type),
    "crm:P21_had_general_purpose": type(activity.generalPurpose),
    "crm:P20_had_specific_purpose": graph.named("purpose", "crm:E5_Event", activity.specificPurpose),
    "crm:P33_used_specific_technique": graph.named("method", "crm:E29_Design_or_Procedure", activity.method),
    "crm:P32_used_general_technique": type(activity.technique),
    "crmdig:L12_happened_on_device": graph.named("device", "crmdig:D8_Digital_Device", activity.device),
    "crmdig:L23_used_software_or_firmware": graph.named("software", "crmdig:D14_Software", activity.software),
    "crmdig:L30_has_operator": actors("person"),
    "crmdig:L29_has_responsible_organization": actors("organization"),
    "crmdig:L31_has_starting_date-time": dateLiteral(start),
    "crmdig:L32_has_ending_date-time": dateLiteral(end),
    "crm:P4_has_time-span":
      wording && graph.add(partIri(iri, "time-span"), { a: "crm:E52_Time-Span", "rdfs:label": wording }),
  });
}

function filesOf(activity: Activity, building: string): Statements {
  const [inputs, outputs] = [activity.inputs, activity.outputs].map((ids) => ids.map((id) => link(idIri(id))));
  switch (activityKind(activity)) {
    case "digitisation":
      return {
        a: "crmdig:D2_Digitization_Process",
        "crmdig:L1_digitized": link(building),
        "crmdig:L20_has_created": outputs,
      };
    case "derivation":
      return {
        a: "crmdig:D3_Formal_Derivation",
        "crmdig:L21_used_as_derivation_source": inputs,
        "crmdig:L22_created_derivative": outputs,
      };
    case "other":
      return { a: "crmdig:D7_Digital_Machine_Event", "crmdig:L11_had_output": outputs };
  }
}

/** CRMdig can say that one file comes from another only through an event, even where nothing else is known of it. */
function addBareDerivations(graph: Graph, { relations, activities }: Deposit): void {
  for (const { kind, from, to } of relations) {
    if (kind !== "derived-from" || activities.some((a) => a.outputs.includes(from) && a.inputs.includes(to))) continue;
    graph.add(partIri(idIri(from), "derivation"), {
      a: "crmdig:D3_Formal_Derivation",
      "crmdig:L21_used_as_derivation_source": link(idIri(to)),
      "crmdig:L22_created_derivative": link(idIri(from)),
    });
  }
}
