// A browser drops the focus to the page when its control is removed, hidden or disabled, and a keyboard must then start from the
// top. Here it goes to the nearest part of the page that is left.

let path = [];

addEventListener('focusin', (event) => { path = event.composedPath().filter((node) => node instanceof HTMLElement); });

new MutationObserver(() => {
  const [last] = path;
  if (last && (!last.isConnected || last.disabled || !last.checkVisibility()) && [document.body, last].includes(document.activeElement)) {
    const around = path.slice(1).find((node) => node.isConnected && node.checkVisibility() && node.closest('main, dialog[open]')) ?? document.querySelector('.desk main');
    around?.setAttribute('tabindex', around.getAttribute('tabindex') ?? '-1');
    around?.focus({ preventScroll: true });
  }
}).observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
