// En secondes : du clic sur « Démarrer » à l’effet du premier geste, un clic sur un indice.
// LECTURE est le temps laissé entre le moment où le noyau est joignable et le clic.
(async () => {
  const pause = duree => new Promise(suite => setTimeout(suite, duree));
  const attendre = async condition => {
    for (const fin = Date.now() + 120_000; !condition(); await pause(5))
      if (Date.now() > fin) throw new Error(`Jamais atteint : ${condition}`);
    return condition();
  };
  const noyau = () => window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
  await attendre(() => noyau()?.connectionStatus === "connected" && ["idle", "busy"].includes(noyau().status));
  const bouton = await attendre(() => document.querySelector(".cs-demarrer"));
  await pause(LECTURE * 1000);
  const debut = performance.now();
  bouton.click();
  const aide = await attendre(() => document.querySelector(".cs-aide")), libelle = aide.textContent;
  aide.click();
  await attendre(() => aide.textContent !== libelle);
  return (performance.now() - debut) / 1000;
})();
