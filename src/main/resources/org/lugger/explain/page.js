"use strict";
const canvas = document.querySelector("main");
const drawings = [...canvas.querySelectorAll("svg")];
const fittingScale = () =>
  Math.min(1, ...drawings.map((svg) => (canvas.clientWidth - 20) / svg.viewBox.baseVal.width));
let scale = 1;

// Keeps the middle of the view where it is.
function zoom(wanted) {
  const x = (canvas.scrollLeft + canvas.clientWidth / 2) / canvas.scrollWidth;
  const y = (canvas.scrollTop + canvas.clientHeight / 2) / canvas.scrollHeight;
  scale = Math.min(4, Math.max(0.01, wanted));
  for (const svg of drawings) svg.setAttribute("width", svg.viewBox.baseVal.width * scale);
  canvas.scrollTo(
    x * canvas.scrollWidth - canvas.clientWidth / 2,
    y * canvas.scrollHeight - canvas.clientHeight / 2);
}

document.getElementById("zoom-in").onclick = () => zoom(scale * 1.4);
document.getElementById("zoom-out").onclick = () => zoom(scale / 1.4);
document.getElementById("zoom-fit").onclick = () => zoom(fittingScale());
document.getElementById("zoom-reset").onclick = () => zoom(1);

// A drawing starts fitted only if that leaves its text legible.
if (fittingScale() > 0.7) zoom(fittingScale());
canvas.scrollTo(0, 0);
