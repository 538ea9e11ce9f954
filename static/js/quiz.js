// Conveniences for a question. The server keeps all that is sent; this keeps what has been typed and not yet sent.
"use strict";

const fields = () => [...document.querySelectorAll("#answers [name^='answer.']:enabled:not([readonly])")];
const draftKey = () => `draft ${location.pathname.slice(3)}${location.search}`;

function keepDraft() {
  const filled = fields().filter((field) => field.type !== "radio" || field.checked);
  sessionStorage.setItem(draftKey(), JSON.stringify(Object.fromEntries(filled.map((each) => [each.name, each.value]))));
}

function restoreDraft() {
  const draft = JSON.parse(sessionStorage.getItem(draftKey()) ?? "{}");
  for (const field of fields().filter((each) => each.name in draft)) {
    if (field.type === "radio") field.checked = field.value === draft[field.name];
    else if (field.value !== draft[field.name]) {
      field.value = draft[field.name];
      forgetMark(field);
    }
  }
}

// A verdict belongs to the text that was marked. Its explanation stays, to work from.
function forgetMark(field) {
  field.closest(".part")?.querySelector(".marked")?.remove();
}

window.addEventListener("pageshow", restoreDraft);
document.addEventListener("input", ({ target }) => {
  forgetMark(target);
  keepDraft();
});

document.addEventListener("htmx:afterSettle", ({ target, detail }) => {
  if (target.id !== "paper") return;
  sessionStorage.removeItem(draftKey());
  const helped = detail.requestConfig?.triggeringEvent?.submitter?.name === "help";
  const places = helped ? ["#next-step", "#help"] : ["[aria-invalid]", ".part.wrong input:read-write", "[data-outcome]"];
  const next = places.map((each) => target.querySelector(each)).find(Boolean);
  // On a phone, focusing a marked field would raise the keyboard over its explanation.
  const focused = next?.matches(".wrong input") ? target.querySelector("[data-outcome]") : next;
  focused?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: next.id === "help" ? "start" : "center" });
});
