// Le bouton « Démarrer », pour JupyterLab et JupyterLite. Écrit à la main : il n’y a rien à compiler.
(() => {
  const VUE = "application/vnd.jupyter.widget-view+json";
  const CHARGEMENT = "import cisaille.interface.reponses, cisaille.objets.exercice";
  // Une cellule qui choisit un exercice sans rien devoir aux précédentes, puis ne fait que le montrer.
  const ENONCE = /^(?:#.*\n|\s)*((\w+) *= *cs\.exercice\(["']\w+["']\)(?:\.variante\( *\d+ *\))?)(?: *(?:#.*)?\n(?:\2(?:\.\w+\([^\n#]*\))?)?)* *(?:#.*)?$/;
  const STYLE = `
    .cs-demarrer { margin: 2px 6px 2px 0; padding: 0 12px; min-width: 8.5em; height: 24px; border: 0; border-radius: 4px;
      background: #1565c0; color: #fff; font: 600 13px var(--jp-ui-font-family); cursor: pointer; white-space: nowrap; }
    .cs-demarrer::before { content: "▶ " / ""; }
    .cs-demarrer[aria-busy="true"] { background: #5f6b7a; cursor: progress; }
    .cs-demarrer:focus-visible { outline: 2px solid var(--jp-ui-font-color1); }
    /* Deux phrases que la traduction française de JupyterLab n’a pas. */
    [data-jp-item-name="read-only-indicator"] > * { display: none; }
    [data-jp-item-name="read-only-indicator"]::after { content: "Lecture seule"; align-self: center; padding: 0 6px; }
    .jp-showHiddenCellsButton > div { display: none; }
    .jp-showHiddenCellsButton::after { content: "Déplier"; padding-left: 4px; }`;

  const source = cellule => cellule.model.sharedModel.getSource();
  const estDesNotres = cellules => cellules.some(c => /^(import|from) cisaille\b/m.test([c.source].flat().join("")));
  const enSilence = (noyau, code) => noyau.requestExecute({ code, silent: true, stop_on_error: false }).done;

  // Un widget ne survit pas à son noyau : le fichier n’en garde que le texte, qui invite à démarrer.
  function sansWidgets(notebook) {
    if (!estDesNotres(notebook.cells ?? []) || notebook.metadata?.widgets) return notebook;
    const propre = structuredClone(notebook);
    for (const cellule of propre.cells) for (const sortie of cellule.outputs ?? []) delete sortie.data?.[VUE];
    return propre;
  }

  // Les sorties changent de hauteur en s’animant : la cellule qu’on lisait ne doit pas bouger pour autant.
  function ancrer(cahier) {
    const cadre = cahier.outerNode, place = c => c.getBoundingClientRect().top + cadre.scrollTop;
    let ancre, avant, image;
    const suivre = () => {
      if (ancre?.offsetParent) cadre.scrollTop += place(ancre) - avant;
      const haut = cadre.getBoundingClientRect().top;
      ancre = cahier.widgets.map(c => c.node).find(c => c.getBoundingClientRect().bottom > haut + 1);
      avant = ancre && place(ancre);
      image = requestAnimationFrame(suivre);
    };
    cadre.style.overflowAnchor = "none";
    suivre();
    return () => { cancelAnimationFrame(image); cadre.style.overflowAnchor = ""; };
  }

  // Les questionnaires d’abord, s’ils ne dépendent que de leur énoncé, en commençant par celui qu’on lit ;
  // puis le reste, dans l’ordre. Une cellule à la fois : le noyau peut corriger une réponse entre deux.
  async function demarrer({ content, sessionContext }, CodeCell) {
    await sessionContext.ready;
    if (!sessionContext.session?.kernel) await sessionContext.startKernel();
    if (sessionContext.session.kernel.status === "dead") await sessionContext.restartKernel();
    const cellules = content.widgets.filter(
      c => c.model.type === "code" && !c.model.getMetadata("tags")?.includes("skip-execution"),
    );
    const executer = async cellule => (await CodeCell.execute(cellule, sessionContext))?.content;
    const questionnaires = cellules.flatMap((cellule, rang) => {
      const enonce = rang && ENONCE.exec(source(cellules[rang - 1]));
      return enonce && source(cellule).trim() === `${enonce[2]}.repondre()` ? [[enonce[1], cellule]] : [];
    });
    const passe = ([, c]) => c.node.getBoundingClientRect().bottom < content.node.getBoundingClientRect().top;
    const faites = new Set();
    for (const [enonce, cellule] of questionnaires.sort((a, b) => passe(a) - passe(b))) {
      const reponse = await enSilence(sessionContext.session.kernel, `import cisaille as cs\n${enonce}`);
      if (reponse.content.status === "ok" && (await executer(cellule))?.status === "ok") faites.add(cellule);
      if (faites.size === 1) await new Promise(suite => setTimeout(suite, 500)); // le premier se dessine en paix
    }
    for (const cellule of cellules)
      if (!faites.has(cellule) && !cellule.isDisposed && (await executer(cellule))?.ename === "KeyboardInterrupt") return;
  }

  function equiper(panneau, { Widget }, { CodeCell }, { Notification }) {
    const { model } = panneau.context, { fromJSON, toJSON } = model;
    model.fromJSON = notebook => fromJSON.call(model, sansWidgets(notebook));
    model.toJSON = () => sansWidgets(toJSON.call(model));

    const bouton = Object.assign(document.createElement("button"), {
      className: "cs-demarrer",
      textContent: "Démarrer",
      title: "Anime les questions et les curseurs de ce notebook",
    });
    bouton.onclick = async () => {
      if (bouton.ariaBusy === "true") return;
      Object.assign(bouton, { ariaBusy: "true", textContent: "Démarrage…" });
      await panneau.context.ready;
      const lacher = ancrer(panneau.content);
      try {
        await demarrer(panneau, CodeCell);
      } catch (erreur) {
        console.warn(erreur);
        if (!panneau.isDisposed) Notification.warning("Python s’est arrêté : cliquez de nouveau sur « Démarrer ».");
      }
      Object.assign(bouton, { ariaBusy: "false", textContent: "Démarrer" });
      setTimeout(lacher, 2000); // le temps que les derniers widgets se dessinent
    };
    const outil = new Widget();
    outil.node.append(bouton);
    panneau.context.ready.then(async () => {
      panneau.toolbar.insertItem(0, "cisaille-demarrer", outil);
      // Nos bibliothèques se chargent pendant qu’on lit ; aucune cellule ne tourne avant le clic.
      await panneau.sessionContext.ready;
      const noyau = panneau.sessionContext.session?.kernel;
      if (noyau && estDesNotres(model.sharedModel.cells)) enSilence(noyau, CHARGEMENT).catch(console.warn);
    });
  }

  // Ce que JupyterLab attend d’une extension précompilée : `init` reçoit ses modules, `get` rend la nôtre.
  let partages;
  const importer = async nom => (await Object.values(partages[nom])[0].get())();
  const extension = {
    id: "cisaille-demarrer:bouton",
    autoStart: true,
    async activate(application) {
      if (document.body.dataset.voila) return; // Voilà exécute tout de lui-même
      const modules = await Promise.all(["@lumino/widgets", "@jupyterlab/cells", "@jupyterlab/apputils"].map(importer));
      document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
      application.docRegistry.addWidgetExtension("Notebook", { createNew: panneau => equiper(panneau, ...modules) });
    },
  };
  (window._JUPYTERLAB ??= {})["cisaille-demarrer"] = {
    init: modules => { partages = modules; },
    get: async () => () => ({ __esModule: true, default: extension }),
  };
})();
