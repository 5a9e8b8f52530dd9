# French, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: Référence CSS
  skipToContent: Aller au contenu
  menu: Menu
  search: Rechercher
  switchTheme: Basculer entre clair et sombre
  sidebar: Site
  showEarlier:
    one: Afficher {count} entrée précédente
    other: Afficher les {count} entrées précédentes
  showAll:
    other: Tout afficher ({count})
  breadcrumbs: Fil d’Ariane
  contents: Sur cette page
  editPage: Modifier cette page
  modelWritten: Les résumés, descriptions de valeurs et exemples fournis avec propdef ont été écrits par un modèle de langage.
sidebar:
  overview: Aperçu
sidebarGroups:
  reference: Référence
  properties: Propriétés
  otherProperties: Autres
  selectors: Sélecteurs
  pseudoClasses: Pseudo-classes
  pseudoElements: Pseudo-éléments
  atRules: Règles @
  types: Types
  functions: Fonctions
  keywords: Mots-clés
  tokens: Jetons
  elements: Éléments
  guides: Guides
  modules: Modules
  indexes: Index
  drafts: Brouillons
  legacy: Préfixés et anciens
  unlisted: Autres pages
statuses:
  experimental: expérimental
  deprecated: obsolète
  non-standard: non standard
kinds:
  guide: guide
  how-to: tutoriel
  landing-page: aperçu
  listing-page: index
  css-property: propriété
  css-shorthand-property: propriété raccourcie
  css-type: type de donnée
  css-function: fonction
  css-keyword: mot-clé
  css-at-rule: règle @
  css-at-rule-descriptor: descripteur
  css-media-feature: caractéristique média
  css-selector: sélecteur
  css-combinator: combinateur
  css-pseudo-class: pseudo-classe
  css-pseudo-element: pseudo-élément
  css-module: module
  custom-element: élément personnalisé
search:
  label: Rechercher
  hint: Saisissez un nom, comme ::before, ou ce que vous voulez faire. ↑ ↓ pour choisir, Entrée pour ouvrir.
  results: Résultats
  close: Fermer
  found:
    one: "{count} résultat"
    other: "{count} résultats"
  nothingFound: Aucun résultat pour « {query} ».
  failed: L’index de recherche n’a pas pu être chargé.
searchIndex:
  kindInAtRule: "{kind} de {atRule}"
  helperType: type auxiliaire
translations:
  picker: Langue
  notTranslated: Cette page n’est pas traduite
  notice: Cette page est une traduction. {link}
  noticeLink: Lire l’original ({language})
  modelTranslated: L’interface et les tableaux fournis avec propdef ont été traduits par un modèle de langage.
translationStatus:
  title: État de la traduction
  introduction: Où en est chaque page par rapport à son original actuel.
  states:
    stale: Dépassées
    unknown: Indéterminées
    missing: Manquantes
    current: À jour
  meanings:
    stale: L’original a changé depuis la traduction de ces pages.
    unknown: On ne sait pas quelle version de l’original ces pages suivent.
    missing: Ces pages n’ont pas de traduction.
    current: L’original n’a pas changé depuis la traduction de ces pages.
  changes: Modifications de l’original
  shortened: Il y a d’autres modifications. {command} les affiche toutes.
cards:
  note: "Note :"
  tip: "Astuce :"
  info: "Info :"
  important: "Important :"
  warning: "Attention :"
  caution: "Prudence :"
  danger: "Danger :"
task:
  done: Fait
footnotes:
  heading: Notes de bas de page
  backToReference: Revenir à l’appel {reference}
badges:
  experimental: Expérimental
  deprecated: Obsolète
  non-standard: Non standard
  optional: Facultatif
  readOnly: Lecture seule
links:
  rfc: RFC {number}
  rfcSection: RFC {number}, section {section}
  bug: bogue {number}
  previous: Précédent
  next: Suivant
  overview: Aperçu
codeVerdicts:
  good: À faire
  bad: À éviter
copy:
  offer: Copier
  done: Copié
  failed: Non copié
