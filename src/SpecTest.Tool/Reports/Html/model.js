// The embedded data, with the links between requirements, tests and observed runs. There is no report on a page of observations alone.

const data = JSON.parse(document.getElementById('data').textContent);
const { report, runs } = data;
const specs = report?.specs ?? [];

const testKey = test => JSON.stringify([test.project, test.target_framework, test.full_name]);
const runsByTest = new Map((data.observed_tests ?? []).map(test => [testKey(test), test.runs.map(index => runs[index])]));
const runsOf = test => runsByTest.get(testKey(test)) ?? [];
const outcomesOf = run => ['passed', 'failed', 'gave_up'].map(status => [status, run[status]]);

const GAP_BADGES = { accepted: ['info', 'accepted'], new: ['error', 'new gap'], lost: ['error', 'lost evidence'] };
const gapBadge = spec => spec.gap && badge(...GAP_BADGES[spec.gap]);

runs.forEach((run, index) => Object.assign(run, {
  href: '#property/' + index,
  specs: [],
  status: run.failed > 0 ? 'failed' : run.messages.some(message => message.type !== 'info') ? 'alert' : run.passed > 0 ? 'passed' : run.gave_up > 0 ? 'gave_up' : 'not_run',
  isWeak: run.weak_reasons.length > 0,
}));

specs.forEach((spec, index) => {
  const observed = spec.tests.flatMap(runsOf);
  Object.assign(spec, { href: '#requirement/' + index, name: data.names[index], isWeak: spec.weak });
  for (const run of observed) run.specs.push(spec);
});
