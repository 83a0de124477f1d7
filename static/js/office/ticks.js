// A checkbox with data-ticks="name" ticks every checkbox of that name.

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || !target.dataset.ticks) return;
  for (const box of document.getElementsByName(target.dataset.ticks))
    Object.assign(box, { checked: target.checked });
});

// A list with data-goes-to="/path" loads that page with its choice.
document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLSelectElement) || !target.dataset.goesTo) return;
  const address = new URL(target.dataset.goesTo, location.href);
  address.searchParams.set(target.name, target.value);
  location.assign(address);
});
