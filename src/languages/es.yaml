# Spanish, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: Referencia de CSS
  skipToContent: Saltar al contenido
  menu: Menú
  search: Buscar
  switchTheme: Cambiar entre claro y oscuro
  sidebar: Sitio
  showEarlier:
    one: Mostrar {count} anterior
    other: Mostrar {count} anteriores
  showAll:
    other: Mostrar todo ({count})
  breadcrumbs: Ruta de navegación
  contents: En esta página
  editPage: Editar esta página
  modelWritten: Los resúmenes, las descripciones de valores y los ejemplos que incluye propdef los ha escrito un modelo de lenguaje.
sidebar:
  overview: Introducción
sidebarGroups:
  reference: Referencia
  properties: Propiedades
  otherProperties: Otras
  selectors: Selectores
  pseudoClasses: Pseudoclases
  pseudoElements: Pseudoelementos
  atRules: Reglas arroba
  types: Tipos
  functions: Funciones
  keywords: Palabras clave
  tokens: Tokens
  elements: Elementos
  guides: Guías
  modules: Módulos
  indexes: Índices
  drafts: Borradores
  legacy: Con prefijo y antiguos
  unlisted: Más páginas
statuses:
  experimental: experimental
  deprecated: obsoleto
  non-standard: no estándar
kinds:
  guide: guía
  how-to: tutorial
  landing-page: introducción
  listing-page: índice
  css-property: propiedad
  css-shorthand-property: propiedad abreviada
  css-type: tipo de dato
  css-function: función
  css-keyword: palabra clave
  css-at-rule: regla arroba
  css-at-rule-descriptor: descriptor
  css-media-feature: característica del medio
  css-selector: selector
  css-combinator: combinador
  css-pseudo-class: pseudoclase
  css-pseudo-element: pseudoelemento
  css-module: módulo
  custom-element: elemento personalizado
search:
  label: Buscar
  hint: Escribe un nombre, como ::before, o lo que quieres hacer. ↑ ↓ para elegir, Intro para abrir.
  results: Resultados
  close: Cerrar
  found:
    one: "{count} resultado"
    other: "{count} resultados"
  nothingFound: No hay resultados para «{query}».
  failed: No se pudo cargar el índice de búsqueda.
searchIndex:
  kindInAtRule: "{kind} de {atRule}"
  helperType: tipo auxiliar
translations:
  picker: Idioma
  notTranslated: Esta página no está traducida
  notice: Esta página es una traducción. {link}
  noticeLink: Leer el original ({language})
  modelTranslated: La interfaz y las tablas que incluye propdef las ha traducido un modelo de lenguaje.
translationStatus:
  title: Estado de la traducción
  introduction: Cómo está cada página respecto a su original de hoy.
  states:
    stale: Desactualizadas
    unknown: Sin determinar
    missing: Sin traducir
    current: Al día
  meanings:
    stale: El original ha cambiado desde que se tradujeron estas páginas.
    unknown: No se sabe qué versión del original siguen estas páginas.
    missing: Estas páginas no tienen traducción.
    current: El original no ha cambiado desde que se tradujeron estas páginas.
  changes: Cambios en el original
  shortened: Hay más cambios. {command} los muestra todos.
cards:
  note: "Nota:"
  tip: "Consejo:"
  info: "Información:"
  important: "Importante:"
  warning: "Advertencia:"
  caution: "Precaución:"
  danger: "Peligro:"
task:
  done: Hecho
footnotes:
  heading: Notas al pie
  backToReference: Volver a la referencia {reference}
badges:
  experimental: Experimental
  deprecated: Obsoleto
  non-standard: No estándar
  optional: Opcional
  readOnly: Solo lectura
links:
  rfc: RFC {number}
  rfcSection: RFC {number}, sección {section}
  bug: error {number}
  previous: Anterior
  next: Siguiente
  overview: Introducción
codeVerdicts:
  good: Correcto
  bad: Incorrecto
copy:
  offer: Copiar
  done: Copiado
  failed: No se copió
