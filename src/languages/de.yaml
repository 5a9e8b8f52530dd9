# German, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: CSS-Referenz
  skipToContent: Zum Inhalt springen
  menu: Menü
  search: Suchen
  switchTheme: Zwischen hell und dunkel wechseln
  sidebar: Website
  showEarlier:
    other: "{count} vorherige anzeigen"
  showAll:
    other: Alle {count} anzeigen
  breadcrumbs: Navigationspfad
  contents: Auf dieser Seite
  editPage: Diese Seite bearbeiten
  modelWritten: Die Zusammenfassungen, Wertbeschreibungen und Beispiele, die propdef mitbringt, hat ein Sprachmodell geschrieben.
sidebar:
  overview: Übersicht
sidebarGroups:
  reference: Referenz
  properties: Eigenschaften
  otherProperties: Sonstige
  selectors: Selektoren
  pseudoClasses: Pseudoklassen
  pseudoElements: Pseudoelemente
  atRules: At-Regeln
  types: Typen
  functions: Funktionen
  keywords: Schlüsselwörter
  tokens: Tokens
  elements: Elemente
  guides: Leitfäden
  modules: Module
  indexes: Verzeichnisse
  drafts: Entwürfe
  legacy: Mit Präfix und veraltet
  unlisted: Weitere Seiten
statuses:
  experimental: experimentell
  deprecated: veraltet
  non-standard: nicht standardisiert
kinds:
  guide: Leitfaden
  how-to: Anleitung
  landing-page: Übersicht
  listing-page: Verzeichnis
  css-property: Eigenschaft
  css-shorthand-property: Kurzschreibweise
  css-type: Datentyp
  css-function: Funktion
  css-keyword: Schlüsselwort
  css-at-rule: At-Regel
  css-at-rule-descriptor: Deskriptor
  css-media-feature: Medienmerkmal
  css-selector: Selektor
  css-combinator: Kombinator
  css-pseudo-class: Pseudoklasse
  css-pseudo-element: Pseudoelement
  css-module: Modul
  custom-element: benutzerdefiniertes Element
search:
  label: Suchen
  hint: Geben Sie einen Namen wie ::before ein oder was Sie vorhaben. ↑ ↓ wählt aus, die Eingabetaste öffnet.
  results: Ergebnisse
  close: Schließen
  found:
    one: "{count} Ergebnis"
    other: "{count} Ergebnisse"
  nothingFound: Keine Treffer für „{query}“.
  failed: Der Suchindex konnte nicht geladen werden.
searchIndex:
  kindInAtRule: "{kind} von {atRule}"
  helperType: Hilfstyp
translations:
  picker: Sprache
  notTranslated: Diese Seite ist nicht übersetzt
  notice: Diese Seite ist eine Übersetzung. {link}
  noticeLink: Original lesen ({language})
  modelTranslated: Die Oberfläche und die Tabellen, die propdef mitbringt, hat ein Sprachmodell übersetzt.
translationStatus:
  title: Stand der Übersetzung
  introduction: Wie sich jede Seite zu ihrem heutigen Original verhält.
  states:
    stale: Überholt
    unknown: Unbekannt
    missing: Fehlend
    current: Aktuell
  meanings:
    stale: Das Original hat sich geändert, seit diese Seiten übersetzt wurden.
    unknown: Es ist nicht bekannt, welcher Fassung des Originals diese Seiten folgen.
    missing: Diese Seiten haben keine Übersetzung.
    current: Das Original ist unverändert, seit diese Seiten übersetzt wurden.
  changes: Änderungen im Original
  shortened: Es gibt weitere Änderungen. {command} zeigt alle.
cards:
  note: "Hinweis:"
  tip: "Tipp:"
  info: "Info:"
  important: "Wichtig:"
  warning: "Warnung:"
  caution: "Vorsicht:"
  danger: "Gefahr:"
task:
  done: Erledigt
footnotes:
  heading: Fußnoten
  backToReference: Zurück zum Verweis {reference}
badges:
  experimental: Experimentell
  deprecated: Veraltet
  non-standard: Nicht standardisiert
  optional: Optional
  readOnly: Schreibgeschützt
