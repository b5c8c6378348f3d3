// Routing by the address's fragment, the theme and the keyboard.

const view = document.getElementById('view');

function route() {
  const [kind, index] = location.hash.slice(1).split('/');
  const spec = kind === 'requirement' && specs[Number(index)];
  const run = kind === 'property' && runs[Number(index)];
  const inProperties = !report || Boolean(run) || kind === 'properties';
  const tab = (name, size, isCurrent) => set(link('a', '#' + name.toLowerCase(), name + ' ', badge('info', number(size))), isCurrent ? { 'aria-current': 'page' } : {});
  fill(document.getElementById('tabs'), [report && tab('Requirements', specs.length, !inProperties), runs.length > 0 && tab('Properties', runs.length, inProperties)]);
  fill(view, spec ? requirementView(spec) : run ? propertyView(run) : inProperties ? propertiesView() : requirementsView());
  document.title = `${view.querySelector('h1').textContent} - SpecTest`;
}

function useTheme(isDark) {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  fill(document.getElementById('theme'), isDark ? 'Light theme' : 'Dark theme');
}

addEventListener('hashchange', event => {
  route();
  // Coming back to a list, the keyboard goes on from the row that was opened.
  const opened = [...view.querySelectorAll('a.row')].find(row => row.href === event.oldURL);
  if (!opened) scrollTo(0, 0);
  (opened ?? set(view.querySelector('h1'), { tabindex: -1 })).focus();
});

addEventListener('keydown', event => {
  const search = view.querySelector('input');
  if (event.key === '/' && search && event.target !== search && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    search.focus();
  }
});

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
prefersDark.addEventListener('change', () => useTheme(prefersDark.matches));
document.getElementById('theme').addEventListener('click', () => useTheme(document.documentElement.dataset.theme !== 'dark'));
useTheme(prefersDark.matches);
route();
