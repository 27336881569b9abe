// Sign-in, the agency, the theme and which view is open.
import * as agency from "./agency.js";
import { SignInNeeded, desk, get } from "./api.js";
import * as call from "./call.js";
import { byId, element, guarded } from "./dom.js";
import * as report from "./report.js";
import * as review from "./review.js";
import * as supervisor from "./supervisor.js";

const VIEWS = { call, review, report, supervisor, setup: agency };
const VIEWS_OF_ROLE = { call_taker: ["call"], reviewer: ["call", "review", "report"] };
let allowed = [];
let current = null;

async function show() {
  const wanted = location.hash.slice(1);
  current = allowed.includes(wanted) ? wanted : allowed[0];
  for (const name of Object.keys(VIEWS)) {
    const link = document.querySelector(`nav a[href="#${name}"]`);
    link.hidden = !allowed.includes(name);
    link.ariaCurrent = name === current ? "page" : null;
    byId(`${name}-view`).hidden = name !== current;
  }
  await VIEWS[current]?.open();
}

async function start() {
  let me;
  try {
    me = await get("v1/me");
  } catch (error) {
    if (!(error instanceof SignInNeeded)) throw error;
  }
  const signedIn = Boolean(me);
  byId("sign-in").hidden = signedIn;
  byId("agency").parentElement.hidden = !signedIn;
  byId("name-field").hidden = !me || me.keys_required;
  if (!signedIn) {
    const refused = sessionStorage.getItem("key");
    sessionStorage.removeItem("key");
    byId("key").focus();
    await show();
    if (refused) throw new Error("That key is unknown or has been revoked.");
    return;
  }
  desk.keyName = me.keys_required ? me.name : null;
  Object.assign(byId("sign-out"), { hidden: !me.keys_required, textContent: `Sign out ${me.name}` });
  allowed = VIEWS_OF_ROLE[me.role] ?? Object.keys(VIEWS);

  const { agencies, default: usual } = await get("v1/agencies");
  const remembered = localStorage.getItem("agency");
  desk.agency = agencies.some(({ name }) => name === remembered) ? remembered : usual;
  const options = agencies.map(({ name }) => element("option", { selected: name === desk.agency }, name));
  byId("agency").replaceChildren(...options);
  await show();
  const { notices } = await get("healthz");
  Object.assign(byId("notice"), { hidden: !notices.length, textContent: notices.join(" ") });
}

byId("sign-in").onsubmit = (event) => {
  event.preventDefault();
  sessionStorage.setItem("key", encodeURIComponent(byId("key").value.trim()));
  byId("key").value = "";
  guarded(start)();
};
byId("sign-out").onclick = () => {
  call.forget();
  sessionStorage.clear();
  location.reload();
};
byId("agency").onchange = guarded(async () => {
  desk.agency = byId("agency").value;
  localStorage.setItem("agency", desk.agency);
  await show();
});
byId("name").value = localStorage.getItem("name") ?? "";
byId("name").onchange = () => localStorage.setItem("name", byId("name").value);
byId("theme").onclick = () => {
  const root = document.documentElement.dataset;
  root.theme = root.theme === "dark" ? "light" : "dark";
  localStorage.setItem("theme", root.theme);
};
addEventListener("hashchange", guarded(show));
addEventListener("keydown", (event) => {
  if (!event.target.closest("dialog")) VIEWS[current]?.onKey?.(event);
});
guarded(start)();