links:
  rfc: RFC {number}
  rfcSection: RFC {number}, Abschnitt {section}
  bug: Bug {number}
  previous: Zurück
  next: Weiter
  overview: Übersicht
codeVerdicts:
  good: Richtig
  bad: Falsch
copy:
  offer: Kopieren
  done: Kopiert
  failed: Nicht kopiert
banners:
  experimental:
    name: Experimentell.
    advice: Das kann sich noch ändern. Prüfen Sie die Kompatibilitätstabelle, bevor Sie sich darauf verlassen.
  deprecated:
    name: Veraltet.
    advice: Das gibt es nur noch für alte Inhalte, und es kann entfernt werden. Vermeiden Sie es in neuen Projekten.
  non-standard:
    name: Nicht standardisiert.
    advice: Keine Spezifikation legt das fest. Browser können sich daher unterscheiden oder es entfernen.
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: Weithin verfügbar
    low: Neu verfügbar
    limited: Eingeschränkt verfügbar
    discouraged: Veraltet
    removal: Wird entfernt
  supported: "{browser}: unterstützt"
  notSupported: "{browser}: nicht unterstützt"
  withCaveat: "{browser} ({caveat})"
  caveats:
    partial: teilweise
    prefix: mit Präfix
    name: unter anderem Namen
    table: laut Tabelle nicht
  since: In allen wichtigen Browsern seit {month}.
  sinceOrEarlier: In allen wichtigen Browsern seit {month} oder früher.
  notYetCounted: In allen wichtigen Browsern, zählt aber noch nicht zu Baseline.
  notEverywhere: Noch nicht in allen wichtigen Browsern.
  alternatives: "Verwenden Sie stattdessen: {features}."
  varies: Einige Teile werden unterschiedlich unterstützt.
compat:
  caption: Unterstützung für {key}
  feature: Merkmal
  targetTypes:
    desktop: Desktop
    mobile: Mobil
    server: Server
    other: Sonstige
  levels:
    yes: Unterstützt
    partial: Teilweise unterstützt
    preview: In der Vorschau
    no: Nicht unterstützt
    unknown: Unterstützung unbekannt
  versions:
    yes: Ja
    no: Nein
    preview: Vorschau
  marks:
    prefix: braucht ein Präfix
    name: hat einen anderen Namen
    flag: muss aktiviert werden
    note: hat Anmerkungen
  historyHint: Eine unterstrichene Version öffnet ihren Verlauf.
  omitted:
    one: "{count} kleineres Teilmerkmal ist ausgelassen."
    other: "{count} kleinere Teilmerkmale sind ausgelassen."
  noData: Für dieses Merkmal gibt es noch keine Kompatibilitätsdaten.
compatHistory:
  offByDefault: Standardmäßig aus
  added: "{level}: {version}"
  addedOn: "{level}: {version} ({date})"
  removed: Entfernt; enthalten in {versions}
  removedWithDate: Entfernt; enthalten in {versions} (ab {date})
  withPrefix: "{support}, mit dem Präfix {prefix}"
  withName: "{support}, als {name}"
  flag: Erfordert die Einstellung {flag}.
  flagWithValue: Erfordert die Einstellung {flag} mit dem Wert {value}.
specifications:
  heading: Spezifikation
  none: Keine Spezifikation definiert dieses Merkmal.
fields:
  initial: Anfangswert
  appliesTo: Gilt für
  inherited: Vererbt
  percentages: Prozentwerte
  computed: Berechneter Wert
  animationType: Animationstyp
  canonicalOrder: Kanonische Reihenfolge
  media: Medien
definition:
  aliasOf: Alter Name für
  longhands: Einzeleigenschaften
  resets: Setzt außerdem zurück
  stackingContext: Erzeugt einen Stapelkontext
  shorthands:
    one: Kurzschreibweise
    other: Kurzschreibweisen
  atRule: Zugehörige At-Regel
  featureType: Art des Merkmals
  value: Wert
  yes: ja
  no: nein
  noPercentages: keine
  notApplicable: entfällt
  notSpecified: nicht festgelegt
  inSpecification: in der Spezifikation