banners:
  experimental:
    name: Experimental.
    advice: Esto aún puede cambiar. Consulta la tabla de compatibilidad antes de usarlo.
  deprecated:
    name: Obsoleto.
    advice: Se mantiene para contenido antiguo y puede eliminarse. Evítalo en proyectos nuevos.
  non-standard:
    name: No estándar.
    advice: Ninguna especificación lo define, así que los navegadores pueden diferir o eliminarlo.
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: Ampliamente disponible
    low: Disponible desde hace poco
    limited: Disponibilidad limitada
    discouraged: Obsoleto
    removal: Se eliminará
  supported: "{browser}: compatible"
  notSupported: "{browser}: no compatible"
  withCaveat: "{browser} ({caveat})"
  caveats:
    partial: en parte
    prefix: con prefijo
    name: con otro nombre
    table: no según la tabla
  since: En todos los navegadores principales desde {month}.
  sinceOrEarlier: En todos los navegadores principales desde {month} o antes.
  notYetCounted: En todos los navegadores principales, pero aún no cuenta como Baseline.
  notEverywhere: Aún no está en todos los navegadores principales.
  alternatives: "Usa en su lugar: {features}."
  varies: La compatibilidad de algunas partes varía.
compat:
  caption: Compatibilidad de {key}
  feature: Característica
  targetTypes:
    desktop: escritorio
    mobile: móvil
    server: servidor
    other: otros
  levels:
    yes: Compatible
    partial: Compatibilidad parcial
    preview: En versión preliminar
    no: No compatible
    unknown: Compatibilidad desconocida
  versions:
    yes: Sí
    no: No
    preview: Preliminar
  marks:
    prefix: necesita un prefijo
    name: tiene otro nombre
    flag: hay que activarlo
    note: tiene notas
  historyHint: Una versión subrayada abre su historial.
  omitted:
    one: Se omite {count} subcaracterística menor.
    other: Se omiten {count} subcaracterísticas menores.
  noData: Aún no hay datos de compatibilidad de esta característica.
compatHistory:
  offByDefault: Desactivado por defecto
  added: "{level}: {version}"
  addedOn: "{level}: {version} ({date})"
  removed: Eliminado; estuvo en {versions}
  removedWithDate: Eliminado; estuvo en {versions} (desde el {date})
  withPrefix: "{support}, con el prefijo {prefix}"
  withName: "{support}, como {name}"
  flag: Requiere la opción {flag}.
  flagWithValue: Requiere la opción {flag} con el valor {value}.
specifications:
  heading: Especificación
  none: Ninguna especificación define esta característica.
fields:
  initial: Valor inicial
  appliesTo: Se aplica a
  inherited: Se hereda
  percentages: Porcentajes
  computed: Valor calculado
  animationType: Tipo de animación
  canonicalOrder: Orden canónico
  media: Medios
definition:
  aliasOf: Nombre antiguo de
  longhands: Propiedades individuales
  resets: También restablece
  stackingContext: Crea un contexto de apilamiento
  shorthands:
    one: Propiedad abreviada
    other: Propiedades abreviadas
  atRule: Regla arroba relacionada
  featureType: Tipo de característica
  value: Valor
  yes: sí
  no: no
  noPercentages: ninguno
  notApplicable: no procede
  notSpecified: sin especificar
  inSpecification: en la especificación
formalSyntax:
  diagram: Diagrama de sintaxis
  testValue: Probar un valor
  testSelector: Probar un selector
  testRule: Probar una regla
  proseRules: Reglas que la gramática no muestra
  moreRules:
    one: "{count} regla más"
    other: "{count} reglas más"
  guide: Cómo se lee
  sources: De {specifications}.
syntaxSigns:
  oneOf: exactamente uno de estos
  anyOf: uno o más de estos, en cualquier orden
  allOf: todos estos, en cualquier orden
  group: un grupo
  notEmpty: el grupo no puede estar vacío
repeats:
  optional: opcional
  any: cualquier número de veces
  oneOrMore: una o más veces
  atLeast:
    other: "{count} o más veces"
  exactly:
    one: exactamente {count} vez
    other: exactamente {count} veces
  between:
    other: de {min} a {max} veces
  withCommas: "{repeat}, con comas de separación"
syntaxTools:
  loading: Cargando…
  failed: No se pudo cargar. Ciérralo y ábrelo para intentarlo de nuevo.
