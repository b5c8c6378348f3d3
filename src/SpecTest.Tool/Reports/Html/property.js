// One run of a property: what it tried, where the time went and how it failed.

const inputRow = sample => el('li.row.input',
  el('div.line', badge(sample.status), el('span.quiet', '#' + number(sample.number))),
  el('div', el('pre', sample.input || '(no input)'), sample.reason && quiet(sample.reason)));

const inputList = samples => el('ol.list', samples.map(inputRow));

function modeCard(mode) {
  return card(mode.reason || 'No reason given',
    quiet(count(mode.count, 'failing example'), mode.is_minimal ? 'the minimal one is' : 'the last one is'),
    el('pre', mode.input),
    mode.replay && el('p.quiet', 'Replay: ', el('code', mode.replay)),
    mode.traceback && folded('Traceback', el('pre', mode.traceback)));
}

function charts(title, cards) {
  const drawn = cards.filter(Boolean);
  return drawn.length > 0 && [el('h2', title), el('div.grid', drawn)];
}

// Events without a value share one chart.
function featureCharts(run) {
  const isEvent = feature => feature.numbers.length === 0 && feature.categories.every(bar => bar.label === '');
  const events = run.features.filter(isEvent).map(feature => ({ label: feature.name, value: feature.categories[0].value }));
  const ofValid = { whole: run.valid };
  return [
    barChart('Events', events.sort((one, other) => other.value - one.value), ofValid),
    ...run.features.filter(feature => !isEvent(feature)).map(feature => barChart(feature.name, [...feature.numbers, ...feature.categories], ofValid)),
  ];
}

function shrinkSteps(run) {
  const { shrink_steps: steps, shrink_step_count: all } = run;
  const title = `${steps.length < all ? number(steps.length) + ' of ' : ''}${count(all, 'failing input')}, from the first to the smallest`;
  return steps.length > 1 && [el('h2', 'Shrink steps'), set(folded(title, inputList(steps)), steps.length <= 6 ? { open: '' } : {})];
}

function sampleInputs(run) {
  const [first, rest] = [run.samples.slice(0, 8), run.samples.slice(8)];
  return first.length > 0 && [
    el('h2', 'Sample inputs'),
    quiet('Spread evenly over the run, for each outcome'),
    inputList(first),
    rest.length > 0 && folded(`${rest.length} more`, inputList(rest)),
  ];
}

function propertyView(run) {
  const distinct = (run.distinct_is_estimate ? '\u2248' : '') + percent(run.distinct, run.valid);
  const [information, alerts] = [true, false].map(isInfo => run.messages.filter(message => (message.type === 'info') === isInfo));
  return [
    el('div.line', el('h1', run.property), badge(run.status)),
    el('p.line.quiet', 'Run on ' + new Date(run.run_start * 1000).toLocaleString(), run.specs.map(spec => link('a', spec.href, spec.name))),
    run.weak_reasons.map(weakNotice),
    run.warnings.map(hint => notice('info', hint)),
    alerts.map(message => notice(message.type, el('b', message.title), '\n', message.content)),
    shareCard(outcomesOf(run),
      run.valid > 0 && figure(distinct, `distinct, of ${number(run.valid)} valid`),
      run.timing.length > 0 && figure(seconds(sum(run.timing, bar => bar.value)), 'in all')),
    section('Failures', run.failures.map(modeCard)),
    shrinkSteps(run),
    charts('Features', featureCharts(run)),
    run.has_more_features && quiet(`Only the first ${run.features.length} features are shown.`),
    charts('The run', [
      barChart('Where the time went', run.timing, { show: seconds }),
      barChart('Time for each example', run.durations),
      growthChart(run.coverage_growth, run.total),
      barChart('Discarded by', run.discards),
      run.phases.length > 1 && barChart('How the examples were made', run.phases),
    ]),
    sampleInputs(run),
    section('Messages', information.map(message => folded(message.title || 'Information', el('pre', message.content)))),
  ];
}