formalSyntax:
  diagram: Syntaxdiagramm
  testValue: Einen Wert testen
  testSelector: Einen Selektor testen
  testRule: Eine Regel testen
  proseRules: Regeln, die die Grammatik nicht zeigt
  moreRules:
    one: "{count} weitere Regel"
    other: "{count} weitere Regeln"
  guide: So ist das zu lesen
  sources: Aus {specifications}.
syntaxSigns:
  oneOf: genau eines davon
  anyOf: eines oder mehrere davon, in beliebiger Reihenfolge
  allOf: alle, in beliebiger Reihenfolge
  group: eine Gruppe
  notEmpty: die Gruppe darf nicht leer sein
repeats:
  optional: optional
  any: beliebig oft
  oneOrMore: mindestens einmal
  atLeast:
    other: mindestens {count}-mal
  exactly:
    other: genau {count}-mal
  between:
    other: "{min}- bis {max}-mal"
  withCommas: "{repeat}, durch Kommas getrennt"
syntaxTools:
  loading: Wird geladen …
  failed: Das konnte nicht geladen werden. Schließen und öffnen Sie es für einen neuen Versuch.
railroad:
  oneOf: genau eines von
  anyOf: eines oder mehrere, je einmal, Reihenfolge frei
  allOf: alle, je einmal, Reihenfolge frei
  notEmpty: nicht leer
  commas: Lassen Sie ein Komma weg, wenn Sie den Teil auslassen, den es abtrennt.
valueBox:
  offers: Schlüsselwörter zum Ausprobieren
  exampleOffers: Beispiele zum Ausprobieren
  accepted: Die Grammatik erlaubt diesen Wert.
  acceptedRule: Die Grammatiken erlauben das.
  matches: "{part} entspricht {terms}"
  keyword: Schlüsselwort
  globalKeyword: globales Schlüsselwort
  rejected: Die Grammatik erlaubt diesen Wert nicht.
  rejectedRule: Die Grammatiken erlauben das nicht.
  selectorLabel: "Selektor:"
  ruleLabel: "Regel:"
  undecided:
    tooLarge: "Nicht zu entscheiden: Die Grammatik ist zu groß oder verweist auf sich selbst."
    tooComplex: "Nicht zu entscheiden: Der Wert ist zu komplex."
    substituted: "Nicht zu entscheiden: {term} wird erst später ersetzt."
    noGrammar: "Nicht zu entscheiden: {term} hat keine Grammatik."
  browserAccepts: Dieser Browser akzeptiert es.
  browserRejects: Dieser Browser lehnt es ab.
  browserAcceptsFor: Dieser Browser akzeptiert es für „{property}“.
  browserRejectsFor: Dieser Browser lehnt es für „{property}“ ab.
cssFaults:
  misfit: "{part} passt dort nicht."
  endsTooSoon: Es endet zu früh.
  unclosed: "{part} wird nie geschlossen."
  unopened: "{part} schließt nichts."
  needsUnit: "{part} braucht eine Einheit."
  needsName: "{part} braucht direkt nach dem Zeichen einen Namen, und kein Name beginnt mit einer Ziffer."
  needsSpaces: In Berechnungen braucht {part} Leerzeichen auf beiden Seiten.
  needsOperator: Vor {part} fehlt ein Operator oder ein Komma.
  needsOperand: Vor {part} fehlt ein Wert.
  notOperand: Mit {part} lässt sich hier nicht rechnen.
  needsStep: "{part} braucht eine Schrittweite, da keine reine Zahl gerundet wird."
  notDeclaration: "{part} ist weder eine Deklaration noch eine Regel."
  notRange: "{part} lässt sich nicht vergleichen: Das Merkmal hat keinen Wertebereich."
  misplacedPseudoElement: "{part} ist ein Pseudoelement, und dort darf keines stehen."
  unknownUnit: "{unit} ist keine Einheit."
  unknownName:
    property: "{name} ist keine bekannte Eigenschaft."
    descriptor: "{name} ist kein bekannter Deskriptor von {atRule}."
    feature: "{name} ist kein bekanntes Merkmal von {atRule}."
    pseudo-class: "{name} ist keine bekannte Pseudoklasse."
    pseudo-element: "{name} ist kein bekanntes Pseudoelement."
    at-rule: "{name} ist keine bekannte At-Regel."
  outOfRange: "{part} liegt außerhalb des Bereichs. Erlaubt: {range}."
  adds: "{part} addiert {first} und {second}."
  mixes: "{part} mischt {first} und {second}, doch die Argumente müssen denselben Typ haben."
  wrongType: "{part} ergibt den Typ {type}, gebraucht wird {wanted}."
  argumentCount: Die Zahl der Argumente von {name} muss {range} sein, nicht {count}.
  cannotFollow: "{part} darf nicht auf das Pseudoelement {other} folgen."
  onlyInside: "{part} darf nur innerhalb von {other} stehen."
  prose: "{part} verletzt eine Regel von {owner}."
  suggestion: Meinten Sie {suggestion}?
  types:
    number: Zahl
    percentage: Prozentwert
    length: Länge
    angle: Winkel
    time: Zeit
    frequency: Frequenz
    resolution: Auflösung
    flex: Flex-Faktor
    product: Produkt von Einheiten