banners:
  experimental:
    name: Expérimental.
    advice: Cela peut encore changer. Consultez le tableau de compatibilité avant de vous y fier.
  deprecated:
    name: Obsolète.
    advice: Ceci est conservé pour les anciens contenus et peut être retiré. Évitez-le dans les nouveaux projets.
  non-standard:
    name: Non standard.
    advice: "Aucune spécification ne le définit : les navigateurs peuvent diverger ou le retirer."
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: Largement disponible
    low: Disponible depuis peu
    limited: Disponibilité limitée
    discouraged: Obsolète
    removal: Sera retiré
  supported: "{browser} : pris en charge"
  notSupported: "{browser} : non pris en charge"
  withCaveat: "{browser} ({caveat})"
  caveats:
    partial: en partie
    prefix: avec un préfixe
    name: sous un autre nom
    table: pas d’après le tableau
  since: Dans tous les principaux navigateurs depuis {month}.
  sinceOrEarlier: Dans tous les principaux navigateurs depuis {month} ou avant.
  notYetCounted: Dans tous les principaux navigateurs, mais pas encore compté dans Baseline.
  notEverywhere: Pas encore dans tous les principaux navigateurs.
  alternatives: "Utilisez plutôt : {features}."
  varies: La prise en charge de certaines parties varie.
compat:
  caption: Prise en charge de {key}
  feature: Fonctionnalité
  targetTypes:
    desktop: ordinateur
    mobile: mobile
    server: serveur
    other: autres
  levels:
    yes: Pris en charge
    partial: Prise en charge partielle
    preview: En préversion
    no: Non pris en charge
    unknown: Prise en charge inconnue
  versions:
    yes: Oui
    no: Non
    preview: Préversion
  marks:
    prefix: nécessite un préfixe
    name: porte un autre nom
    flag: doit être activé
    note: comporte des notes
  historyHint: Une version soulignée ouvre son historique.
  omitted:
    one: "{count} sous-fonctionnalité mineure est omise."
    other: "{count} sous-fonctionnalités mineures sont omises."
  noData: Il n’y a pas encore de données de compatibilité pour cette fonctionnalité.
compatHistory:
  offByDefault: Désactivé par défaut
  added: "{level} : {version}"
  addedOn: "{level} : {version} ({date})"
  removed: Retiré ; présent dans {versions}
  removedWithDate: Retiré ; présent dans {versions} (à partir du {date})
  withPrefix: "{support}, avec le préfixe {prefix}"
  withName: "{support}, sous le nom {name}"
  flag: Nécessite l’option {flag}.
  flagWithValue: Nécessite l’option {flag}, réglée sur {value}.
specifications:
  heading: Spécification
  none: Aucune spécification ne définit cette fonctionnalité.
fields:
  initial: Valeur initiale
  appliesTo: S’applique à
  inherited: Héritée
  percentages: Pourcentages
  computed: Valeur calculée
  animationType: Type d’animation
  canonicalOrder: Ordre canonique
  media: Médias
definition:
  aliasOf: Ancien nom de
  longhands: Propriétés détaillées
  resets: Réinitialise aussi
  stackingContext: Crée un contexte d’empilement
  shorthands:
    one: Propriété raccourcie
    other: Propriétés raccourcies
  atRule: Règle @ associée
  featureType: Type de caractéristique
  value: Valeur
  yes: oui
  no: non
  noPercentages: aucun
  notApplicable: sans objet
  notSpecified: non précisé
  inSpecification: dans la spécification
formalSyntax:
  diagram: Diagramme syntaxique
  testValue: Tester une valeur
  testSelector: Tester un sélecteur
  testRule: Tester une règle
  proseRules: Règles que la grammaire ne montre pas
  moreRules:
    one: "{count} autre règle"
    other: "{count} autres règles"
  guide: Comment lire ceci
  sources: D’après {specifications}.
syntaxSigns:
  oneOf: exactement un de ces éléments
  anyOf: un ou plusieurs, dans n’importe quel ordre
  allOf: tous, dans n’importe quel ordre
  group: un groupe
  notEmpty: le groupe ne doit pas être vide
repeats:
  optional: facultatif
  any: autant de fois que voulu
  oneOrMore: une ou plusieurs fois
  atLeast:
    other: au moins {count} fois
  exactly:
    other: exactement {count} fois
  between:
    other: de {min} à {max} fois
  withCommas: "{repeat}, avec des virgules de séparation"
syntaxTools:
  loading: Chargement…
  failed: Le chargement a échoué. Fermez puis rouvrez pour réessayer.
railroad:
  oneOf: exactement un parmi
  anyOf: un ou plusieurs, une fois chacun, ordre libre
  allOf: tous, une fois chacun, ordre libre
  notEmpty: non vide
  commas: Omettez la virgule quand vous omettez le terme qu’elle sépare.
