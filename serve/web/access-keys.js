// A supervisor makes and revokes keys. A new key is on the page until it is acknowledged, and never again.
import { desk, get, post } from "./api.js";
import { copy } from "./clipboard.js";
import { button, byId, element, guarded, moment, row } from "./dom.js";

const ROLES = { call_taker: "Call taker", reviewer: "Reviewer", admin: "Supervisor" };
const form = byId("key-form");
const secret = byId("new-key-secret");

const revoke = guarded(async (name) => {
  if (confirm(`Revoke the key of ${name}? It stops working at once, and cannot be restored.`)) {
    render(await post("v1/keys/revoke", { name }));
  }
});

function keyRow({ name, role, agencies, created_at: made, revoked_at: revoked }) {
  const action = Object.assign(button(() => revoke(name), "Revoke"), { ariaLabel: `Revoke the key of ${name}` });
  const status = revoked ? `Revoked ${moment(revoked)}` : name === desk.keyName ? "Your key" : action;
  return row([name, ROLES[role], agencies?.join(", ") ?? "Every agency", moment(made), status]);
}

function render({ keys }) {
  const first = !keys.length;
  const own = keys.find(({ name, revoked_at: revoked }) => name === desk.keyName && !revoked);
  const options = (pairs) => pairs.map(([value, label]) => element("option", { value }, label));
  form.elements.role.replaceChildren(...options(Object.entries(ROLES).filter(([role]) => !first || role === "admin")));
  const agencies = [!first && [desk.agency, `Only ${desk.agency}`], !own?.agencies && ["", "Every agency"]];
  form.elements.agencies.replaceChildren(...options(agencies.filter(Boolean)));
  byId("no-keys").hidden = !first;
  byId("access-keys").parentElement.hidden = first;
  const inUseFirst = keys.toSorted((a, b) => Boolean(a.revoked_at) - Boolean(b.revoked_at));
  byId("access-keys").tBodies[0].replaceChildren(...inUseFirst.map(keyRow));
}

export const showKeys = async () => render(await get("v1/keys"));

const holdPage = (event) => event.preventDefault();

const makeKey = guarded(async () => {
  const { holder, role, agencies } = form.elements;
  const made = await post("v1/keys", { name: holder.value, role: role.value, agencies: [agencies.value].filter(Boolean) });
  const first = desk.keyName === null;
  if (first) {
    // The server has just closed to anyone without a key, this tab included.
    sessionStorage.setItem("key", made.secret);
    desk.keyName = made.name;
    byId("name-field").hidden = true;
    Object.assign(byId("sign-out"), { hidden: false, textContent: `Sign out ${made.name}` });
  }
  byId("new-key-advice").textContent = first
    ? "This is your key, and you are now signed in with it. Store it safely: it is shown only this once, and you need it to sign in again."
    : `Give this key to ${made.name}. It is shown only this once. If it is lost, revoke it and make another.`;
  secret.value = made.secret;
  holder.value = "";
  byId("copy-key").textContent = "Copy";
  [form.hidden, byId("new-key").hidden] = [true, false];
  addEventListener("beforeunload", holdPage);
  secret.focus();
  secret.select();
  await showKeys();
});

form.onsubmit = (event) => {
  event.preventDefault();
  makeKey();
};
byId("copy-key").onclick = guarded(async () => {
  await copy(secret.value);
  byId("copy-key").textContent = "Copied";
});
byId("key-stored").onclick = () => {
  secret.value = byId("new-key-advice").textContent = "";
  [form.hidden, byId("new-key").hidden] = [false, true];
  removeEventListener("beforeunload", holdPage);
  form.elements.holder.focus();
};
