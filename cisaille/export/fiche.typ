// La mise en page des sujets et des corrigés : A4, en noir et blanc.

#let gris = luma(35%)
#let largeur-utile = 17.8cm
#let hauteur-utile = 27cm

#let document-de(titre, corps: 10pt, contenu) = {
  set document(title: titre, date: none)
  set page(paper: "a4", margin: (x: (21cm - largeur-utile) / 2, top: 1.15cm, bottom: 28.55cm - hauteur-utile))
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: corps, lang: "fr")
  set par(justify: true, leading: 0.58em, spacing: 0.95em)
  set enum(spacing: 0.7em)
  set list(marker: [–])
  show regex("\\w+/(mm|cm|min)"): box // une unité ne se coupe pas
  show heading.where(level: 1): set text(size: 15pt)
  show heading.where(level: 2): set text(size: 12pt)
  contenu
}

// Chaque exemplaire commence une page, et numérote les siennes.
#let exemplaire(titre, nom, repere, signet, contenu) = {
  let pied = (titre, nom, repere).filter(texte => texte not in ("", none)).join(" · ")
  set page(footer: context text(8.5pt, gris, grid(columns: (1fr, auto), gutter: 1em, pied, counter(page).display())))
  counter(page).update(1)
  place(hide(heading(signet)))
  block(stroke: (bottom: 0.8pt), inset: (bottom: 7pt), grid(
    columns: (1fr, auto),
    gutter: 9pt,
    text(15pt, strong(titre)), align(bottom, text(12pt, strong(repere))),
    ..if nom == "" { ([Nom~: #box(width: 9cm, repeat[.])],) } else if nom != none { (text(12pt, nom),) },
  ))
  contenu
}

#let exercice(rang, titre, appel) = block(sticky: true, above: 1.5em, {
  heading(level: 2, [Exercice #rang. #titre])
  if appel != "" { block(above: 0.6em, text(8.5pt, gris)[Dans le notebook~: #raw(appel)]) }
})

// Un énoncé ne quitte pas sa figure, sauf s’il est plus haut qu’une page.
// Mesurer triple le prix d’un énoncé : la mesure d’un exemplaire vaut pour les suivants, dont seuls les nombres changent.
#let insecable(rang, mesurer, contenu) = {
  let trop-haut = state("trop-haut-" + str(rang), false)
  if mesurer { context trop-haut.update(measure(contenu, width: largeur-utile).height > hauteur-utile - 2cm) }
  context block(width: 100%, above: 1.5em, breakable: trop-haut.get(), contenu)
}

#let etape(titre) = block(sticky: true, above: 1.2em, below: 0.7em, strong(titre))

// Chaque case fait bloc avec son libellé.
#let cases(..options) = block(above: 0.55em, par(justify: false, leading: 0.45em, {
  options.pos().map(option => box(grid(columns: 2, gutter: 0.4em, box(stroke: 0.5pt, width: 0.72em, height: 0.72em), option))).join(h(1.6em, weak: true))
}))

#let note(contenu) = block(stroke: (left: 1.5pt + gris), inset: (left: 8pt, y: 3pt), text(0.92em, contenu))

#let dessin(fichier, alt, largeur) = align(center, if largeur == none {
  image(fichier, alt: alt, width: 12cm, height: 7cm, fit: "contain")
} else {
  context image(fichier, alt: alt, width: calc.min(largeur-utile, largeur * 0.043 * text.size))
})

// Une formule plus large que la page est réduite, au lieu d’être coupée.
#let ajuster(contenu) = context {
  let largeur = measure(contenu).width
  if largeur <= largeur-utile { return contenu }
  align(center, scale(largeur-utile / largeur * 99%, reflow: true, box(width: largeur, contenu)))
}

#let en-grand(contenu) = {
  show math.equation: set align(left)
  let contenu = if contenu.func() == box { contenu.body } else { contenu }
  if contenu.func() == math.equation { math.equation(block: true, contenu.body) } else { contenu }
}

// Les lignes d’une démonstration mises bout à bout, sans leurs raisons.
#let enchainement(..lignes) = pad(left: 1em, par(justify: false, leading: 0.8em, {
  lignes.pos().map(ligne => box(inset: (right: 0.5em), {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    $display(#ligne.body)$
  })).join([#sym.wj;~; #h(0.7em)])
}))

#let tableau(alignements, tete, ..cellules) = {
  set par(justify: false)
  block(breakable: cellules.pos().len() > 6 * alignements.len(), inset: (left: 1em), table(
    columns: alignements.len(),
    align: alignements.map(a => a + horizon),
    inset: (x: 8pt, y: 3.5pt),
    stroke: (_, y) => (top: if y > 0 { 0.3pt + luma(65%) }),
    table.header(..tete.map(cellule => text(0.9em, emph(cellule)))),
    ..cellules.pos().map(cellule => table.cell(breakable: false, cellule)),
  ))
}