proseRules:
  wholeValue: Der Wert
  not: "{subject} darf nicht {grammar} sein."
  only: "{subject} muss außerdem {grammar} entsprechen."
  range: "{subject} muss {range} sein."
  length: "{subject} muss diese Länge haben: {range}."
  holds: "{subject} muss Text enthalten, der {grammar} entspricht."
  prefix: "{subject} muss mit {term} beginnen."
  unspaced: "{subject} darf keine Leerzeichen enthalten."
  formats:
    ascii: "{subject} darf nur druckbares ASCII enthalten."
    grid-areas: Jede Zeichenkette ist eine Zeile. Alle Zeilen brauchen gleich viele Zellen, mindestens eine, und jeder Name muss ein Rechteck füllen.
    path-data: "{subject} muss SVG-Pfaddaten enthalten."
  also: "Ebenfalls gültig: {grammar}."
  without: "{term} darf nicht darin vorkommen."
  channels: In einer relativen Farbe sind {grammar} Zahlen.
  channelsOfSpace: In einer relativen Farbe in {space} sind {grammar} Zahlen.
  actsAs: Wo es gültig ist, kann es für jedes {term} stehen, auch in Berechnungen.
  followedBy: "Nur diese dürfen darauf folgen: {names}."
  followedByNothing: Darauf darf keine Pseudoklasse und kein Pseudoelement folgen.
  notFollowedBy: "Diese dürfen nicht darauf folgen: {names}."
  bounds:
    least: mindestens {least}
    most: höchstens {most}
    both: "{least} bis {most}"
samples:
  title: Beispiel
  namedTitle: "Beispiel: {name}"
  numberedTitle: "{title} ({number})"
  result: Ergebnis
  outsideResult: Ergebnis, von {host}
  edit: Bearbeiten
  reset: Zurücksetzen
  tryIt: Ausprobieren
  choices: Deklarationen zum Ausprobieren
  play: Abspielen
  setUp: Der übrige Code
  retiredDemo: "{link}."
  retiredDemoLink: Die Demo dieser Seite auf MDN öffnen
demoHints:
  actions:
    hover: Zeigen Sie auf die Szene, um die Wirkung zu sehen.
    click: Klicken Sie in die Szene, um die Wirkung zu sehen.
    focus: Drücken Sie die Tabulatortaste, um den Fokus in die Szene zu setzen.
    select: Markieren Sie etwas Text, um die Wirkung zu sehen.
    type: Tippen Sie in das Feld, um die Wirkung zu sehen.
    scroll: Scrollen Sie die Box, um die Wirkung zu sehen.
    drag: Ziehen Sie an der Ecke der Box, um die Wirkung zu sehen.
    play: Wählen Sie eine Variante oder „Abspielen“, um die Szene in Bewegung zu setzen.
  marks: Ein gestrichelter Umriss zeigt, was der Selektor trifft.
fullPage:
  open: Ganze Seite
  close: Schließen
choiceDemo:
  editor: Deklarationen
  quoted: „{declaration}“
  rejected: Dieser Browser lehnt {declarations} ab.
codePanes:
  tabs: Sprache
  editor: "{language}-Code"
