// Charts. Each also gives its numbers as text, so that none depends on colour or sight.

// parts: [tone, count] pairs.
function shareBar(parts) {
  const present = parts.filter(([, amount]) => amount > 0);
  const bar = el('div.shares', present.map(([tone, amount]) => set(el('span.' + tone), { style: `flex: ${amount}` })));
  return set(bar, { role: 'img', 'aria-label': present.map(([tone, amount]) => `${number(amount)} ${word(tone)}`).join(', ') });
}

const figure = (value, label, tone) => el(tone ? 'p.' + tone : 'p', el('b', value), el('span.quiet', label));

function shareCard(parts, ...moreFigures) {
  const figures = parts.map(([tone, amount]) => figure(number(amount), word(tone), amount > 0 && tone));
  return card(null, el('div.figures', figures, moreFigures), shareBar(parts));
}

function barChart(title, bars, { whole = sum(bars, bar => bar.value), show = number } = {}) {
  const labelWidth = Math.min(45, 4 + 2 * Math.max(4, ...bars.map(bar => bar.label.length)));
  const row = bar => el('tr',
    set(el('th', bar.label || '(seen)'), { scope: 'row', style: `width: ${labelWidth}%` }),
    el('td', el('div.track', bar.value > 0 && set(el('span'), { style: `width: max(2px, ${100 * bar.value / whole}%)` }))),
    el('td', show(bar.value)),
    el('td.quiet', percent(bar.value, whole)));
  return bars.length > 0 && card(title, el('table.bars', el('tbody', bars.map(row))));
}

function growthChart(points, examples) {
  if (points.length === 0) return null;
  const svg = (tag, attributes) => set(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  const last = points.at(-1);
  const steps = `M0 100 ${points.map(point => `H${100 * (point.example - 1) / examples} V${100 - 100 * point.lines / last.lines}`).join(' ')} H100`;
  const story = `${count(last.lines, 'line')} reached, the last of them by example ${number(last.example)}.`;
  const chart = svg('svg', { viewBox: '0 0 100 100', preserveAspectRatio: 'none', role: 'img', 'aria-label': story });
  chart.append(svg('path', { class: 'area', d: steps + ' V100 Z' }), svg('path', { d: steps }));
  return card('Coverage growth', quiet(story), chart, el('p.axis.quiet', el('span', '1'), el('span', count(examples, 'example'))));
}
