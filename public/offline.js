// Registers the service worker, and tells the page how the offline copy stands.

/** @param {"ready" | "update" | "unavailable"} state */
function announce(state) {
  document.documentElement.dataset.offline = state;
  dispatchEvent(new Event("offline-state"));
}

/** @param {ServiceWorkerRegistration} registration */
function follow(registration) {
  const review = () => {
    if (registration.active && registration.waiting) announce("update");
    else if (registration.active?.state === "activated") announce("ready");
    else if (!registration.active && !registration.waiting && !registration.installing) announce("unavailable");
  };
  const watch = () => {
    for (const worker of [registration.installing, registration.waiting, registration.active]) {
      // The registration's fields change a moment after the worker's state.
      worker?.addEventListener("statechange", () => setTimeout(review));
    }
    review();
  };
  registration.addEventListener("updatefound", watch);
  watch();

  // Only the tab that asks is reloaded; a new release never takes over a running one.
  addEventListener("take-update", () => {
    if (!registration.waiting) return location.reload();
    registration.waiting.addEventListener("statechange", () => location.reload());
    registration.waiting.postMessage("take-over");
  });
}

addEventListener("load", () => {
  const registering = navigator.serviceWorker?.register("service-worker.js") ?? Promise.reject(new Error());
  registering.then(follow).catch(() => announce("unavailable"));
});
