// Sends only as much of an oversized file as the server needs to refuse it, so that a slow line gets its answer at once.
"use strict";

document.addEventListener("htmx:configRequest", ({ detail }) => {
  const input = document.querySelector("[data-largest]");
  const [file] = input.files;
  const largest = Number(input.dataset.largest);
  if (file?.size > largest) detail.formData.set(input.name, file.slice(0, largest + 1), file.name);
});
