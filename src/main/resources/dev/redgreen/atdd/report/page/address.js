// The page's state lives in its address, as in #commit=3f2a9c1&rule=test-deleted, so that reload, Back and a link keep the place.

/** A bare word, as in #specs, names a tab. */
function stateOf(hash) {
  const text = hash.replace(/^#/, "");
  return Object.fromEntries(new URLSearchParams(text && !text.includes("=") ? { tab: text } : text));
}

const hashOf = state => `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;

/**
 * @param tabOf the tab to show for a state, which need not name one
 * @param show draws a state
 */
function createAddress(tabOf, show) {
  let shown;

  function current() {
    const { tab, ...rest } = stateOf(location.hash);
    return { tab: tabOf({ tab, ...rest }), ...rest };
  }

  function draw() {
    shown = location.hash;
    show(current());
  }

  /** Changes the address alone, for what the page shows already. */
  function note(changes) {
    location.replace(hashOf({ ...current(), ...changes }));
    shown = location.hash;
  }

  addEventListener("hashchange", () => location.hash !== shown && draw());
  return {
    current,
    draw,
    note,
    /** A move that Back undoes. */
    go(changes) {
      location.hash = hashOf({ ...current(), ...changes });
      draw();
    },
    /** A move too small for Back to stop at, such as a typed letter. */
    adjust(changes) {
      note(changes);
      draw();
    },
  };
}

/** Copies a link to a state. Where the clipboard is closed to the page, it opens the link, and the address bar then holds it. */
function copyLink(state) {
  const link = html("a", { class: "copy", href: hashOf(state), "aria-live": "polite", onclick }, "Copy link");
  async function onclick(event) {
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(link.href);
      fill(link, "Copied");
      setTimeout(() => fill(link, "Copy link"), 2000);
    } catch {
      location.hash = link.hash;
    }
  }
  return link;
}
