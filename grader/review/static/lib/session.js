// What the server says about the exam as a whole, kept fresh for the menu and the screens.

import { get } from "./api.js";

const POLL_MS = 3000;
const JOB_POLL_MS = 500;

export const session = Object.assign(new EventTarget(), {
  status: null,
  trouble: null, // why the server does not answer
  job: null, // what this page is waiting for
  inspection: sessionStorage.getItem("inspection") === "on",
});

export async function refreshStatus() {
  try {
    [session.status, session.trouble] = [await get("/api/status"), null];
  } catch (error) {
    session.trouble = error;
  }
  session.dispatchEvent(new Event("change"));
}

export async function keepPolling() {
  for (;;) {
    await new Promise((wake) => setTimeout(wake, session.job ? JOB_POLL_MS : POLL_MS));
    if (!document.hidden) await refreshStatus();
  }
}

/** Shows `label` and the server's progress for as long as `work` takes. */
export async function whileBusy(label, work) {
  session.job = label;
  session.dispatchEvent(new Event("change"));
  try {
    return await work();
  } finally {
    session.job = null;
    refreshStatus();
  }
}

export function setInspection(on) {
  session.inspection = on;
  sessionStorage.setItem("inspection", on ? "on" : "off");
  session.dispatchEvent(new Event("change"));
}

export function address(...parts) {
  return `#/${parts.filter(Boolean).map(encodeURIComponent).join("/")}`;
}

export function go(...parts) {
  location.hash = address(...parts);
}

/** The screen with the next thing to do. */
export function nextScreen() {
  const { to_do: toDo, examiner } = session.status;
  return Object.keys(toDo).find((screen) => toDo[screen]) ?? (examiner ? "sign-off" : "home");
}
