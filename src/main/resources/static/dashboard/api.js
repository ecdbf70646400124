// The service's JSON, and the key that opens it.

const KEY = 'bandlot-key';

export const hasKey = () => sessionStorage.getItem(KEY) !== null;
// What a header cannot carry is no part of any key, and would make every request throw.
export const useKey = (key) => sessionStorage.setItem(KEY, key.replace(/[^ -~]/g, ''));
export const forgetKey = () => sessionStorage.removeItem(KEY);

export async function get(path) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem(KEY)}` };
  const response = await fetch(`api/v1${path}`, { headers });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw Object.assign(new Error(problem.detail ?? `The service answered ${response.status}.`), { status: response.status });
  }
  return response.json();
}

// Takes only the query from "next", since behind a proxy its host may not be this page's.
export async function list(path, query = {}) {
  const items = [];
  let search = `?${new URLSearchParams({ limit: 5000, ...query })}`;
  while (search) {
    const page = await get(path + search);
    items.push(...page.items);
    search = page.next && new URL(page.next).search;
  }
  return items;
}