valueBox:
  offers: Mots-clés à essayer
  exampleOffers: Exemples à essayer
  accepted: La grammaire accepte cette valeur.
  acceptedRule: Les grammaires l’acceptent.
  matches: "{part} correspond à {terms}"
  keyword: mot-clé
  globalKeyword: un mot-clé global
  rejected: La grammaire refuse cette valeur.
  rejectedRule: Les grammaires le refusent.
  selectorLabel: "Sélecteur :"
  ruleLabel: "Règle :"
  undecided:
    tooLarge: "Impossible de trancher : la grammaire est trop grande ou renvoie à elle-même."
    tooComplex: "Impossible de trancher : la valeur est trop complexe."
    substituted: "Impossible de trancher : {term} est remplacé plus tard."
    noGrammar: "Impossible de trancher : {term} n’a pas de grammaire."
  browserAccepts: Ce navigateur l’accepte.
  browserRejects: Ce navigateur le refuse.
  browserAcceptsFor: Ce navigateur l’accepte pour « {property} ».
  browserRejectsFor: Ce navigateur le refuse pour « {property} ».
cssFaults:
  misfit: "{part} ne convient pas à cet endroit."
  endsTooSoon: Cela se termine trop tôt.
  unclosed: "{part} n’est jamais fermé."
  unopened: "{part} ne ferme rien."
  needsUnit: "{part} nécessite une unité."
  needsName: "{part} nécessite un nom juste après son signe, et aucun nom ne commence par un chiffre."
  needsSpaces: Dans un calcul, {part} doit être entouré d’espaces.
  needsOperator: Il manque un opérateur ou une virgule avant {part}.
  needsOperand: Il manque une valeur avant {part}.
  notOperand: "{part} n’est pas une valeur utilisable ici dans un calcul."
  needsStep: "{part} nécessite un pas d’arrondi, car il n’arrondit pas un simple nombre."
  notDeclaration: "{part} n’est ni une déclaration ni une règle."
  notRange: "{part} ne peut pas être comparé : cette caractéristique n’a pas d’intervalle."
  misplacedPseudoElement: "{part} est un pseudo-élément, et aucun ne peut figurer ici."
  unknownUnit: "{unit} n’est pas une unité."
  unknownName:
    property: "{name} n’est pas une propriété connue."
    descriptor: "{name} n’est pas un descripteur connu de {atRule}."
    feature: "{name} n’est pas une caractéristique connue de {atRule}."
    pseudo-class: "{name} n’est pas une pseudo-classe connue."
    pseudo-element: "{name} n’est pas un pseudo-élément connu."
    at-rule: "{name} n’est pas une règle @ connue."
  outOfRange: "{part} est hors limites. Valeurs permises : {range}."
  adds: "{part} additionne {first} et {second}."
  mixes: "{part} mélange {first} et {second}, alors que ses arguments doivent être du même type."
  wrongType: "{part} donne {type}, là où il faut {wanted}."
  argumentCount: Le nombre d’arguments de {name} doit être {range}, et non {count}.
  cannotFollow: "{part} ne peut pas suivre le pseudo-élément {other}."
  onlyInside: "{part} ne peut figurer que dans {other}."
  prose: "{part} enfreint une règle de {owner}."
  suggestion: Vouliez-vous dire {suggestion} ?
  types:
    number: un nombre
    percentage: un pourcentage
    length: une longueur
    angle: un angle
    time: une durée
    frequency: une fréquence
    resolution: une résolution
    flex: un facteur flexible
    product: un produit d’unités
proseRules:
  wholeValue: La valeur
  not: "{subject} ne peut pas être {grammar}."
  only: "{subject} doit aussi correspondre à {grammar}."
  range: "{subject} doit valoir {range}."
  length: "{subject} doit avoir cette longueur : {range}."
  holds: "{subject} doit contenir un texte qui correspond à {grammar}."
  prefix: "{subject} doit commencer par {term}."
  unspaced: "{subject} ne peut pas contenir d’espaces."
  formats:
    ascii: "{subject} ne peut contenir que de l’ASCII imprimable."
    grid-areas: Chaque chaîne est une ligne. Toutes les lignes doivent avoir le même nombre de cellules, au moins une, et chaque nom doit remplir un rectangle.
    path-data: "{subject} doit contenir des données de tracé SVG."
  also: "Également valide : {grammar}."
  without: "{term} ne peut pas y figurer."
  channels: Dans une couleur relative, {grammar} sont des nombres.
  channelsOfSpace: Dans une couleur relative en {space}, {grammar} sont des nombres.
  actsAs: Là où il est valide, il peut remplacer tout {term}, y compris dans un calcul.
  followedBy: "Seuls ceux-ci peuvent le suivre : {names}."
  followedByNothing: Aucune pseudo-classe ni aucun pseudo-élément ne peut le suivre.
  notFollowedBy: "Ceux-ci ne peuvent pas le suivre : {names}."
  bounds:
    least: "{least} ou plus"
    most: "{most} ou moins"
    both: de {least} à {most}