railroad:
  oneOf: exactamente uno de
  anyOf: uno o más, sin repetir, en cualquier orden
  allOf: todos, sin repetir, en cualquier orden
  notEmpty: no vacío
  commas: Omite la coma cuando omitas el término que separa.
valueBox:
  offers: Palabras clave para probar
  exampleOffers: Ejemplos para probar
  accepted: La gramática acepta este valor.
  acceptedRule: Las gramáticas lo aceptan.
  matches: "{part} corresponde a {terms}"
  keyword: palabra clave
  globalKeyword: una palabra clave global
  rejected: La gramática rechaza este valor.
  rejectedRule: Las gramáticas lo rechazan.
  selectorLabel: "Selector:"
  ruleLabel: "Regla:"
  undecided:
    tooLarge: "No se puede decidir: la gramática es demasiado grande o remite a sí misma."
    tooComplex: "No se puede decidir: el valor es demasiado complejo."
    substituted: "No se puede decidir: {term} se sustituye más tarde."
    noGrammar: "No se puede decidir: {term} no tiene gramática."
  browserAccepts: Este navegador lo acepta.
  browserRejects: Este navegador lo rechaza.
  browserAcceptsFor: Este navegador lo acepta para «{property}».
  browserRejectsFor: Este navegador lo rechaza para «{property}».
cssFaults:
  misfit: "{part} no encaja ahí."
  endsTooSoon: Termina demasiado pronto.
  unclosed: "{part} no se cierra."
  unopened: "{part} no cierra nada."
  needsUnit: "{part} necesita una unidad."
  needsName: "{part} necesita un nombre justo después del signo, y ningún nombre empieza por un dígito."
  needsSpaces: En un cálculo, {part} necesita espacios a ambos lados.
  needsOperator: Falta un operador o una coma antes de {part}.
  needsOperand: Falta un valor antes de {part}.
  notOperand: "{part} no es un valor con el que se pueda calcular aquí."
  needsStep: "{part} necesita un intervalo de redondeo, ya que no redondea un número sin unidad."
  notDeclaration: "{part} no es ni una declaración ni una regla."
  notRange: "{part} no se puede comparar: esa característica no tiene rango."
  misplacedPseudoElement: "{part} es un pseudoelemento, y ahí no puede ir ninguno."
  unknownUnit: "{unit} no es una unidad."
  unknownName:
    property: "{name} no es una propiedad conocida."
    descriptor: "{name} no es un descriptor conocido de {atRule}."
    feature: "{name} no es una característica conocida de {atRule}."
    pseudo-class: "{name} no es una pseudoclase conocida."
    pseudo-element: "{name} no es un pseudoelemento conocido."
    at-rule: "{name} no es una regla arroba conocida."
  outOfRange: "{part} está fuera de rango: debe ser {range}."
  adds: "{part} suma {first} y {second}."
  mixes: "{part} mezcla {first} y {second}, pero sus argumentos deben ser del mismo tipo."
  wrongType: "{part} da {type}, y se necesita {wanted}."
  argumentCount: El número de argumentos de {name} debe ser {range}, no {count}.
  cannotFollow: "{part} no puede ir después del pseudoelemento {other}."
  onlyInside: "{part} solo puede ir dentro de {other}."
  prose: "{part} incumple una regla de {owner}."
  suggestion: ¿Querías decir {suggestion}?
  types:
    number: un número
    percentage: un porcentaje
    length: una longitud
    angle: un ángulo
    time: un tiempo
    frequency: una frecuencia
    resolution: una resolución
    flex: un factor flexible
    product: un producto de unidades
proseRules:
  wholeValue: El valor
  not: "{subject} no puede ser {grammar}."
  only: "{subject} también debe ajustarse a {grammar}."
  range: "{subject} debe ser {range}."
  length: "{subject} debe tener esta longitud: {range}."
  holds: "{subject} debe contener texto que se ajuste a {grammar}."
  prefix: "{subject} debe empezar por {term}."
  unspaced: "{subject} no puede contener espacios."
  formats:
    ascii: "{subject} solo puede contener ASCII imprimible."
    grid-areas: Cada cadena es una fila. Todas las filas necesitan el mismo número de celdas, al menos una, y cada nombre debe llenar un rectángulo.
    path-data: "{subject} debe contener datos de trazado SVG."
  also: "También es válido: {grammar}."
  without: No puede contener {term}.
  channels: En un color relativo, {grammar} son números.
  channelsOfSpace: En un color relativo en {space}, {grammar} son números.
  actsAs: Donde es válido, puede sustituir a cualquier {term}, también en cálculos.
  followedBy: "Solo pueden seguirle: {names}."
  followedByNothing: No puede seguirle ninguna pseudoclase ni ningún pseudoelemento.
  notFollowedBy: "No pueden seguirle: {names}."
  bounds:
    least: "{least} o más"
    most: "{most} o menos"
    both: de {least} a {most}
