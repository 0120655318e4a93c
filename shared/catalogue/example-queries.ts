import { msg } from "../i18n";

export const exampleQueries = [
  {
    label: msg("Buildings by year"),
    sparql: `SELECT ?name ?year ?style WHERE {
  ?building a buildm:PhysicalAsset ; buildm:name ?name .
  OPTIONAL { ?building buildm:completionDate ?year }
  OPTIONAL { ?building buildm:architecturalStyle ?style FILTER isLiteral(?style) }
}
ORDER BY ?year`,
  },
  {
    label: msg("Files by format"),
    sparql: `SELECT ?format (COUNT(?file) AS ?files) (SUM(?size) AS ?bytes) WHERE {
  ?file datestone:format ?format ; schema:contentSize ?size .
}
GROUP BY ?format
ORDER BY DESC(?bytes)`,
  },
  {
    label: msg("Scanned, but not modelled"),
    sparql: `SELECT DISTINCT ?name WHERE {
  ?building buildm:name ?name ; buildm:isRepresentedBy/datestone:format "E57" .
  FILTER NOT EXISTS {
    ?building buildm:isRepresentedBy/datestone:format ?format FILTER STRSTARTS(?format, "IFC")
  }
}`,
  },
  {
    label: msg("Changes to descriptions"),
    sparql: `SELECT ?name ?time ?element ?before ?after WHERE {
  ?change datestone:element ?element ; datestone:package ?package .
  ?package dcterms:created ?time ; datestone:building/buildm:name ?name .
  OPTIONAL { ?change datestone:before ?before }
  OPTIONAL { ?change datestone:after ?after }
}
ORDER BY DESC(?time)`,
  },
];
