// Building blocks. Report data enters the page only as text nodes and attribute values, never as markup.

const byId = id => document.getElementById(id);
const shortId = id => id.slice(0, 7);
const number = value => value.toLocaleString("en");
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;
const words = id => id.replaceAll("-", " ");
const withoutPackage = test => test.replace(/^[^#]*\./, "");
const place = (path, line) => (line ? `${path}:${line}` : path);

/** Marks that reorder text could make code read as other code, so they are spelt out. */
const readable = text => String(text).replace(
  /[\0-\x08\x0b\x0c\x0e-\x1f\u202a-\u202e\u2066-\u2069]/g,
  mark => `<U+${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}>`);

/** Replaces a node's children. Children may be nodes, text or nested lists; null, false and "" are left out. */
function fill(node, ...children) {
  const content = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) content.append(child instanceof Node ? child : readable(child));
  }
  node.replaceChildren(content);
  return node;
}

function dress(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice("on".length), value);
    else if (value != null) node.setAttribute(name, value);
  }
  return fill(node, children);
}

const html = (tag, attributes, ...children) => dress(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const pill = (tone, text = words(tone)) => html("span", { class: `pill ${tone}` }, text);
const button = (attributes, ...children) => html("button", { type: "button", ...attributes }, children);
const emptyCard = text => html("p", { class: "card empty" }, text);

function table(head, rows, style) {
  return html("div", { class: "scrolls" }, html("table", { class: style },
    html("tr", {}, head.map(cell => html("th", { scope: "col" }, cell))),
    rows.map(row => html("tr", {}, row.map(cell => html("td", {}, cell))))));
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** Whether a text holds every word of a search. */
function matcherOf(search = "") {
  const terms = search.toLowerCase().split(/\s+/).filter(Boolean);
  return text => terms.every(term => text.includes(term));
}

const searchText = (...parts) => parts.flat(Infinity).filter(Boolean).join("\n").toLowerCase();

/** Whether a filter's list, with commas, holds a value. An empty list holds all. */
const isAmong = (list, value) => !list || list.split(",").includes(value);

/** Leaves a field alone while it holds the value, as setting it would move the caret. */
function setValue(field, value = "") {
  if (field.value !== value) field.value = value;
}

/** Whether the element that had the keyboard's focus was just removed or hidden. */
const focusIsLost = () => document.activeElement === document.body || document.activeElement.offsetParent === null;

/** Scrolls a node to the top, unless there is room on the screen for it and for what follows. */
function bringIntoView(node) {
  const { top } = node.getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.6) node.scrollIntoView();
}

/** A toggle for each tone that occurs. Both onChange and the returned setter take the pressed tones, with commas. */
function chips(container, tones, items, toneOf, onChange) {
  const groups = groupBy(items, toneOf);
  const present = tones.filter(tone => groups.has(tone));
  let pressed = [];
  fill(container, present.map(tone => button({
    class: tone,
    onclick: () => onChange(present.filter(other => pressed.includes(other) !== (other === tone)).join()),
  }, words(tone), " ", html("span", { class: "muted" }, number(groups.get(tone).length)))));
  return (list = "") => {
    pressed = list.split(",");
    present.forEach((tone, i) => container.children[i].setAttribute("aria-pressed", pressed.includes(tone)));
  };
}

/**
 * Shows a long list a batch at a time, so that the page opens at once whatever its size.
 * Returns a function that gives an item's node, and shows as many more batches as that takes.
 */
function inBatches(container, items, render, size = 40) {
  const nodes = [];
  const more = button({ class: "quiet more", onclick: () => showThrough(nodes.length).focus() });
  function showThrough(index) {
    while (nodes.length <= index && nodes.length < items.length) {
      const batch = items.slice(nodes.length, nodes.length + size).map(render);
      nodes.push(...batch);
      container.append(...batch, fill(more, `Show more (${number(items.length - nodes.length)} left)`));
    }
    if (nodes.length === items.length) more.remove();
    return nodes[index];
  }
  fill(container);
  showThrough(0);
  return item => showThrough(items.indexOf(item));
}