samples:
  title: Ejemplo
  namedTitle: "Ejemplo: {name}"
  numberedTitle: "{title} ({number})"
  result: Resultado
  outsideResult: Resultado, de {host}
  edit: Editar
  reset: Restablecer
  tryIt: Pruébalo
  choices: Declaraciones para probar
  play: Reproducir
  setUp: El resto del código
  retiredDemo: "{link}."
  retiredDemoLink: Abrir la demostración de esta página en MDN
demoHints:
  actions:
    hover: Pasa el puntero por la escena para ver el efecto.
    click: Haz clic en la escena para ver el efecto.
    focus: Pulsa Tab para llevar el foco a la escena.
    select: Selecciona parte del texto para ver el efecto.
    type: Escribe en el campo para ver el efecto.
    scroll: Desplaza la caja para ver el efecto.
    drag: Arrastra la esquina de la caja para ver el efecto.
    play: Elige una opción o pulsa Reproducir para poner la escena en movimiento.
  marks: Un contorno discontinuo marca lo que coincide con el selector.
fullPage:
  open: Página completa
  close: Cerrar
choiceDemo:
  editor: Declaraciones
  quoted: «{declaration}»
  rejected: Este navegador rechaza {declarations}.
codePanes:
  tabs: Lenguaje
  editor: Código {language}
tokens:
  defaultTheme: predeterminado
  empty: vacío
  copy: Copiar {text}
  specimen: El veloz murciélago hindú comía feliz cardillo y kiwi
  pixels: "{size} px"
  contrast:
    white: "{ratio}:1 sobre blanco"
    black: "{ratio}:1 sobre negro"
  levels:
    AAA: AAA
    AA: AA
    large: AA grande
    fails: insuficiente
  failures:
    unset: "Aquí no hay valor: {names} no está definido."
    cycle: "No hay valor: {names} es un ciclo."
    limit: "No hay valor: es demasiado largo o está a demasiados pasos."
  reset: Aquí no hay valor.
  size:
    one: "{count} token"
    other: "{count} tokens"
  setOn: Definido en {selector}.
tokenPages:
  inGroup: "{name} es un token del grupo {group}."
  ungrouped: "{name} es una propiedad personalizada."
  ofElements: "{name} es una propiedad personalizada de {elements}."
  element: "{name} es un elemento personalizado."
  value: Su valor es {value}.
  defaultValue: Por defecto, su valor es {value}.
  usedFor: Las hojas de estilo lo usan para {properties}.
  gallery:
    one: El grupo {group} tiene {count} token.
    other: El grupo {group} tiene {count} tokens.
  galleries: Los tokens de este sitio, por grupo.
indexes:
  otherInitials: Otros
  otherGroup: Otras
  empty: Ninguno
tableFilter:
  label: Filtrar
  shown:
    one: "{shown} de {count} fila"
    other: "{shown} de {count} filas"
propertyTables:
  captions:
    syntax: Sintaxis de las propiedades
    animation: Propiedades animables
    serialization: Serialización de las propiedades
    percentages: A qué se refieren los porcentajes
  property: Propiedad
  syntax: Sintaxis
  asLonghands: como sus propiedades individuales
docStatus:
  caption:
    other: "Nombres sin página redactada: {unwritten} de {count}"
  name: Nombre
  kind: Clase
  supportedIn: Compatible con
  baseline: Baseline
  share: "{supporting} de {total}"
  noData: sin datos
  limited: Limitada
pageTitles:
  home: Inicio
  siteMap: Mapa del sitio
  notFound: Página no encontrada
  helperTypes: Tipos auxiliares
  properties: Propiedades
  selectors: Selectores
  atRules: Reglas arroba
  values: Valores
  elements: Elementos
  tokens: Tokens
