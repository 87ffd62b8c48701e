for (const filter of document.querySelectorAll('.filter')) {
  const input = filter.querySelector('input');
  filter.hidden = false;
  input.addEventListener('input', () => {
    const wanted = input.value.trim().toLowerCase();
    const fits = element => element.textContent.toLowerCase().includes(wanted);
    let shown = 0;
    let all = 0;
    for (const group of filter.parentElement.querySelectorAll('article')) {
      const whole = fits(group.querySelector('h2'));
      const before = shown;
      for (const problem of group.querySelectorAll('.problem')) {
        problem.hidden = !whole && !fits(problem);
        shown += problem.hidden ? 0 : 1;
        all++;
      }
      group.hidden = shown === before;
      const rest = group.querySelector('details');
      if (rest) {
        rest.open = !whole;
        rest.querySelector('summary').hidden = !whole;
      }
    }
    filter.querySelector('[role=status]').textContent = wanted ? `${shown} of ${all} match the filter` : '';
  });
}
