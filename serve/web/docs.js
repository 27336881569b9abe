// The OpenAPI document as a page. The usual viewers load from outside or need inline scripts.
import { get } from "./api.js";
import { byId, element, guarded, list, row, span } from "./dom.js";

let schemas = {};
const nameOf = (schema) => schema.$ref.split("/").pop();
const resolved = (schema) => (schema.$ref ? schemas[nameOf(schema)] : schema);

function typeOf(schema) {
  if (schema.$ref) return nameOf(schema);
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  if (schema.enum) return schema.enum.join(" | ");
  return schema.items ? `list of ${typeOf(schema.items)}` : (schema.type ?? "any");
}

function fields(entries) {
  const cells = ({ name, schema, required, description }) =>
    row([span("code", name), typeOf(schema), required ? "required" : "optional", description ?? schema.description ?? ""]);
  return element("table", {}, ...entries.map(cells));
}

function shape({ properties = {}, required = [], examples = [] }) {
  return [
    fields(Object.entries(properties).map(([name, schema]) => ({ name, schema, required: required.includes(name) }))),
    ...examples.map((example) => element("pre", {}, JSON.stringify(example, null, 2))),
  ];
}

const body = (heading, content = {}) =>
  Object.entries(content).flatMap(([type, { schema = {} }]) => [
    element("h3", {}, `${heading}: ${type}`),
    ...shape(resolved(schema)),
  ]);

const folded = (name, about, ...children) =>
  element("details", { className: "panel" }, element("summary", {}, span("code", name), ` ${about}`), ...children);

function route(path, method, { summary, description, parameters = [], requestBody, responses }) {
  const replies = Object.entries(responses);
  return folded(
    `${method.toUpperCase()} ${path}`,
    summary ?? "",
    element("p", {}, description ?? ""),
    fields(parameters),
    ...body("Request", requestBody?.content),
    ...replies.filter(([status]) => status < "300").flatMap(([status, reply]) => body(`Reply ${status}`, reply.content)),
    list(replies.filter(([status]) => status >= "300").map(([status, reply]) => `${status}: ${reply.description}`), "muted"),
  );
}

guarded(async () => {
  const spec = await get("openapi.json");
  schemas = spec.components.schemas;
  byId("routes").append(
    element("p", { className: "panel" }, spec.info.description ?? ""),
    ...Object.entries(spec.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => route(path, method, operation)),
    ),
    element("h2", {}, "Schemas"),
    ...Object.entries(schemas).map(([name, schema]) => folded(name, "", ...shape(schema))),
  );
})();