headings:
  start_here: Para empezar
  index: Índice
  syntax: Sintaxis
  values: Valores
  formal_definition: Definición formal
  formal_syntax: Sintaxis formal
  keywords: Palabras clave
  related_properties: Propiedades relacionadas
  descriptors: Descriptores
  related_descriptors: Descriptores relacionados
  used_in: Se usa en
  specifications: Especificaciones
  browser_compatibility: Compatibilidad con navegadores
  see_also: Véase también
  tokens: Tokens
  overrides: En elementos concretos
  used_by: Lo usan
  elements: Elementos
  custom_properties: Propiedades personalizadas
  parts: Partes
  states: Estados
summary:
  withFacts: "{name} ({kind} de CSS) {facts}."
  facts:
    sets: establece {longhands}
    startsAs: tiene el valor inicial {value}
    inherited: se hereda
    notInherited: no se hereda
    appliesTo: se aplica a {elements}
    takes: acepta {syntax}
    usedIn: se usa en {names}
    definedIn: se define en {specification}
  withoutFacts: "{name} forma parte de CSS ({kind})."
  legacyName: "{name} ({kind} de CSS) es un nombre antiguo de {current}."
recordPage:
  onlyDrafted: Procede de un borrador, y no consta que ningún navegador lo admita.
  splitInDraft: Un borrador lo divide en {longhands}, que no consta que ningún navegador admita.
  andMore:
    other: "{names} y {count} más"
home:
  size:
    one: Esta referencia tiene {count} página. Pulsa {key} para buscar.
    other: Esta referencia tiene {count} páginas. Pulsa {key} para buscar en ellas.
helperTypes:
  introduction: Estos tipos dan nombre a partes de otras gramáticas.
  usedIn: Se usa en {names}.
  definedIn: Se define en {specification}.
newlyBaseline:
  feature: Característica
  pages: Más información
  since: En todos los navegadores principales desde
notFound:
  advice: No hay ninguna página en esta dirección. Prueba la búsqueda o el {link}.
  link: mapa del sitio
pageFinder:
  suggestions: "Quizá buscabas:"
redirect:
  title: Página trasladada
  sentence: Esta página se ha {link}.
  link: trasladado
sections:
  constituent_properties:
    - Propiedades constituyentes
  description:
    - Descripción
  examples:
    - Ejemplos
    - Ejemplo
  browser_compatibility:
    - Compatibilidad del navegador
    - Compatibilidad de navegadores
  see_also:
    - Ver también
    - Vea también
  accessibility:
    - Accesibilidad
