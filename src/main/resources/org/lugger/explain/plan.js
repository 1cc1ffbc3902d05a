const chooser = document.getElementById("world");
const reveal = (element) => element?.scrollIntoView({ block: "center", inline: "center" });

function light() {
  const steps = document.getElementById("steps");
  steps.replaceChildren();
  for (const element of canvas.querySelectorAll(".lit")) element.classList.remove("lit");
  canvas.classList.toggle("chosen", chooser.selectedIndex > 0);
  document.getElementById("facts").textContent =
    chooser.selectedIndex > 0 ? chooser.selectedOptions[0].text : "";
  for (const edge of chooser.value.split(" ").filter(Boolean)) {
    const action = document.getElementById("n" + edge.split("-")[0]);
    const parts = canvas.getElementsByClassName("e" + edge);
    const step = document.createElement("li");
    step.textContent = action.textContent;
    step.onclick = () => reveal(action);
    action.classList.add("lit");
    for (const part of parts) {
      part.classList.add("lit");
      if (part.textContent) step.textContent += " \u2192 " + part.textContent;
    }
    steps.append(step);
  }
}

chooser.onchange = light;
light();
reveal(canvas.querySelector(".action"));
