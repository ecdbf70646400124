// Builds the page from nodes and never from markup, so that users' text stays text.

export const byId = (id) => document.getElementById(id);

// As in element('p.muted', 'text', child). A child that is null, undefined or false is left out.
export function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  return fill(node, ...children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat().filter((child) => child !== null && child !== undefined && child !== false));
  return node;
}

export function styled(node, style) {
  Object.assign(node.style, style);
  return node;
}

export const badge = (state) => element(`span.state.${state}`, state);