wordings:
  discrete: discreta
  as specified: como se especifica
  all elements: todos los elementos
  by computed value type: según el tipo del valor calculado
  specified keyword: la palabra clave especificada
  by computed value: según el valor calculado
  not animatable: no animable
  specified value: el valor especificado
  all elements and text: todos los elementos y el texto
  all elements except ruby base containers and ruby annotation containers: todos los elementos salvo los contenedores de bases y de anotaciones ruby
  specified keyword(s): las palabras clave especificadas
  text: el texto
  text and SVG shapes: el texto y las formas SVG
  the keyword auto or a computed <length-percentage> value: la palabra clave `auto` o un valor <length-percentage> calculado
  scroll containers: los contenedores de desplazamiento
  repeatable list: lista repetible
  non-replaced block-level elements and non-replaced inline-block elements: los elementos de bloque y los elementos `inline-block` no reemplazados
  grid containers, flex containers, multicol containers, and grid lanes containers: los contenedores de cuadrícula, flexibles, multicolumna y de carriles de cuadrícula
  transformable elements: los elementos transformables
  as specified, with <length-percentage> values computed: como se especifica, con los valores <length-percentage> calculados
  All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element: todos los elementos; en SVG, los elementos contenedores salvo `defs`, todos los elementos gráficos y `use`
  absolute length: una longitud absoluta
  block containers: los contenedores de bloque
  relative to width/height of containing block: relativos al ancho o al alto del bloque contenedor
  absolute length, snapped as a border width: una longitud absoluta, ajustada como un ancho de borde
  positioned elements: los elementos posicionados
  all elements that accept width or height: todos los elementos que aceptan `width` o `height`
  boxes to which overflow applies: las cajas a las que se aplica `overflow`
  grid containers: los contenedores de cuadrícula
  none, or a list consisting of absolute lengths, or percentages as specified: "`none`, o una lista de longitudes absolutas o de porcentajes tal como se especifican"
  refer to length of border-edge side: se refieren a la longitud del lado del borde
  the computed color and/or a one-dimensional image function: el color calculado o una función de imagen unidimensional, o ambos
  by computed value, for colors: según el valor calculado, para los colores
  all elements, but with no effect on tables and their cells when border-collapse is collapse: todos los elementos, pero sin efecto en las tablas y sus celdas cuando `border-collapse` es `collapse`
  pair of computed <length-percentage> values: un par de valores <length-percentage> calculados
  Refer to corresponding dimension of the border box.: se refieren a la dimensión correspondiente de la caja de borde
  refer to the crossing gap width: se refieren al ancho del espacio que se cruza
  all elements where border-radius can apply: todos los elementos a los que se puede aplicar `border-radius`
  the corresponding superellipse() value: el valor de superellipse() correspondiente
  by superellipse interpolation, which moves the middle of the corner evenly along its diagonal: por interpolación de superelipses, que mueve el centro de la esquina de forma uniforme por su diagonal
  As for the corresponding physical property: como en la propiedad física correspondiente
  refer to logical width of containing block: se refieren al ancho lógico del bloque contenedor
  by computed value, recursing into fit-content(): según el valor calculado, también dentro de fit-content()
  the computed <length> and a <visual-box> keyword: el valor <length> calculado y una palabra clave de <visual-box>
  per computed value if the <visual-box> values match; otherwise discrete: según el valor calculado si los valores de <visual-box> coinciden; si no, discreta
  relative to the scroll container’s scrollport: relativos al área visible del contenedor de desplazamiento
  as specified, but with relative lengths converted into absolute lengths: como se especifica, con las longitudes relativas convertidas en absolutas
  computed color: el color calculado
  an absolute length or percentage: una longitud absoluta o un porcentaje
  block-level elements: los elementos de bloque
  list, each item either the keyword normal or a timeline range and progress percentage: una lista en la que cada elemento es la palabra clave `normal` o un rango de la línea de tiempo con un porcentaje de progreso
  relative to the specified named timeline range if one was specified, else to the entire timeline: relativos al rango con nombre de la línea de tiempo, si se especifica; si no, a toda la línea de tiempo
  shapes and text content elements: las formas y los elementos de contenido de texto
  a computed <length-percentage> value: un valor <length-percentage> calculado
  scroll container elements: los elementos contenedores de desplazamiento
  elements with a CSS {{cssxref("display")}} value of `box` or `inline-box`: los elementos cuyo {{cssxref("display")}} es `box` o `inline-box`
  list, each item a keyword as specified: una lista en la que cada elemento es una palabra clave tal como se especifica
  list, each item the keyword as specified: una lista en la que cada elemento es la palabra clave especificada
  All elements, except internal table elements when border-collapse is collapse: todos los elementos, salvo los internos de una tabla cuando `border-collapse` es `collapse`
  a length, percentage or calc(): una longitud, un porcentaje o calc()
  refer to the corresponding dimension of the border box: se refieren a la dimensión correspondiente de la caja de borde
  refer to corresponding dimension of the content area: se refieren a la dimensión correspondiente del área de contenido
  the absolute {{cssxref("length")}}, snapped as a line width: el valor {{cssxref("length")}} absoluto, ajustado como un ancho de línea
  list, each item a duration: una lista de duraciones
  "A list, each item consisting of: an offset given as a computed <length-percentage> value, plus an origin keyword": una lista en la que cada elemento consta de un desplazamiento, como valor <length-percentage> calculado, y una palabra clave de origen
  all elements except non-replaced inlines: todos los elementos salvo los elementos en línea no reemplazados
  by computed value type, recursing into fit-content(): según el tipo del valor calculado, también dentro de fit-content()
  block-level boxes: las cajas de bloque
  elements with size containment: los elementos con contención de tamaño
  as specified, with <length> values computed: como se especifica, con los valores <length> calculados
  computed <length-percentage> value: un valor <length-percentage> calculado
  grid items and absolutely-positioned boxes whose containing block is a grid container: los elementos de cuadrícula y las cajas con posición absoluta cuyo bloque contenedor es un contenedor de cuadrícula
  specified keyword, identifier, and/or integer: la palabra clave, el identificador o el entero especificados
  refer to the size of the containing block on the same axis, or of the nearest scrollport for a sticky box: se refieren al tamaño del bloque contenedor en el mismo eje o, en una caja `sticky`, al del área de desplazamiento más cercana
  the specified keyword: la palabra clave especificada
  list items: los elementos de lista
  Same as margin-top: igual que `margin-top`
  Same as corresponding margin-* properties: igual que las propiedades `margin-*` correspondientes
  all elements except internal table elements, ruby base containers, and ruby annotation containers: todos los elementos salvo los internos de una tabla y los contenedores de bases y de anotaciones ruby
  shapes: las formas
  all enabled elements: todos los elementos habilitados
  specified integer: el entero especificado
  block containers, flex containers, grid containers, and table grid boxes: los contenedores de bloque, flexibles y de cuadrícula, y las cajas de rejilla de tabla
  as specified, except that `visible` becomes `auto` when the other axis is `hidden`, `scroll` or `auto`: como se especifica, salvo que `visible` pasa a `auto` cuando el otro eje es `hidden`, `scroll` o `auto`
  Same as padding-top: igual que `padding-top`
  Same as corresponding padding-* properties: igual que las propiedades `padding-*` correspondientes
  "all elements except: internal table elements other than table cells, ruby base containers, and ruby annotation containers": todos los elementos salvo los internos de una tabla que no son celdas y los contenedores de bases y de anotaciones ruby
  absolutely positioned boxes: las cajas con posición absoluta
  block container elements: los elementos contenedores de bloque
  depends on user agent: depende del agente de usuario
  for {{cssxref("length")}} the absolute value, otherwise a percentage: para {{cssxref("length")}}, el valor absoluto; si no, un porcentaje
  that of each property: según cada propiedad
  the keyword none or the computed <image>: la palabra clave `none` o el valor <image> calculado
  text or elements that accept text input: el texto o los elementos que aceptan entrada de texto
  refer to the width of the current SVG viewport: se refieren al ancho del área de visualización SVG actual
  refer to the height of the current SVG viewport: se refieren al alto del área de visualización SVG actual
  flex items: los elementos flexibles
  floats: los elementos flotantes
  ::first-letter, inside ::marker boxes, and inline-level boxes at the very start of a block's first line: ::first-letter, las cajas ::marker interiores y las cajas en línea justo al principio de la primera línea de un bloque
  inline boxes: las cajas en línea
  as specified, but with <url> values (that are part of a <marker-ref>) made absolute: como se especifica, con los valores <url> (que forman parte de <marker-ref>) convertidos en absolutos
  replaced elements: los elementos reemplazados
  block containers that establish an inline formatting context: los contenedores de bloque que establecen un contexto de formato en línea
  block-level elements in normal flow; browsers may also apply it to others, such as table rows: los elementos de bloque del flujo normal; los navegadores pueden aplicarla también a otros, como las filas de tabla
  a list of the keywords specified: una lista de las palabras clave especificadas
  relative to same axis of the padding-box of the scroll container: relativos al mismo eje de la caja de relleno del contenedor de desplazamiento
  relative to the scaled viewport size: relativos al tamaño escalado del área de visualización
  the guaranteed-invalid value: el valor garantizado como no válido
  non-replaced elements: los elementos no reemplazados
  multicol containers: los contenedores multicolumna
  per grammar: según la gramática
  the unique non-ambiguous order defined by the formal grammar: el orden único e inequívoco que define la gramática formal
  order of appearance in the formal grammar of the values: el orden en que aparecen los valores en la gramática formal
  visual: visual
  interactive: interactivo
  all: todos
  visual, paged: visual, paginado
  visual, interactive: visual, interactivo
  block containers except table wrapper boxes: los contenedores de bloque salvo las cajas envolventes de tabla
  specified number: el número especificado
  flex items and grid items: los elementos flexibles y de cuadrícula
  flex containers: los contenedores flexibles