tokens:
  defaultTheme: Standard
  empty: leer
  copy: "{text} kopieren"
  specimen: Zwölf Boxkämpfer jagen Viktor quer über den Sylter Deich
  pixels: "{size} px"
  contrast:
    white: "{ratio}:1 auf Weiß"
    black: "{ratio}:1 auf Schwarz"
  levels:
    AAA: AAA
    AA: AA
    large: AA groß
    fails: ungenügend
  failures:
    unset: "Hier kein Wert: {names} ist nicht gesetzt."
    cycle: "Kein Wert: {names} ist ein Zyklus."
    limit: "Kein Wert: Er ist zu lang oder zu viele Schritte entfernt."
  reset: Hier kein Wert.
  size:
    one: "{count} Token"
    other: "{count} Tokens"
  setOn: Gesetzt auf {selector}.
tokenPages:
  inGroup: "{name} ist ein Token der Gruppe {group}."
  ungrouped: "{name} ist eine benutzerdefinierte Eigenschaft."
  ofElements: "{name} ist eine benutzerdefinierte Eigenschaft von {elements}."
  element: "{name} ist ein benutzerdefiniertes Element."
  value: Der Wert ist {value}.
  defaultValue: Standardmäßig ist der Wert {value}.
  usedFor: Die Stylesheets verwenden es für {properties}.
  gallery:
    one: Die Gruppe {group} hat {count} Token.
    other: Die Gruppe {group} hat {count} Tokens.
  galleries: Die Tokens dieser Website, nach Gruppen.
indexes:
  otherInitials: Sonstige
  otherGroup: Sonstige
  empty: Keine
tableFilter:
  label: Filtern
  shown:
    one: "{shown} von {count} Zeile"
    other: "{shown} von {count} Zeilen"
propertyTables:
  captions:
    syntax: Syntax der Eigenschaften
    animation: Animierbare Eigenschaften
    serialization: Serialisierung der Eigenschaften
    percentages: Worauf sich Prozentwerte beziehen
  property: Eigenschaft
  syntax: Syntax
  asLonghands: wie die Einzeleigenschaften
docStatus:
  caption:
    other: "Namen ohne eigens verfasste Seite: {unwritten} von {count}"
  name: Name
  kind: Art
  supportedIn: Unterstützt in
  baseline: Baseline
  share: "{supporting} von {total}"
  noData: keine Daten
  limited: Eingeschränkt
pageTitles:
  home: Startseite
  siteMap: Seitenübersicht
  notFound: Seite nicht gefunden
  helperTypes: Hilfstypen
  properties: Eigenschaften
  selectors: Selektoren
  atRules: At-Regeln
  values: Werte
  elements: Elemente
  tokens: Tokens
headings:
  start_here: Einstieg
  index: Verzeichnis
  syntax: Syntax
  values: Werte
  formal_definition: Formale Definition
  formal_syntax: Formale Syntax
  keywords: Schlüsselwörter
  related_properties: Verwandte Eigenschaften
  descriptors: Deskriptoren
  related_descriptors: Verwandte Deskriptoren
  used_in: Verwendet in
  specifications: Spezifikationen
  browser_compatibility: Browser-Kompatibilität
  see_also: Siehe auch
  tokens: Tokens
  overrides: Auf bestimmten Elementen
  used_by: Verwendet von
  elements: Elemente
  custom_properties: Benutzerdefinierte Eigenschaften
  parts: Teile
  states: Zustände
summary:
  withFacts: "{name} ({kind} in CSS) {facts}."
  facts:
    sets: setzt {longhands}
    startsAs: hat den Anfangswert {value}
    inherited: wird vererbt
    notInherited: wird nicht vererbt
    appliesTo: gilt für {elements}
    takes: akzeptiert {syntax}
    usedIn: wird in {names} verwendet
    definedIn: ist in {specification} definiert
  withoutFacts: "{name} gehört zu CSS ({kind})."
  legacyName: "{name} ({kind} in CSS) ist ein alter Name für {current}."
recordPage:
  onlyDrafted: Das stammt aus einem Entwurf, und es ist keine Browser-Unterstützung verzeichnet.
  splitInDraft: Ein Entwurf teilt es in {longhands} auf, wofür keine Browser-Unterstützung verzeichnet ist.
  andMore:
    other: "{names} und {count} weitere"
