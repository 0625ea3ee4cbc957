// Runs before the Wasm, so that a page that cannot start, or that crashes, says so.

/** @param {string} cause */
function showFailure(cause) {
  const show = () => {
    document.getElementById("loading")?.remove();
    document.getElementById("failure-cause")?.replaceChildren(cause);
    document.getElementById("failure")?.removeAttribute("hidden");
  };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", show);
  else show();
}

/** Once the page runs, it reports its own troubles. Only a trap leaves it unable to.
 * @param {unknown} error */
function report(error) {
  const running = document.getElementById("app") !== null;
  if (typeof WebAssembly === "undefined") showFailure("This browser has no WebAssembly, or it is switched off.");
  else if (!running || error instanceof WebAssembly.RuntimeError) showFailure(String(error));
}

/** Saved jobs are elsewhere, and stay. */
async function discardOfflineCopy() {
  const registration = await navigator.serviceWorker?.getRegistration();
  if (registration?.scope === new URL("./", location.href).href) await registration.unregister();
}

addEventListener(
  "error",
  (/** @type {Event} */ event) => {
    if (event instanceof ErrorEvent) report(event.error ?? event.message);
    else if (event.target instanceof HTMLScriptElement) report("A script of the page could not be loaded.");
  },
  true,
);
addEventListener("unhandledrejection", (event) => report(event.reason));
addEventListener("click", (event) => {
  const id = event.target instanceof HTMLElement ? event.target.id : "";
  if (id === "reload") location.reload();
  if (id === "refetch") discardOfflineCopy().finally(() => location.reload());
});