samples:
  title: Exemple
  namedTitle: "Exemple : {name}"
  numberedTitle: "{title} ({number})"
  result: Résultat
  outsideResult: Résultat, depuis {host}
  edit: Modifier
  reset: Réinitialiser
  tryIt: Exemple interactif
  choices: Déclarations à essayer
  play: Lancer
  setUp: Le reste du code
  retiredDemo: "{link}."
  retiredDemoLink: Ouvrir la démonstration de cette page sur MDN
demoHints:
  actions:
    hover: Survolez la scène pour voir l’effet.
    click: Cliquez dans la scène pour voir l’effet.
    focus: Appuyez sur Tab pour placer le focus dans la scène.
    select: Sélectionnez du texte pour voir l’effet.
    type: Écrivez dans le champ pour voir l’effet.
    scroll: Faites défiler la boîte pour voir l’effet.
    drag: Faites glisser le coin de la boîte pour voir l’effet.
    play: Choisissez une option ou appuyez sur Lancer pour animer la scène.
  marks: Un contour en tirets marque ce que cible le sélecteur.
fullPage:
  open: Pleine page
  close: Fermer
choiceDemo:
  editor: Déclarations
  quoted: « {declaration} »
  rejected: Ce navigateur refuse {declarations}.
codePanes:
  tabs: Langage
  editor: Code {language}
tokens:
  defaultTheme: par défaut
  empty: vide
  copy: Copier {text}
  specimen: Portez ce vieux whisky au juge blond qui fume
  pixels: "{size} px"
  contrast:
    white: "{ratio}:1 sur blanc"
    black: "{ratio}:1 sur noir"
  levels:
    AAA: AAA
    AA: AA
    large: AA grand
    fails: insuffisant
  failures:
    unset: "Pas de valeur ici : {names} n’est pas défini."
    cycle: "Pas de valeur : {names} forme un cycle."
    limit: "Pas de valeur : elle est trop longue ou demande trop d’étapes."
  reset: Pas de valeur ici.
  size:
    one: "{count} jeton"
    other: "{count} jetons"
  setOn: Défini sur {selector}.
tokenPages:
  inGroup: "{name} est un jeton du groupe {group}."
  ungrouped: "{name} est une propriété personnalisée."
  ofElements: "{name} est une propriété personnalisée de {elements}."
  element: "{name} est un élément personnalisé."
  value: Sa valeur est {value}.
  defaultValue: Par défaut, sa valeur est {value}.
  usedFor: Les feuilles de style l’utilisent pour {properties}.
  gallery:
    one: Le groupe {group} compte {count} jeton.
    other: Le groupe {group} compte {count} jetons.
  galleries: Les jetons de ce site, par groupe.
indexes:
  otherInitials: Autres
  otherGroup: Autres
  empty: Aucun
tableFilter:
  label: Filtrer
  shown:
    other: "Lignes : {shown} sur {count}"
propertyTables:
  captions:
    syntax: Syntaxe des propriétés
    animation: Propriétés animables
    serialization: Sérialisation des propriétés
    percentages: Ce à quoi se rapportent les pourcentages
  property: Propriété
  syntax: Syntaxe
  asLonghands: comme ses propriétés détaillées
docStatus:
  caption:
    other: "Noms sans page rédigée : {unwritten} sur {count}"
  name: Nom
  kind: Nature
  supportedIn: Pris en charge par
  baseline: Baseline
  share: "{supporting} sur {total}"
  noData: aucune donnée
  limited: Limitée
