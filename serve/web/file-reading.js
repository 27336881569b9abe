// Shows how the server reads a chosen file, and lets the supervisor correct that before anything is stored.
import { upload } from "./api.js";
import { element, list, row, span } from "./dom.js";

export const FILE_TYPES = ".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,.json,.jsonl,.geojson,.xml,.html,.parquet,.gz,.zip";
const MOST_BYTES = 50 * 2 ** 20;
const JOINED = " + ";

const option = (value, label, selected) => element("option", { value, selected }, label);
const labelled = (label, control) => element("label", {}, label, control);

export class FileReading {
  file = null;
  reading = null;
  #chosen = {};
  #options = {};
  #turn = 0;

  /** `roles` gives each column's label. `agency()` is whom to read for, and `onRead` is told of each change. */
  constructor(node, { path, roles, agency, onRead, hasDates = false }) {
    Object.assign(this, { node, path, roles, agency, onRead, hasDates });
  }

  get usable() {
    return Boolean(this.reading && !this.reading.refusal);
  }

  /** The choices so far, in the form that `show` takes. */
  get choices() {
    return { columns: { ...this.#chosen }, options: { ...this.#options } };
  }

  /** No file clears the display. */
  show(file, { columns = {}, options = {} } = {}) {
    [this.file, this.#chosen, this.#options] = [file ?? null, columns, options];
    this.node.replaceChildren();
    return this.#read();
  }

  /** Sends the file to be read as shown. */
  send(query) {
    const columns = Object.entries(this.#chosen).flatMap(([role, headers]) =>
      (headers.length ? headers : [""]).map((header) => ["column", `${role}=${header}`]),
    );
    const given = Object.entries({ name: this.file.name.slice(-200), ...this.#options, ...query });
    return upload(this.path, [...given.filter(([, value]) => value !== ""), ...columns], this.file);
  }

  headersOf(role) {
    const taken = this.reading?.columns[role];
    if (this.#chosen[role] || taken === undefined) return this.#chosen[role] ?? [];
    return this.reading.header.includes(taken) ? [taken] : taken.split(JOINED);
  }

  async #read() {
    const turn = ++this.#turn;
    const status = element("p", { className: "muted reading", role: "status" }, "Reading the file…");
    this.reading = null;
    this.onRead();
    if (!this.file) return;
    this.node.querySelector(".reading")?.remove();
    this.node.append(status);
    const reading = await this.#ask().catch(({ message }) => ({ header: [], columns: {}, notes: [], first_rows: [], refusal: message }));
    if (turn !== this.#turn) return;
    this.reading = reading;
    const { name, value } = this.node.contains(document.activeElement) ? document.activeElement : {};
    this.node.replaceChildren(...this.#nodes().filter(Boolean));
    const controls = [...this.node.querySelectorAll("[name]")].filter((control) => control.name === name);
    (controls.find((control) => control.value === value) ?? controls[0])?.focus();
    this.onRead();
  }

  async #ask() {
    if (this.file.size > MOST_BYTES) throw new Error("The file is over the limit of 50 MB. Split it, as by month.");
    return this.send({ agency: this.agency(), dry_run: true });
  }

  #choose(role, headers) {
    this.#chosen[role] = headers;
    return this.#read();
  }

  /** A header that recurs, or is blank, goes by its number. */
  #columns() {
    const { header } = this.reading;
    return header.map((name, at) =>
      name && header.indexOf(name) === at ? [name, name] : [String(at + 1), `${name} (column ${at + 1})`.trim()],
    );
  }

  #roleField([role, label]) {
    const taken = this.headersOf(role);
    if (role === "narrative") {
      const boxes = this.#columns().map(([value, text]) =>
        element("label", {}, element("input", { type: "checkbox", name: role, value, checked: taken.includes(value) }), text),
      );
      const onchange = () => this.#choose(role, [...group.querySelectorAll(":checked")].map(({ value }) => value));
      const group = element("fieldset", { onchange }, element("legend", {}, label), ...boxes);
      return group;
    }
    const options = this.#columns().map(([value, text]) => option(value, text, taken.includes(value)));
    const select = element("select", { name: role }, option("", "None"), ...options);
    select.onchange = () => this.#choose(role, [select.value].filter(Boolean));
    return labelled(label, select);
  }

  #optionField(label, control) {
    control.value = this.#options[control.name] ?? "";
    control.onchange = () => {
      this.#options[control.name] = control.value.trim();
      if (control.name !== "day_first") this.#chosen = {};
      this.#read();
    };
    return labelled(label, control);
  }

  #moreOptions() {
    const input = (name, more) => element("input", { name, placeholder: "Found by itself", size: 14, maxLength: 200, ...more });
    const dates = [option("", "Found by itself"), option("false", "Month first"), option("true", "Day first")];
    const fields = [
      this.#optionField("Sheet", input("sheet")),
      this.#optionField("Header row, or 0 for none", input("header_row", { type: "number", min: 0, max: 5000 })),
      this.#optionField("Text encoding", input("encoding")),
      this.hasDates && this.#optionField("Dates", element("select", { name: "day_first" }, ...dates)),
    ];
    const open = Object.keys(this.#options).length > 0;
    return element("details", { open }, element("summary", {}, "Other ways to read it"), element("div", { className: "fields" }, ...fields));
  }

  #firstRows() {
    const { columns, first_rows: rows } = this.reading;
    const shown = Object.keys(this.roles).filter((role) => role in columns || role === "title").filter((role) => role in rows[0]);
    const head = element("tr", {}, ...shown.map((role) => element("th", {}, this.roles[role])));
    const body = rows.map((cells) => row(shown.map((role) => element("span", { className: `cell-${role}` }, cells[role] ?? ""))));
    const table = element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
    return element("div", { className: "sideways", tabIndex: 0, role: "group", ariaLabel: "The first rows, as read" }, table);
  }

  #nodes() {
    const { header, summary, notes, first_rows: rows, refusal } = this.reading;
    return [
      element("h3", {}, "How the file was read"),
      element("p", { role: "status" }, element("strong", {}, this.file.name), summary ? `: ${summary}` : ".", span("unstored", " Nothing is stored yet.")),
      refusal && element("p", { className: "failure", role: "alert" }, refusal),
      header.length > 0 && element("div", { className: "fields" }, ...Object.entries(this.roles).map((role) => this.#roleField(role))),
      this.#moreOptions(),
      rows.length > 0 && this.#firstRows(),
      notes.length > 0 && list(notes, "muted"),
    ];
  }
}
