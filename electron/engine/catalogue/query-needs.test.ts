import { expect, test } from "vitest";
import { queryNeeds } from "./query-needs";

const type = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";

test.each([
  ["SELECT * { ?b a <x:B> ; <x:p>/^<x:q>+ ?o }", [`${type} <x:B>`, "<x:p>", "<x:q>"]],
  ["SELECT * { { SELECT ?b { ?b a ?c } } FILTER NOT EXISTS { ?b <x:p> [ <x:q> 1 ] } }", [type, "<x:p>", "<x:q>"]],
  ["CONSTRUCT WHERE { ?b <x:p> ?o }", ["<x:p>"]],
  ["SELECT (EXISTS { ?b <x:p> 1 } AS ?has) { OPTIONAL { ?b <x:q> ?o } }", ["<x:p>", "<x:q>"]],
])("%s needs only what it names", (query, needs) => {
  expect(queryNeeds(query)).toEqual(new Set(needs));
});

test.each([
  "SELECT * { ?b ?p ?o }",
  "SELECT * { ?b <x:p>* ?o }",
  "SELECT * { ?b <x:p>/<x:q>? ?o }",
  "SELECT * { ?b !<x:p> ?o }",
  "SELECT ?g { GRAPH ?g {} }",
  "DESCRIBE <x:a>",
  "SELECT * { <<( ?a <x:p> ?b )>> <x:q> ?o }",
])("%s may match any statement", (query) => {
  expect(queryNeeds(query)).toBeNull();
});