home:
  size:
    one: Diese Referenz hat {count} Seite. Drücken Sie {key}, um zu suchen.
    other: Diese Referenz hat {count} Seiten. Drücken Sie {key}, um darin zu suchen.
helperTypes:
  introduction: Diese Typen benennen Teile anderer Grammatiken.
  usedIn: Verwendet in {names}.
  definedIn: Definiert in {specification}.
newlyBaseline:
  feature: Merkmal
  pages: Mehr dazu
  since: In allen wichtigen Browsern seit
notFound:
  advice: Unter dieser Adresse gibt es keine Seite. Versuchen Sie die Suche oder die {link}.
  link: Seitenübersicht
pageFinder:
  suggestions: "Meinten Sie:"
redirect:
  title: Verschoben
  sentence: Diese Seite wurde {link}.
  link: verschoben
sections:
  constituent_properties:
    - Einzeleigenschaften
    - Bestandteileigenschaften
    - Zusammengesetzte Eigenschaften
  description:
    - Beschreibung
  examples:
    - Beispiele
    - Beispiel
  formal_definition:
    - Formelle Definition
  formal_syntax:
    - Formelle Syntax
    - Formaler Syntax
  accessibility:
    - Barrierefreiheit
wordings:
  discrete: diskret
  as specified: wie angegeben
  all elements: alle Elemente
  by computed value type: nach dem Typ des berechneten Werts
  specified keyword: das angegebene Schlüsselwort
  by computed value: nach dem berechneten Wert
  not animatable: nicht animierbar
  specified value: der angegebene Wert
  all elements and text: alle Elemente und Text
  all elements except ruby base containers and ruby annotation containers: alle Elemente außer Ruby-Basiscontainern und Ruby-Annotationscontainern
  specified keyword(s): die angegebenen Schlüsselwörter
  text: Text
  text and SVG shapes: Text und SVG-Formen
  the keyword auto or a computed <length-percentage> value: das Schlüsselwort `auto` oder ein berechneter Wert vom Typ <length-percentage>
  scroll containers: Scroll-Container
  repeatable list: wiederholbare Liste
  non-replaced block-level elements and non-replaced inline-block elements: nicht ersetzte Elemente auf Blockebene und nicht ersetzte `inline-block`-Elemente
  grid containers, flex containers, multicol containers, and grid lanes containers: Grid-, Flex-, Mehrspalten- und Grid-Lanes-Container
  transformable elements: transformierbare Elemente
  as specified, with <length-percentage> values computed: wie angegeben, wobei Werte vom Typ <length-percentage> berechnet werden
  All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element: alle Elemente; in SVG Containerelemente außer `defs`, alle Grafikelemente und `use`
  absolute length: absolute Länge
  block containers: Blockcontainer
  relative to width/height of containing block: relativ zur Breite bzw. Höhe des umschließenden Blocks
  absolute length, snapped as a border width: absolute Länge, gerundet wie eine Rahmenbreite
  positioned elements: positionierte Elemente
  all elements that accept width or height: alle Elemente, die `width` oder `height` annehmen
  boxes to which overflow applies: Boxen, für die `overflow` gilt
  grid containers: Grid-Container
  none, or a list consisting of absolute lengths, or percentages as specified: "`none` oder eine Liste aus absoluten Längen oder Prozentwerten wie angegeben"
  refer to length of border-edge side: beziehen sich auf die Seitenlänge der Rahmenkante
  the computed color and/or a one-dimensional image function: die berechnete Farbe und/oder eine eindimensionale Bildfunktion
  by computed value, for colors: bei Farben nach dem berechneten Wert
  all elements, but with no effect on tables and their cells when border-collapse is collapse: alle Elemente, aber ohne Wirkung auf Tabellen und ihre Zellen, wenn `border-collapse` den Wert `collapse` hat
  pair of computed <length-percentage> values: ein Paar berechneter Werte vom Typ <length-percentage>
  Refer to corresponding dimension of the border box.: beziehen sich auf das entsprechende Maß der Rahmenbox
  refer to the crossing gap width: beziehen sich auf die Breite des kreuzenden Zwischenraums
  all elements where border-radius can apply: alle Elemente, für die `border-radius` gelten kann
  the corresponding superellipse() value: der entsprechende Wert von superellipse()
  by superellipse interpolation, which moves the middle of the corner evenly along its diagonal: durch Superellipsen-Interpolation, die die Mitte der Ecke gleichmäßig entlang ihrer Diagonale bewegt
  As for the corresponding physical property: wie bei der entsprechenden physischen Eigenschaft
  refer to logical width of containing block: beziehen sich auf die logische Breite des umschließenden Blocks
  by computed value, recursing into fit-content(): nach dem berechneten Wert, auch innerhalb von fit-content()
  the computed <length> and a <visual-box> keyword: der berechnete Wert vom Typ <length> und ein Schlüsselwort aus <visual-box>
  per computed value if the <visual-box> values match; otherwise discrete: nach dem berechneten Wert, wenn die Werte von <visual-box> übereinstimmen, sonst diskret
  relative to the scroll container’s scrollport: relativ zum Scrollport des Scroll-Containers
  as specified, but with relative lengths converted into absolute lengths: wie angegeben, wobei relative Längen in absolute umgerechnet werden
  computed color: die berechnete Farbe
  an absolute length or percentage: eine absolute Länge oder ein Prozentwert
  block-level elements: Elemente auf Blockebene
  list, each item either the keyword normal or a timeline range and progress percentage: eine Liste; jeder Eintrag ist das Schlüsselwort `normal` oder ein Zeitachsenbereich mit Fortschritt in Prozent
  relative to the specified named timeline range if one was specified, else to the entire timeline: relativ zum benannten Zeitachsenbereich, falls einer angegeben ist, sonst zur ganzen Zeitachse
  shapes and text content elements: Formen und Textinhaltselemente
  a computed <length-percentage> value: ein berechneter Wert vom Typ <length-percentage>
  scroll container elements: Elemente, die Scroll-Container sind
  elements with a CSS {{cssxref("display")}} value of `box` or `inline-box`: Elemente, deren {{cssxref("display")}} den Wert `box` oder `inline-box` hat
  list, each item a keyword as specified: eine Liste; jeder Eintrag ist ein Schlüsselwort wie angegeben
  list, each item the keyword as specified: eine Liste; jeder Eintrag ist das angegebene Schlüsselwort
  All elements, except internal table elements when border-collapse is collapse: alle Elemente außer internen Tabellenelementen, wenn `border-collapse` den Wert `collapse` hat
  a length, percentage or calc(): eine Länge, ein Prozentwert oder calc()
  refer to the corresponding dimension of the border box: beziehen sich auf das entsprechende Maß der Rahmenbox
  refer to corresponding dimension of the content area: beziehen sich auf das entsprechende Maß des Inhaltsbereichs
  the absolute {{cssxref("length")}}, snapped as a line width: die absolute Länge ({{cssxref("length")}}), gerundet wie eine Linienbreite
  list, each item a duration: eine Liste; jeder Eintrag ist eine Dauer
  "A list, each item consisting of: an offset given as a computed <length-percentage> value, plus an origin keyword": eine Liste; jeder Eintrag besteht aus einem Versatz als berechnetem Wert vom Typ <length-percentage> und einem Schlüsselwort für den Ursprung
  all elements except non-replaced inlines: alle Elemente außer nicht ersetzten Inline-Elementen
  by computed value type, recursing into fit-content(): nach dem Typ des berechneten Werts, auch innerhalb von fit-content()
  block-level boxes: Boxen auf Blockebene
  elements with size containment: Elemente mit Größen-Containment
  as specified, with <length> values computed: wie angegeben, wobei Werte vom Typ <length> berechnet werden
  computed <length-percentage> value: ein berechneter Wert vom Typ <length-percentage>
  grid items and absolutely-positioned boxes whose containing block is a grid container: Grid-Elemente und absolut positionierte Boxen, deren umschließender Block ein Grid-Container ist
  specified keyword, identifier, and/or integer: Schlüsselwort, Bezeichner und/oder Ganzzahl wie angegeben
  refer to the size of the containing block on the same axis, or of the nearest scrollport for a sticky box: beziehen sich auf die Größe des umschließenden Blocks auf derselben Achse, bei einer `sticky`-Box auf die des nächsten Scrollports
  the specified keyword: das angegebene Schlüsselwort
  list items: Listeneinträge
  Same as margin-top: wie bei `margin-top`
  Same as corresponding margin-* properties: wie bei den entsprechenden `margin-*`-Eigenschaften
  all elements except internal table elements, ruby base containers, and ruby annotation containers: alle Elemente außer internen Tabellenelementen, Ruby-Basiscontainern und Ruby-Annotationscontainern
  shapes: Formen
  all enabled elements: alle aktivierten Elemente
  specified integer: die angegebene Ganzzahl
  block containers, flex containers, grid containers, and table grid boxes: Block-, Flex- und Grid-Container sowie Tabellengitterboxen
  as specified, except that `visible` becomes `auto` when the other axis is `hidden`, `scroll` or `auto`: wie angegeben, nur wird `visible` zu `auto`, wenn die andere Achse `hidden`, `scroll` oder `auto` ist
  Same as padding-top: wie bei `padding-top`
  Same as corresponding padding-* properties: wie bei den entsprechenden `padding-*`-Eigenschaften
  "all elements except: internal table elements other than table cells, ruby base containers, and ruby annotation containers": alle Elemente außer internen Tabellenelementen, die keine Zellen sind, Ruby-Basiscontainern und Ruby-Annotationscontainern
  absolutely positioned boxes: absolut positionierte Boxen
  block container elements: Elemente, die Blockcontainer sind
  depends on user agent: hängt vom User-Agent ab
  for {{cssxref("length")}} the absolute value, otherwise a percentage: bei {{cssxref("length")}} der absolute Wert, sonst ein Prozentwert
  that of each property: wie bei der jeweiligen Eigenschaft
  the keyword none or the computed <image>: das Schlüsselwort `none` oder der berechnete Wert vom Typ <image>
  text or elements that accept text input: Text oder Elemente, die Texteingaben annehmen
  refer to the width of the current SVG viewport: beziehen sich auf die Breite des aktuellen SVG-Viewports
  refer to the height of the current SVG viewport: beziehen sich auf die Höhe des aktuellen SVG-Viewports
  flex items: Flex-Elemente
  floats: Floats
  ::first-letter, inside ::marker boxes, and inline-level boxes at the very start of a block's first line: ::first-letter, innen liegende Boxen von ::marker und Boxen auf Inline-Ebene ganz am Anfang der ersten Zeile eines Blocks
  inline boxes: Inline-Boxen
  as specified, but with <url> values (that are part of a <marker-ref>) made absolute: wie angegeben, wobei Werte vom Typ <url> (als Teil von <marker-ref>) absolut gemacht werden
  replaced elements: ersetzte Elemente
  block containers that establish an inline formatting context: Blockcontainer, die einen Inline-Formatierungskontext erzeugen
  block-level elements in normal flow; browsers may also apply it to others, such as table rows: Elemente auf Blockebene im normalen Fluss; Browser dürfen es auch auf andere anwenden, etwa Tabellenzeilen
  a list of the keywords specified: eine Liste der angegebenen Schlüsselwörter
  relative to same axis of the padding-box of the scroll container: relativ zur selben Achse der Padding-Box des Scroll-Containers
  relative to the scaled viewport size: relativ zur skalierten Größe des Viewports
  the guaranteed-invalid value: der garantiert ungültige Wert
  non-replaced elements: nicht ersetzte Elemente
  multicol containers: Mehrspalten-Container
  per grammar: gemäß der Grammatik
  the unique non-ambiguous order defined by the formal grammar: die eindeutige Reihenfolge, die die formale Grammatik festlegt
  order of appearance in the formal grammar of the values: die Reihenfolge der Werte in der formalen Grammatik
  visual: visuell
  interactive: interaktiv
  all: alle
  visual, paged: visuell, seitenbasiert
  visual, interactive: visuell, interaktiv
  block containers except table wrapper boxes: Blockcontainer außer Tabellen-Wrapper-Boxen
  specified number: die angegebene Zahl
  flex items and grid items: Flex- und Grid-Elemente
  flex containers: Flex-Container
