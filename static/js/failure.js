// When a request fails, the form stays as it is. Its notice takes the words of the error page, if one came.
"use strict";

for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
  document.addEventListener(failure, ({ detail }) => {
    const notice = document.querySelector(".offline");
    if (!notice) return;
    const reason = new DOMParser().parseFromString(detail.xhr.responseText, "text/html").querySelector("main h1 + p");
    notice.dataset.silence ??= notice.textContent;
    notice.textContent = reason?.textContent ?? notice.dataset.silence;
    notice.hidden = false;
    notice.scrollIntoView({ block: "nearest" });
  });
}
