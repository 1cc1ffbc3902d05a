for (const radio of document.getElementsByName("world")) {
  radio.onchange = () => {
    for (const part of canvas.querySelectorAll("[data-worlds]")) {
      const present = !radio.value || part.dataset.worlds.split(" ").includes(radio.value);
      part.classList.toggle("absent", !present);
    }
  };
}

// Lines of a kind that would hide the graph start switched off.
for (const [id, lines] of [["plan-only", ".link"], ["no-mutexes", ".mutex"]]) {
  const box = document.getElementById(id);
  if (!box) continue;
  box.checked = drawings.some((svg) => svg.querySelectorAll(lines).length > 1000);
  box.onchange = () => canvas.classList.toggle(id, box.checked);
  box.onchange();
}

canvas.onmouseover = (event) => {
  for (const line of canvas.querySelectorAll(".near")) line.classList.remove("near");
  const item = event.target.closest(".item");
  if (!item) return;
  for (const line of item.ownerSVGElement.querySelectorAll(`[data-ends~="${item.dataset.id}"]`)) {
    line.classList.add("near");
  }
};
