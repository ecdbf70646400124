// Runs before anything else is loaded.

// The page's policy lets no text become markup, but for this one with which Leaflet probes the browser.
window.trustedTypes?.createPolicy('default', { createHTML: (text) => (text === '<svg/>' ? text : null) });

// A link such as #/markets/ID?key=KEY signs in. The key leaves the address and the tab's history at once.
function takeKeyFromLink() {
  const [path, search] = location.hash.split('?');
  const query = new URLSearchParams(search);
  if (!query.has('key')) {
    return false;
  }
  sessionStorage.setItem('bandlot-linked-key', query.get('key'));
  query.delete('key');
  history.replaceState(null, '', `${query}` ? `${path}?${query}` : path);
  return true;
}

takeKeyFromLink();
addEventListener('hashchange', () => takeKeyFromLink() && location.reload());
