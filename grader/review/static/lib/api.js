// Talks to the server. Whatever goes wrong becomes a Refusal with a message fit to show.

import { t } from "./words.js";

/** Leases belong to this page, so a second tab is handed other answers. */
export const TAB = crypto.getRandomValues(new Uint32Array(2)).join("-");

export class Refusal extends Error {
  constructor(reply) {
    super(t(`refused.${reply.refused}`, reply));
    this.reply = reply;
  }
}

export function get(path, query = {}) {
  return request(withQuery(path, query));
}

export function post(path, body = {}, options = {}) {
  const headers = { "content-type": "application/json" };
  return request(path, { method: "POST", headers, body: JSON.stringify(body), ...options });
}

export function upload(file) {
  return request(withQuery("/api/files", { name: file.name }), { method: "POST", body: file });
}

function withQuery(path, query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return `${path}?${new URLSearchParams(given)}`;
}

async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Refusal({ refused: "offline" });
  });
  if (response.status === 401) throw new Refusal({ refused: "link" });
  const reply = await response.json().catch(() => ({ refused: "crash" }));
  if (!response.ok || reply.refused) throw new Refusal(reply);
  return reply;
}
