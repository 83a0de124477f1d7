// A checkbox with data-ticks="name" ticks every checkbox of that name.

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || !target.dataset.ticks) return;
  for (const box of document.getElementsByName(target.dataset.ticks))
    Object.assign(box, { checked: target.checked });
});
