// Turns places in the page into offsets in the reader's text, and back.

export const reader = document.querySelector("#reader");

/** Where the text starts to show, under the toolbar. */
export function topEdge() {
  return document.querySelector(".item-bar").offsetHeight;
}

export function offsetOf(node, offset) {
  const before = new Range();
  before.setStart(reader, 0);
  before.setEnd(node, offset);
  return Math.min(before.toString().length, reader.textContent.length);
}

export function rangeOf(start, end) {
  const range = new Range();
  const walker = document.createTreeWalker(reader, NodeFilter.SHOW_TEXT);
  for (let node, from = 0; (node = walker.nextNode()); from += node.length) {
    if (from <= start && start < from + node.length) range.setStart(node, start - from);
    if (end <= from + node.length) {
      range.setEnd(node, end - from);
      break;
    }
  }
  return range;
}

/** The paragraphs, headings and the like that hold text and no other of their sort. */
export function blocks() {
  const sorts = "p, h2, h3, h4, h5, h6, li, tr, pre";
  return [...reader.querySelectorAll(sorts)].filter((block) => block.textContent.trim() && !block.querySelector(sorts));
}

/** The offset of the text at the top of the window. */
export function offsetInView() {
  const edge = topEdge();
  const block = blocks().find((one) => one.getBoundingClientRect().bottom > edge);
  if (!block) return reader.textContent.length;
  const { top, height } = block.getBoundingClientRect();
  return offsetOf(block, 0) + Math.floor(Math.max(0, (edge - top) / height) * block.textContent.length);
}