pageTitles:
  home: Accueil
  siteMap: Plan du site
  notFound: Page introuvable
  helperTypes: Types auxiliaires
  properties: Propriétés
  selectors: Sélecteurs
  atRules: Règles @
  values: Valeurs
  elements: Éléments
  tokens: Jetons
headings:
  start_here: Pour commencer
  index: Index
  syntax: Syntaxe
  values: Valeurs
  formal_definition: Définition formelle
  formal_syntax: Syntaxe formelle
  keywords: Mots-clés
  related_properties: Propriétés associées
  descriptors: Descripteurs
  related_descriptors: Descripteurs associés
  used_in: Utilisé dans
  specifications: Spécifications
  browser_compatibility: Compatibilité des navigateurs
  see_also: Voir aussi
  tokens: Jetons
  overrides: Sur certains éléments
  used_by: Utilisé par
  elements: Éléments
  custom_properties: Propriétés personnalisées
  parts: Parties
  states: États
summary:
  withFacts: "{name} ({kind} CSS) {facts}."
  facts:
    sets: définit {longhands}
    startsAs: a pour valeur initiale {value}
    inherited: se transmet par héritage
    notInherited: ne se transmet pas par héritage
    appliesTo: s’applique à {elements}
    takes: accepte {syntax}
    usedIn: s’utilise dans {names}
    definedIn: figure dans {specification}
  withoutFacts: "{name} fait partie de CSS ({kind})."
  legacyName: "{name} ({kind} CSS) est un ancien nom de {current}."
recordPage:
  onlyDrafted: Ceci provient d’un brouillon, et aucune prise en charge par un navigateur n’est connue.
  splitInDraft: Un brouillon le décompose en {longhands}, sans prise en charge connue par un navigateur.
  andMore:
    one: "{names} et {count} autre"
    other: "{names} et {count} autres"
home:
  size:
    one: Cette référence compte {count} page. Appuyez sur {key} pour y chercher.
    other: Cette référence compte {count} pages. Appuyez sur {key} pour y chercher.
helperTypes:
  introduction: Ces types nomment des parties d’autres grammaires.
  usedIn: Utilisé dans {names}.
  definedIn: Défini dans {specification}.
newlyBaseline:
  feature: Fonctionnalité
  pages: En savoir plus
  since: Dans tous les principaux navigateurs depuis
notFound:
  advice: Il n’y a pas de page à cette adresse. Essayez la recherche ou le {link}.
  link: plan du site
pageFinder:
  suggestions: "Vous cherchiez peut-être :"
redirect:
  title: Page déplacée
  sentence: Cette page a été {link}.
  link: déplacée
sections:
  constituent_properties:
    - Propriétés constitutives
    - Propriétés détaillées
  description:
    - Description
  examples:
    - Exemples
    - Exemple
  accessibility:
    - Accessibilité
