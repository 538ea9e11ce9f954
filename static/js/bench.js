// Conveniences for the forms. The server decides everything again, so the site works without this file.
"use strict";

const holds = (clauses, chosen) =>
  JSON.parse(clauses).some((clause) => Object.entries(clause).every(([name, keys]) => keys.includes(chosen[name])));

function offerOptions(select, chosen) {
  for (const option of select.querySelectorAll("[data-only]")) {
    option.hidden = option.disabled = !holds(option.dataset.only, chosen);
  }
  if (select.selectedOptions[0]?.disabled) select.value = select.querySelector("option:enabled").value;
}

// Choices are read in order, because each may depend on those before it.
function showChosenCase(form) {
  const chosen = {};
  for (const select of form.querySelectorAll("[data-choice]")) {
    if (select.matches("select")) {
      if (!holds(select.closest("[data-when]").dataset.when, chosen)) continue;
      offerOptions(select, chosen);
    }
    chosen[select.name] = select.value;
  }
  for (const part of form.querySelectorAll("[data-when]")) {
    part.toggleAttribute("hidden", !holds(part.dataset.when, chosen));
  }
  for (const group of form.querySelectorAll(".group")) group.hidden = !group.querySelector(".field:not([hidden])");
  const unknown = form.elements.solve_for;
  if (!unknown) return chosen;
  offerOptions(unknown, chosen);
  for (const input of form.querySelectorAll(".field input")) {
    input.closest(".field").classList.toggle("unknown", input.name === unknown.value);
  }
  return chosen;
}

// An example value left in a property's field would silently override the fluid just picked. Typed values stay.
function clearExampleProperties(form, chosen) {
  for (const input of form.querySelectorAll("[data-optional]")) {
    const untouched = input.value === input.dataset.example;
    if (untouched && holds(input.dataset.optional, chosen)) input.value = "";
    if (!input.value) forgetReading(input);
  }
}

const forgetReading = (input) => input.closest(".field")?.querySelector(".read-as")?.remove();

function fillFromPicker(select) {
  for (const [name, entry] of Object.entries(JSON.parse(select.selectedOptions[0]?.dataset.fills ?? "{}"))) {
    const input = select.form.elements[name];
    if (!input) continue;
    input.value = entry;
    forgetReading(input);
  }
}

const refresh = () => document.querySelectorAll("#bench form").forEach(showChosenCase);

// On pageshow the browser has restored any choices from before Back was pressed.
window.addEventListener("pageshow", refresh);
document.addEventListener("input", ({ target }) => forgetReading(target));
document.addEventListener("change", ({ target }) => {
  if (target.name === "units") target.form.requestSubmit();
  if (!target.matches("select")) return;
  fillFromPicker(target);
  clearExampleProperties(target.form, showChosenCase(target.form));
});

document.addEventListener("htmx:afterSettle", ({ target, detail }) => {
  if (target.id !== "bench") return;
  refresh();
  // Adding or removing a row leaves the student among the rows.
  const button = detail.requestConfig?.triggeringEvent?.submitter;
  if (button?.name.endsWith("_row")) {
    const rows = target.querySelectorAll("[id^=row-]");
    const row = button.name === "add_row" ? rows.length : Math.min(button.value, rows.length);
    return rows[row - 1].querySelector(".field:not([hidden]) :is(input, select)")?.focus();
  }
  const invalid = target.querySelector("[aria-invalid]");
  const next = invalid ?? document.getElementById("result");
  // Someone who pressed Enter beside a visible result is still trying values; leave their cursor alone.
  const { top } = next.getBoundingClientRect();
  const inView = top >= 0 && top < innerHeight / 2;
  if (invalid || !inView || !document.activeElement.matches("input")) next.focus({ preventScroll: true });
  if (!inView) next.scrollIntoView({ block: invalid ? "center" : "start" });
});
