// One requirement: its counterexamples, tests and contracts.

const failureCard = failure => card(failure.headline, el('pre', failure.details.replace(/^\n+/, '')), failure.file && quiet(place(failure)));

function testCard(test) {
  const { property } = test;
  const observed = runsOf(test);
  return card(null,
    el('div.line', badge(test.outcome), el('h3', test.name), weakBadge({ isWeak: test.weak })),
    quiet(test.kind, place(test), test.target_framework,
      test.linked_by !== 'attribute' && `linked by ${test.linked_by}`,
      property && count(property.examples_run, 'example'),
      property?.discarded && `${number(property.discarded)} discarded`,
      property?.shrink_count && count(property.shrink_count, 'shrink')),
    test.message && (test.outcome === 'failed' ? folded('What the runner said', el('pre', test.message)) : el('p', test.message)),
    test.weak_reasons?.map(reason => notice('warning', reason)),
    observed.map(run => [
      run.warnings.map(hint => notice('info', hint)),
      shareBar(outcomesOf(run)),
      el('p', link('a', run.href, `See what ${observed.length > 1 ? run.property : 'it'} tried`)),
    ]));
}

function contractCard(contract) {
  return card(null,
    el('div.line', badge(contract.outcome), el('h3', contract.method)),
    quiet(place(contract), count(contract.checks, 'check'),
      contract.violations > 0 && count(contract.violations, 'violation') + (contract.outcome === 'violated' ? '' : ' expected or discarded')),
    contract.message && el('pre', contract.message));
}

const scenarioCard = scenario => card(scenario.title, scenario.steps.map(step => el('p', step)));

// "3-5, 9", from ascending numbers.
function ranges(lines) {
  return lines.map((line, index) => lines[index - 1] !== line - 1 ? (index > 0 ? ', ' : '') + line : lines[index + 1] !== line + 1 ? '-' + line : '').join('');
}

function requirementView(spec) {
  return [
    el('div.line', el('h1', spec.name), badge(spec.status), gapBadge(spec), spec.tags.map(tag => badge('info', tag))),
    el('p', spec.description),
    spec.body && el('p', spec.body),
    quiet(place(spec), ...spec.related_issues.map(issue => `${issue.title} (${issue.target})`)),
    spec.weak_reasons?.map(weakNotice),
    spec.status === 'missing' && !spec.weak && notice('missing', 'There is no evidence: no test that cites it ran, and no valid call reached a contract of it.'),
    section('Failures', report.failures.filter(failure => failure.requirements.includes(spec.name)).map(failureCard)),
    section('Scenarios', (spec.scenarios ?? []).map(scenarioCard)),
    section('Tests', spec.tests.map(testCard)),
    section('Contracts', spec.contracts.map(contractCard)),
    section('Lines that its properties reached', Object.entries(spec.lines_reached ?? {}).map(([file, lines]) => card(file, el('code', ranges(lines))))),
  ];
}