wordings:
  discrete: discrète
  as specified: telle que spécifiée
  all elements: tous les éléments
  by computed value type: selon le type de la valeur calculée
  specified keyword: le mot-clé spécifié
  by computed value: selon la valeur calculée
  not animatable: non animable
  specified value: la valeur spécifiée
  all elements and text: tous les éléments et le texte
  all elements except ruby base containers and ruby annotation containers: tous les éléments sauf les conteneurs de bases et d’annotations ruby
  specified keyword(s): le ou les mots-clés spécifiés
  text: le texte
  text and SVG shapes: le texte et les formes SVG
  the keyword auto or a computed <length-percentage> value: le mot-clé `auto` ou une valeur <length-percentage> calculée
  scroll containers: les conteneurs de défilement
  repeatable list: liste répétable
  non-replaced block-level elements and non-replaced inline-block elements: les éléments de bloc et les éléments `inline-block` non remplacés
  grid containers, flex containers, multicol containers, and grid lanes containers: les conteneurs de grille, flexibles, multicolonnes et de couloirs de grille
  transformable elements: les éléments transformables
  as specified, with <length-percentage> values computed: telle que spécifiée, les valeurs <length-percentage> étant calculées
  All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element: tous les éléments ; en SVG, les éléments conteneurs sauf `defs`, tous les éléments graphiques et `use`
  absolute length: une longueur absolue
  block containers: les conteneurs de bloc
  relative to width/height of containing block: relatifs à la largeur ou à la hauteur du bloc englobant
  absolute length, snapped as a border width: une longueur absolue, arrondie comme une épaisseur de bordure
  positioned elements: les éléments positionnés
  all elements that accept width or height: tous les éléments qui acceptent `width` ou `height`
  boxes to which overflow applies: les boîtes auxquelles `overflow` s’applique
  grid containers: les conteneurs de grille
  none, or a list consisting of absolute lengths, or percentages as specified: "`none`, ou une liste de longueurs absolues ou de pourcentages tels que spécifiés"
  refer to length of border-edge side: se rapportent à la longueur du côté de la bordure
  the computed color and/or a one-dimensional image function: la couleur calculée et/ou une fonction d’image unidimensionnelle
  by computed value, for colors: selon la valeur calculée, pour les couleurs
  all elements, but with no effect on tables and their cells when border-collapse is collapse: tous les éléments, mais sans effet sur les tableaux et leurs cellules quand `border-collapse` vaut `collapse`
  pair of computed <length-percentage> values: une paire de valeurs <length-percentage> calculées
  Refer to corresponding dimension of the border box.: se rapportent à la dimension correspondante de la boîte de bordure
  refer to the crossing gap width: se rapportent à la largeur de la gouttière croisée
  all elements where border-radius can apply: tous les éléments auxquels `border-radius` peut s’appliquer
  the corresponding superellipse() value: la valeur superellipse() correspondante
  by superellipse interpolation, which moves the middle of the corner evenly along its diagonal: par interpolation de superellipse, qui déplace uniformément le milieu du coin le long de sa diagonale
  As for the corresponding physical property: comme pour la propriété physique correspondante
  refer to logical width of containing block: se rapportent à la largeur logique du bloc englobant
  by computed value, recursing into fit-content(): selon la valeur calculée, y compris dans fit-content()
  the computed <length> and a <visual-box> keyword: la valeur <length> calculée et un mot-clé <visual-box>
  per computed value if the <visual-box> values match; otherwise discrete: selon la valeur calculée si les valeurs <visual-box> concordent ; sinon discrète
  relative to the scroll container’s scrollport: relatifs à la zone visible du conteneur de défilement
  as specified, but with relative lengths converted into absolute lengths: telle que spécifiée, les longueurs relatives étant converties en longueurs absolues
  computed color: la couleur calculée
  an absolute length or percentage: une longueur absolue ou un pourcentage
  block-level elements: les éléments de bloc
  list, each item either the keyword normal or a timeline range and progress percentage: une liste dont chaque élément est le mot-clé `normal` ou une plage de chronologie avec un pourcentage de progression
  relative to the specified named timeline range if one was specified, else to the entire timeline: relatifs à la plage de chronologie nommée si elle est spécifiée, sinon à toute la chronologie
  shapes and text content elements: les formes et les éléments de contenu textuel
  a computed <length-percentage> value: une valeur <length-percentage> calculée
  scroll container elements: les éléments conteneurs de défilement
  elements with a CSS {{cssxref("display")}} value of `box` or `inline-box`: les éléments dont {{cssxref("display")}} vaut `box` ou `inline-box`
  list, each item a keyword as specified: une liste dont chaque élément est un mot-clé tel que spécifié
  list, each item the keyword as specified: une liste dont chaque élément est le mot-clé spécifié
  All elements, except internal table elements when border-collapse is collapse: tous les éléments, sauf les éléments internes de tableau quand `border-collapse` vaut `collapse`
  a length, percentage or calc(): une longueur, un pourcentage ou calc()
  refer to the corresponding dimension of the border box: se rapportent à la dimension correspondante de la boîte de bordure
  refer to corresponding dimension of the content area: se rapportent à la dimension correspondante de la zone de contenu
  the absolute {{cssxref("length")}}, snapped as a line width: la valeur {{cssxref("length")}} absolue, arrondie comme une épaisseur de ligne
  list, each item a duration: une liste de durées
  "A list, each item consisting of: an offset given as a computed <length-percentage> value, plus an origin keyword": une liste dont chaque élément comprend un décalage, sous forme de valeur <length-percentage> calculée, et un mot-clé d’origine
  all elements except non-replaced inlines: tous les éléments sauf les éléments en ligne non remplacés
  by computed value type, recursing into fit-content(): selon le type de la valeur calculée, y compris dans fit-content()
  block-level boxes: les boîtes de bloc
  elements with size containment: les éléments avec confinement de taille
  as specified, with <length> values computed: telle que spécifiée, les valeurs <length> étant calculées
  computed <length-percentage> value: une valeur <length-percentage> calculée
  grid items and absolutely-positioned boxes whose containing block is a grid container: les éléments de grille et les boîtes en position absolue dont le bloc englobant est un conteneur de grille
  specified keyword, identifier, and/or integer: le mot-clé, l’identifiant et/ou l’entier spécifiés
  refer to the size of the containing block on the same axis, or of the nearest scrollport for a sticky box: se rapportent à la taille du bloc englobant sur le même axe ou, pour une boîte `sticky`, à celle de la zone de défilement la plus proche
  the specified keyword: le mot-clé spécifié
  list items: les éléments de liste
  Same as margin-top: comme `margin-top`
  Same as corresponding margin-* properties: comme les propriétés `margin-*` correspondantes
  all elements except internal table elements, ruby base containers, and ruby annotation containers: tous les éléments sauf les éléments internes de tableau et les conteneurs de bases et d’annotations ruby
  shapes: les formes
  all enabled elements: tous les éléments activés
  specified integer: l’entier spécifié
  block containers, flex containers, grid containers, and table grid boxes: les conteneurs de bloc, flexibles et de grille, et les boîtes de grille de tableau
  as specified, except that `visible` becomes `auto` when the other axis is `hidden`, `scroll` or `auto`: telle que spécifiée, sauf que `visible` devient `auto` quand l’autre axe vaut `hidden`, `scroll` ou `auto`
  Same as padding-top: comme `padding-top`
  Same as corresponding padding-* properties: comme les propriétés `padding-*` correspondantes
  "all elements except: internal table elements other than table cells, ruby base containers, and ruby annotation containers": tous les éléments sauf les éléments internes de tableau autres que les cellules, et les conteneurs de bases et d’annotations ruby
  absolutely positioned boxes: les boîtes en position absolue
  block container elements: les éléments conteneurs de bloc
  depends on user agent: dépend de l’agent utilisateur
  for {{cssxref("length")}} the absolute value, otherwise a percentage: pour {{cssxref("length")}}, la valeur absolue ; sinon un pourcentage
  that of each property: selon chaque propriété
  the keyword none or the computed <image>: le mot-clé `none` ou la valeur <image> calculée
  text or elements that accept text input: le texte ou les éléments qui acceptent une saisie de texte
  refer to the width of the current SVG viewport: se rapportent à la largeur de la zone d’affichage SVG courante
  refer to the height of the current SVG viewport: se rapportent à la hauteur de la zone d’affichage SVG courante
  flex items: les éléments flexibles
  floats: les éléments flottants
  ::first-letter, inside ::marker boxes, and inline-level boxes at the very start of a block's first line: ::first-letter, les boîtes ::marker intérieures et les boîtes en ligne tout au début de la première ligne d’un bloc
  inline boxes: les boîtes en ligne
  as specified, but with <url> values (that are part of a <marker-ref>) made absolute: telle que spécifiée, les valeurs <url> (faisant partie de <marker-ref>) étant rendues absolues
  replaced elements: les éléments remplacés
  block containers that establish an inline formatting context: les conteneurs de bloc qui établissent un contexte de formatage en ligne
  block-level elements in normal flow; browsers may also apply it to others, such as table rows: les éléments de bloc du flux normal ; les navigateurs peuvent aussi l’appliquer à d’autres, comme les lignes de tableau
  a list of the keywords specified: une liste des mots-clés spécifiés
  relative to same axis of the padding-box of the scroll container: relatifs au même axe de la boîte de remplissage du conteneur de défilement
  relative to the scaled viewport size: relatifs à la taille mise à l’échelle de la zone d’affichage
  the guaranteed-invalid value: la valeur garantie invalide
  non-replaced elements: les éléments non remplacés
  multicol containers: les conteneurs multicolonnes
  per grammar: selon la grammaire
  the unique non-ambiguous order defined by the formal grammar: l’ordre unique et non ambigu défini par la grammaire formelle
  order of appearance in the formal grammar of the values: l’ordre d’apparition des valeurs dans la grammaire formelle
  visual: visuel
  interactive: interactif
  all: tous
  visual, paged: visuel, paginé
  visual, interactive: visuel, interactif
  block containers except table wrapper boxes: les conteneurs de bloc sauf les boîtes enveloppes de tableau
  specified number: le nombre spécifié
  flex items and grid items: les éléments flexibles et les éléments de grille
  flex containers: les conteneurs flexibles
