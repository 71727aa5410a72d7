// Ce que le site ajoute à JupyterLite : le chargement annoncé, les notebooks republiés, la tenue sur un téléphone.
(() => {
  const STYLE = `
    #cs-avis { position: fixed; z-index: 100; inset: auto 0 0; font: 14px/1.4 var(--jp-ui-font-family); }
    #cs-avis p { margin: 0; padding: 8px 12px; background: #fff6d9; color: #1c2430; border-top: 1px solid #d9b945; text-align: center; }
    #cs-avis :is(button, progress) { margin-left: 10px; font: inherit; vertical-align: middle; }
    #cs-accueil { display: flex; align-items: center; min-width: max-content; padding: 0 12px 0 4px;
      color: var(--jp-content-link-color); font: 600 13px var(--jp-ui-font-family); }
    #jp-NotebookLogo { display: none; }
    @media (max-width: 760px) {
      .jp-Notebook :is(.jp-InputPrompt, .jp-OutputPrompt, .jp-Collapser):not(:has(.jp-collapseHeadingButton)) { display: none; }
    }`;

  const creer = (balise, proprietes) => Object.assign(document.createElement(balise), proprietes);
  const bouton = (textContent, onclick) => creer("button", { textContent, onclick });
  const avis = creer("div", { id: "cs-avis", role: "status" });
  function dire(...morceaux) {
    const ligne = avis.appendChild(creer("p"));
    ligne.append(...morceaux);
    return ligne;
  }
  function signaler(...morceaux) {
    const ligne = dire(...morceaux, bouton("Fermer", () => ligne.remove()));
  }

  async function annoncerPython({ sessionContext, disposed }) {
    const ligne = dire("Python se charge : vous pouvez déjà lire.", creer("progress"));
    const impatience = setTimeout(
      () => ligne.append(" C’est long : vérifiez votre connexion.", bouton("Recharger", () => location.reload())),
      90_000,
    );
    disposed.connect(() => ligne.remove());
    await sessionContext.ready;
    const noyau = sessionContext.session?.kernel;
    await noyau?.info;
    await noyau?.requestExecute({ code: "", silent: true }).done.catch(console.warn); // passe après nos imports
    clearTimeout(impatience);
    ligne.remove();
  }

  // Un notebook enregistré dans le navigateur masque celui du site. S’il est périmé, il lui cède la place,
  // sauf si l’étudiant en a changé les cellules : c’est alors à lui de choisir.
  async function actualiser({ contents, serverSettings }, chemin) {
    const memes = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    const reponse = await fetch(`${serverSettings.baseUrl}files/${encodeURIComponent(chemin)}`);
    if (!reponse.ok) return;
    const publie = (await reponse.json()).metadata.cisaille_site;
    const { cells, metadata } = (await contents.get(chemin, { content: true })).content;
    const origine = metadata.cisaille_site ?? {};
    if (origine.version === publie.version) return;
    const ecrites = sources => sources?.filter(source => source.trim()); // Maj + Entrée ajoute une cellule vide
    if (memes(ecrites(cells.map(c => [c.source].flat().join(""))), ecrites(origine.cellules))) return contents.delete(chemin);
    if (memes(origine.cellules, publie.cellules)) return;
    const prendre = async () => {
      const { context } = window.jupyterapp.shell.currentWidget, pris = (await contents.get("")).content.map(f => f.name);
      let rang = 1;
      const copie = () => chemin.replace(/\.ipynb$/, ` (ma version ${rang}).ipynb`);
      while (pris.includes(copie())) rang++;
      await contents.save(copie(), { type: "notebook", format: "json", content: context.model.toJSON() });
      context.model.dirty = false;
      await contents.delete(chemin);
      location.reload();
    };
    signaler(
      "Ce notebook a été mis à jour, mais vous l’aviez modifié : voici votre version. Elle restera dans vos fichiers (menu Fichier, Ouvrir).",
      bouton("Ouvrir la nouvelle version", prendre),
    );
  }

  // Un lien vers un autre notebook est un lien ordinaire : sinon, chacun ouvre un onglet, et un Python de plus.
  function relier(commands) {
    const executer = commands.execute.bind(commands);
    commands.execute = (nom, lien) =>
      nom.endsWith(":handle-local-link") && lien.path?.endsWith(".ipynb")
        ? partir(`../notebooks/index.html?path=${encodeURIComponent(lien.path)}${lien.id ?? ""}`)
        : executer(nom, lien);
  }
  async function partir(adresse) {
    const { context } = window.jupyterapp.shell.currentWidget ?? {};
    if (context?.model.dirty) await context.save();
    location.assign(adresse);
  }

  let partages;
  const extension = {
    id: "cisaille-site:page",
    autoStart: true,
    // Les extensions finissent de s’activer avant que le notebook ne s’ouvre.
    async activate({ serviceManager, docRegistry, shell, commands }) {
      document.head.append(creer("style", { textContent: STYLE }));
      document.body.append(avis);
      relier(commands);
      const { Widget } = (await Object.values(partages["@lumino/widgets"])[0].get())();
      const accueil = creer("a", { id: "cs-accueil", href: "../index.html", textContent: "← Sommaire" });
      accueil.onclick = () => { partir(accueil.href); return false; };
      shell.add(new Widget({ node: accueil }), "menu", { rank: 0 });
      if (!navigator.serviceWorker) signaler("Vos réponses ne seront pas gardées : il faut une adresse en https, hors navigation privée.");
      docRegistry.addWidgetExtension("Notebook", { createNew: panneau => void annoncerPython(panneau) });
      const chemin = new URLSearchParams(location.search).get("path");
      if (chemin?.endsWith(".ipynb")) await actualiser(serviceManager, chemin).catch(console.warn);
    },
  };
  (window._JUPYTERLAB ??= {})["cisaille-site"] = {
    init: modules => { partages = modules; },
    get: async () => () => ({ __esModule: true, default: extension }),
  };
})();
