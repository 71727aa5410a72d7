// Un cran de curseur au clavier. Rend, en ms : la dernière mise en page, puis l’image qui la montre.
async ([cellule, rang, touche, calme]) => {
  const sortie = document.querySelectorAll(".jp-CodeCell .jp-OutputArea.jp-Cell-outputArea")[cellule];
  const poignee = sortie.querySelectorAll(".noUi-handle")[rang];
  const dormir = (ms) => new Promise((suite) => setTimeout(suite, ms));
  const noyau = window.jupyterapp.shell.currentWidget.sessionContext.session.kernel;
  let change = 0, peint = 0, enCours = 0, libre = false;
  const noter = () => {
    sortie.getBoundingClientRect(); // force la mise en page
    change = performance.now();
    enCours++;
    requestAnimationFrame(() => {
      const canal = new MessageChannel();
      canal.port1.onmessage = () => { peint = performance.now(); enCours--; };
      canal.port2.postMessage(0);
    });
  };
  const guetteur = new MutationObserver((mutations) => {
    const element = (m) => m.target.parentElement?.closest(".widget-slider, .widget-text") ?? null;
    if (mutations.some((m) => !element(m))) noter();
  });
  const ecouter = (_, message) => {
    const { method, state } = message.content.data ?? {};
    if (method === "update" && typeof state.value === "string") noter(); // une case change sans toucher au DOM
    if (message.parent_header.msg_type === "comm_msg" && message.content.execution_state === "idle") libre = true;
  };
  guetteur.observe(sortie, { subtree: true, childList: true, characterData: true });
  sortie.addEventListener("load", noter, true); // une image n’est là qu’une fois chargée
  noyau.iopubMessage.connect(ecouter);
  const debut = performance.now();
  poignee.dispatchEvent(new KeyboardEvent("keydown", { key: touche, bubbles: true, cancelable: true }));
  while (!libre || !change || enCours || performance.now() - change < calme) {
    if (performance.now() - debut > 20000) throw new Error(`Le curseur ${rang} de la cellule ${cellule} est sans effet.`);
    await dormir(10);
  }
  guetteur.disconnect();
  sortie.removeEventListener("load", noter, true);
  noyau.iopubMessage.disconnect(ecouter);
  return [change - debut, peint - debut];
}
