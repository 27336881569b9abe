// Talking to the server, and who is at the desk.
import { byId, element, percent } from "./dom.js";

const POLL_MS = 500;
// What is stored as the name of a desk that gave none.
export const NO_NAME = "page";

export const desk = {
  agency: "sacramento",
  keyName: null,
  name: () => desk.keyName ?? (byId("name").value.trim() || NO_NAME),
};

export class SignInNeeded extends Error {}

async function request(path, query, options = {}) {
  // The key lives as long as the tab and travels in a header, which another site cannot add.
  const key = sessionStorage.getItem("key");
  const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
  const address = query ? `${path}?${new URLSearchParams(query)}` : path;
  const reply = await fetch(address, { ...options, headers }).catch(() => {
    throw new Error("The server does not answer.");
  });
  if (reply.ok) return reply;
  const body = await reply.json().catch(() => ({}));
  const message = body.detail ?? `The server answered ${reply.status}.`;
  throw reply.status === 401 ? new SignInNeeded(message) : Object.assign(new Error(message), { status: reply.status });
}

const send = async (...parts) => (await request(...parts)).json().catch(() => ({}));

/** Saves a reply as a file. A plain link could not carry the key. */
export async function download(path, query, name) {
  const href = URL.createObjectURL(await (await request(path, query)).blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const get = (path, query) => send(path, query);

const sendJson = (method) => (path, body) =>
  send(path, null, { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

export const post = sendJson("POST");
export const patch = sendJson("PATCH");
export const remove = (path, query) => send(path, query, { method: "DELETE" });

export const upload = (path, query, file) =>
  send(path, query, { method: "POST", headers: { "Content-Type": "application/octet-stream" }, body: file });

/** Shows a job's progress in `status` until it ends. Resolves to its result. */
export async function follow(job, status, path = "v1/jobs") {
  try {
    while (job.state === "running") {
      const bar = element("progress", { value: job.progress, ariaLabel: "Progress" });
      status.replaceChildren(bar, `${percent(job.progress)} ${job.message || "Starting"}`);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      job = await get(`${path}/${job.id}`);
    }
  } finally {
    status.replaceChildren();
  }
  if (job.state === "failed") throw Object.assign(new Error(job.message), { jobFailed: true });
  return job.result;
}
