import { element, xmlDocument, type XmlNode } from "./write";

/** What a metadata table must say of an element for its XSD. */
export interface ElementShape {
  name: string;
  /** An XSD type without its prefix, such as `dateTime`. A group has `children` instead. */
  type?: string;
  children?: readonly ElementShape[];
  required?: boolean;
  repeats?: boolean;
  help?: string;
}

/** The XSD of a record. Like DURAARK's own, it has no namespace. */
export function xsdOf(root: ElementShape): string {
  const attributes = { "xmlns:xs": "http://www.w3.org/2001/XMLSchema", elementFormDefault: "qualified" };
  return xmlDocument(element("xs:schema", attributes, declaration({ ...root, required: true })));
}

function declaration({ name, type, children, required, repeats, help }: ElementShape): XmlNode {
  return element(
    "xs:element",
    { name, type: type && `xs:${type}`, minOccurs: required ? null : 0, maxOccurs: repeats ? "unbounded" : null },
    help && element("xs:annotation", {}, element("xs:documentation", {}, help)),
    children && element("xs:complexType", {}, element("xs:sequence", {}, children.map(declaration))),
  );
}
