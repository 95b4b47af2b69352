// For stories whose script needs the data. An element with `src` has its `loading` and `error` templates instead.

/** Rejects with an error that names the URL. That includes an error status, which `fetch` itself lets pass. */
export async function fetchJson(url, options) {
  try {
    const response = await fetch(url, options);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await response.json();
  } catch (cause) {
    throw new Error(`Could not load ${url}: ${cause.message}`, { cause });
  }
}

/** Shows "Loading…" under the story's introduction, and after a failure the error and Retry. Resolves with the data. */
export async function loadJson(url) {
  const notice = document.createElement('p');
  notice.className = 'notice';
  document.querySelector('main > p').after(notice);

  while (true) {
    notice.role = 'status';
    notice.textContent = 'Loading…';
    try {
      const data = await fetchJson(url);
      notice.remove();
      return data;
    } catch (error) {
      const retry = document.createElement('button');
      retry.textContent = 'Retry';
      notice.role = 'alert';
      notice.replaceChildren(error.message, ' ', retry);
      await new Promise((resolve) => retry.addEventListener('click', resolve));
    }
  }
}
