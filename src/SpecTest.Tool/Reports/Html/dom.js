// Elements and words. Every string becomes a text node: nothing is ever parsed as HTML.

function el(tagAndClasses, ...children) {
  const [tag, ...classes] = tagAndClasses.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  return fill(node, children);
}

// Children may be nested lists; null, false and '' stand for nothing.
function fill(node, children) {
  node.replaceChildren();
  for (const child of [children].flat(Infinity)) {
    if (child) node.append(typeof child === 'string' ? spellOut(child) : child);
  }
  return node;
}

// Characters that are invisible, or that would reorder the text around them.
function spellOut(text) {
  return text.replace(/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g,
    character => '\\u' + character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0'));
}

function set(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

const number = value => value.toLocaleString('en-US');
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
const word = name => name.replaceAll('_', ' ');
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const place = item => item.file && item.file + (item.line ? ':' + item.line : '');

// Never rounded to all or nothing.
function percent(part, whole) {
  const share = whole ? 100 * part / whole : 0;
  return share > 0 && share < 1 ? '<1%' : share > 99 && share < 100 ? '>99%' : Math.round(share) + '%';
}

function seconds(value) {
  const [amount, unit] = value >= 1 ? [value, 's'] : value >= 1e-3 ? [value * 1e3, 'ms'] : [value * 1e6, '\u00B5s'];
  return `${number(Number(amount.toPrecision(3)))} ${unit}`;
}

const link = (selector, href, ...children) => set(el(selector, children), { href });
const badge = (tone, text = word(tone)) => el('span.badge.' + tone, text);
const quiet = (...parts) => el('p.quiet', parts.filter(Boolean).join(' \u00B7 '));
const notice = (tone, ...children) => el('p.notice.' + tone, children);
const card = (title, ...children) => el('section.card', title && el('h3', title), children);
const folded = (title, ...children) => el('details', el('summary', title), children);
const section = (title, items) => items.length > 0 && [el('h2', title), items];

function button(label, act) {
  const node = set(el('button', label), { type: 'button' });
  node.addEventListener('click', act);
  return node;
}
