import { createEditor } from "./editor.js";
import { html, noteOf } from "./elements.js";
import { examples } from "./examples.js";
import { formOf } from "./form.js";
import { fragmentOf, stateOf } from "./link.js";
import { outputOf } from "./output.js";
import { createRunner } from "./runner.js";
import { createTabs } from "./tabs.js";

const FIRST_EXAMPLE = "loan";
const LINK_PAUSE_MS = 400;
const NOTICE_MS = 6000;

const byId = (id) => document.getElementById(id);
const [form, panel, picker, notice] = ["inputs", "output", "examples", "notice"].map(byId);

let state = { source: "", drafts: {}, tab: "result" };
/** The fields that the form shows, as JSON. It is drawn again only if they change, to keep the focus. */
let drawn;
let linkTimer, noticeTimer;

const ask = createRunner({
  onFields(fields) {
    if (drawn === JSON.stringify(fields)) return;
    drawn = JSON.stringify(fields);
    form.replaceChildren(...formOf(fields, state.drafts, (drafts) => update({ drafts })));
  },
  onOutput(output) {
    panel.replaceChildren(outputOf(output));
    panel.ariaBusy = "false";
    if (drawn === undefined) form.replaceChildren(noteOf("They appear once the formula checks."));
    for (const control of form.querySelectorAll("[name]"))
      control.ariaInvalid = String(control.name === output.badField);
  },
});
const editor = createEditor(
  byId("editor"),
  (source) => source === state.source || update({ source }),
);
const selectTab = createTabs(byId("tabs"), panel, (tab) => update({ tab }));

function update(change) {
  state = { ...state, ...change };
  picker.value = [...examples].find(([, { source }]) => source === state.source)?.[0] ?? "";
  panel.ariaBusy = "true";
  ask(state);
  clearTimeout(linkTimer);
  linkTimer = setTimeout(saveLink, LINK_PAUSE_MS);
}

function open({ source, drafts, tab = state.tab }) {
  drawn = undefined;
  form.replaceChildren();
  state = { ...state, source, drafts };
  editor.replace(source);
  selectTab(tab);
}

async function openLink() {
  clearTimeout(linkTimer);
  try {
    open(location.hash ? await stateOf(location.hash.slice(1)) : examples.get(FIRST_EXAMPLE));
  } catch {
    open(examples.get(FIRST_EXAMPLE));
    tell("That link is damaged or incomplete, so here is an example.");
  }
}

/** Says whether the address now holds the state. */
async function saveLink() {
  const fragment = await fragmentOf(state).catch(() => undefined);
  history.replaceState(null, "", fragment ? `#${fragment}` : location.pathname);
  if (!fragment) tell("This is too large for a link.");
  return fragment !== undefined;
}

async function copyLink() {
  if (!(await saveLink())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    tell("Link copied.");
  } catch {
    tell("Copy the link from the address bar.");
  }
}

function tell(text) {
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), NOTICE_MS);
}

picker.append(...Array.from(examples.keys(), (name) => html("option", {}, name)));
picker.addEventListener("change", () => {
  // So that Back returns to what was typed.
  history.pushState(null, "");
  open(examples.get(picker.value));
});
byId("format").addEventListener("click", () => editor.tidy() || tell("Mend the syntax first."));
byId("share").addEventListener("click", copyLink);
addEventListener("popstate", openLink);
openLink();
