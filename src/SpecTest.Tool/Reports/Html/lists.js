// The two opening views: requirements and properties, each with search and filter.

const PAGE_SIZE = 200;
const WORST_FIRST = ['failing', 'failed', 'alert', 'missing', 'gave_up', 'passing', 'passed', 'skipped', 'not_run'];
const weakBadge = item => item.isWeak && badge('warning', 'weak evidence');
const weakNotice = reason => notice('warning', el('b', 'Weak evidence. '), reason);

// Kept by list, so that coming back from an item finds the list as it was left.
const choices = new Map();

function searchableList(noun, items, textOf, rowOf) {
  if (!choices.has(noun)) choices.set(noun, { query: '', filter: 'all', limit: PAGE_SIZE });
  const chosen = choices.get(noun);
  const acceptedLast = items.filter(item => item.gap !== 'accepted').concat(items.filter(item => item.gap === 'accepted'));
  const entries = WORST_FIRST.flatMap(status => acceptedLast.filter(item => item.status === status))
    .map(item => ({ item, text: textOf(item).join(' ').toLowerCase() }));
  const passes = (item, filter) => filter === 'all' || (filter === 'weak evidence' ? item.isWeak : item.status === filter);
  const filters = ['all', ...WORST_FIRST, 'weak evidence']
    .map(name => ({ name, size: items.filter(item => passes(item, name)).length }))
    .filter(filter => filter.size > 0)
    .map(({ name, size }) => ({ name, node: button([word(name) + ' ', el('span.quiet', number(size))], () => show({ filter: name, limit: PAGE_SIZE })) }));
  const search = set(el('input'), { type: 'search', placeholder: `Search ${noun} ( / )`, 'aria-label': `Search ${noun}`, value: chosen.query });
  const list = el('ul.list');
  const tally = set(el('p.quiet'), { role: 'status' });
  const more = button('Show more', () => {
    const firstNew = chosen.limit;
    show({ limit: firstNew + PAGE_SIZE });
    list.children[firstNew].firstChild.focus();
  });

  function show(change) {
    Object.assign(chosen, change);
    const terms = chosen.query.toLowerCase().split(/\s+/);
    const found = entries.filter(({ item, text }) => passes(item, chosen.filter) && terms.every(term => text.includes(term)));
    fill(list, found.slice(0, chosen.limit).map(({ item }) => el('li', rowOf(item))));
    fill(tally, found.length > 0 ? `Showing ${number(list.children.length)} of ${number(items.length)}` : `No ${noun} match.`);
    for (const { name, node } of filters) node.setAttribute('aria-pressed', name === chosen.filter);
    more.hidden = found.length <= chosen.limit;
  }

  search.addEventListener('input', () => show({ query: search.value, limit: PAGE_SIZE }));
  show({});
  return [el('div.line', search, filters.map(filter => filter.node)), list, el('div.line', tally, more)];
}

function requirementRow(spec) {
  const examples = sum(spec.tests, test => test.property?.examples_run ?? 0);
  const evidence = [[spec.tests.length, 'test'], [spec.contracts.length, 'contract'], [examples, 'example']].filter(([amount]) => amount > 0);
  return link('a.row', spec.href,
    badge(spec.status),
    el('span', el('strong', spec.name), ' ', spec.description, spec.tags.map(tag => [' ', badge('info', tag)])),
    el('span.aside.quiet', evidence.map(part => count(...part)).join(', ') || 'nothing cites it', gapBadge(spec), weakBadge(spec)));
}

function runRow(run) {
  return link('a.row', run.href,
    badge(run.status),
    el('span', run.property, ' ', weakBadge(run)),
    el('span.aside.quiet', count(run.total, 'example'), shareBar(outcomesOf(run))));
}

const readingWarnings = () => data.warnings.map(warning => notice('warning', warning));

const lineFigure = () => report.line_coverage?.total > 0 && figure(report.line_coverage.percent + '%', `of ${count(report.line_coverage.total, 'line')} ran`);

function requirementsView() {
  const { summary } = report;
  const parts = ['passing', 'failing', 'missing', 'skipped', 'not_run'].map(status => [status, summary[status]]).filter(([status, amount]) => amount > 0 || status !== 'not_run');
  const tone = report.exit_code === 0 ? (summary.missing > 0 ? 'missing' : 'passing') : report.exit_code === 2 ? 'missing' : 'failing';
  const textOf = spec => [
    spec.qualified_id, spec.name, spec.description, spec.body, spec.file, GAP_BADGES[spec.gap]?.[1],
    ...spec.tags, ...spec.tests.map(test => test.full_name),
  ];
  return [
    el('h1', data.title || 'Requirements'),
    el('p.verdict.' + tone, data.verdict),
    report.problems.map(problem => notice(problem.severity, problem.file && place(problem) + ': ', problem.message)),
    readingWarnings(),
    specs.length > 0 && [
      shareCard(parts, summary.passing + summary.failing + summary.missing > 0 && figure(summary.coverage_percent + '%', 'verified'), lineFigure()),
      searchableList('requirements', specs, textOf, requirementRow),
    ],
    section('Failures that cite no requirement', report.failures.filter(failure => failure.requirements.length === 0).map(failureCard)),
  ];
}

function propertiesView() {
  return [
    el('h1', 'Properties'),
    quiet(`${count(sum(runs, run => run.total), 'example')} in ${count(runs.length, 'run')}`),
    readingWarnings(),
    runs.length > 0 && [
      shareCard(['passed', 'failed', 'gave_up'].map(status => [status, sum(runs, run => run[status])])),
      searchableList('properties', runs, run => [run.property, ...run.specs.map(spec => spec.name)], runRow),
    ],
  ];
}
