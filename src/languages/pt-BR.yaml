# Brazilian Portuguese, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: Referência de CSS
  skipToContent: Pular para o conteúdo
  menu: Menu
  search: Pesquisar
  switchTheme: Alternar entre claro e escuro
  sidebar: Site
  showEarlier:
    one: Mostrar {count} anterior
    other: Mostrar {count} anteriores
  showAll:
    other: Mostrar tudo ({count})
  breadcrumbs: Trilha de navegação
  contents: Nesta página
  editPage: Editar esta página
  modelWritten: Os resumos, as descrições de valores e os exemplos que vêm com o propdef foram escritos por um modelo de linguagem.
sidebar:
  overview: Visão geral
sidebarGroups:
  reference: Referência
  properties: Propriedades
  otherProperties: Outras
  selectors: Seletores
  pseudoClasses: Pseudoclasses
  pseudoElements: Pseudoelementos
  atRules: Regras @
  types: Tipos
  functions: Funções
  keywords: Palavras-chave
  tokens: Tokens
  elements: Elementos
  guides: Guias
  modules: Módulos
  indexes: Índices
  drafts: Rascunhos
  legacy: Com prefixo e legados
  unlisted: Mais páginas
statuses:
  experimental: experimental
  deprecated: obsoleto
  non-standard: não padronizado
kinds:
  guide: guia
  how-to: tutorial
  landing-page: visão geral
  listing-page: índice
  css-property: propriedade
  css-shorthand-property: propriedade abreviada
  css-type: tipo de dado
  css-function: função
  css-keyword: palavra-chave
  css-at-rule: regra @
  css-at-rule-descriptor: descritor
  css-media-feature: característica de mídia
  css-selector: seletor
  css-combinator: combinador
  css-pseudo-class: pseudoclasse
  css-pseudo-element: pseudoelemento
  css-module: módulo
  custom-element: elemento personalizado
search:
  label: Pesquisar
  hint: Digite um nome, como ::before, ou o que você quer fazer. ↑ ↓ para escolher, Enter para abrir.
  results: Resultados
  close: Fechar
  found:
    one: "{count} resultado"
    other: "{count} resultados"
  nothingFound: Nenhum resultado para “{query}”.
  failed: Não foi possível carregar o índice de pesquisa.
searchIndex:
  kindInAtRule: "{kind} de {atRule}"
  helperType: tipo auxiliar
translations:
  picker: Idioma
  notTranslated: Esta página não está traduzida
  notice: Esta página é uma tradução. {link}
  noticeLink: Ler o original ({language})
  modelTranslated: A interface e as tabelas que vêm com o propdef foram traduzidas por um modelo de linguagem.
translationStatus:
  title: Situação da tradução
  introduction: Como cada página está em relação ao original de hoje.
  states:
    stale: Desatualizadas
    unknown: Indeterminadas
    missing: Sem tradução
    current: Em dia
  meanings:
    stale: O original mudou desde que estas páginas foram traduzidas.
    unknown: Não se sabe qual versão do original estas páginas seguem.
    missing: Estas páginas não têm tradução.
    current: O original não mudou desde que estas páginas foram traduzidas.
  changes: Alterações no original
  shortened: Há mais alterações. {command} mostra todas.
cards:
  note: "Nota:"
  tip: "Dica:"
  info: "Informação:"
  important: "Importante:"
  warning: "Aviso:"
  caution: "Cuidado:"
  danger: "Perigo:"
task:
  done: Concluído
footnotes:
  heading: Notas de rodapé
  backToReference: Voltar à referência {reference}
badges:
  experimental: Experimental
  deprecated: Obsoleto
  non-standard: Não padronizado
  optional: Opcional
  readOnly: Somente leitura
links:
  rfc: RFC {number}
  rfcSection: RFC {number}, seção {section}
  bug: bug {number}
  previous: Anterior
  next: Próxima
  overview: Visão geral
codeVerdicts:
  good: Faça
  bad: Evite
copy:
  offer: Copiar
  done: Copiado
  failed: Não copiado
banners:
  experimental:
    name: Experimental.
    advice: Isto ainda pode mudar. Consulte a tabela de compatibilidade antes de usar.
  deprecated:
    name: Obsoleto.
    advice: Isto é mantido para conteúdo antigo e pode ser removido. Evite em projetos novos.
  non-standard:
    name: Não padronizado.
    advice: Nenhuma especificação define isto, então os navegadores podem divergir ou removê-lo.
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: Amplamente disponível
    low: Recém-disponível
    limited: Disponibilidade limitada
    discouraged: Obsoleto
    removal: Será removido
  supported: "{browser}: compatível"
  notSupported: "{browser}: não compatível"
  withCaveat: "{browser} ({caveat})"
  caveats:
    partial: em parte
    prefix: com prefixo
    name: com outro nome
    table: não segundo a tabela
  since: Em todos os principais navegadores desde {month}.
  sinceOrEarlier: Em todos os principais navegadores desde {month} ou antes.
  notYetCounted: Em todos os principais navegadores, mas ainda não conta como Baseline.
  notEverywhere: Ainda não está em todos os principais navegadores.
  alternatives: "Use no lugar: {features}."
  varies: O suporte a algumas partes varia.
compat:
  caption: Suporte a {key}
  feature: Recurso
  targetTypes:
    desktop: computador
    mobile: celular
    server: servidor
    other: outros
  levels:
    yes: Compatível
    partial: Suporte parcial
    preview: Em prévia
    no: Não compatível
    unknown: Suporte desconhecido
  versions:
    yes: Sim
    no: Não
    preview: Prévia
  marks:
    prefix: precisa de prefixo
    name: tem outro nome
    flag: precisa ser ativado
    note: tem notas
  historyHint: Uma versão sublinhada abre seu histórico.
  omitted:
    one: "{count} sub-recurso menor foi omitido."
    other: "{count} sub-recursos menores foram omitidos."
  noData: Ainda não há dados de compatibilidade para este recurso.
compatHistory:
  offByDefault: Desativado por padrão
  added: "{level}: {version}"
  addedOn: "{level}: {version} ({date})"
  removed: Removido; esteve em {versions}
  removedWithDate: Removido; esteve em {versions} (desde {date})
  withPrefix: "{support}, com o prefixo {prefix}"
  withName: "{support}, como {name}"
  flag: Requer a opção {flag}.
  flagWithValue: Requer a opção {flag} com o valor {value}.
specifications:
  heading: Especificação
  none: Nenhuma especificação define este recurso.
fields:
  initial: Valor inicial
  appliesTo: Aplica-se a
  inherited: Herdada
  percentages: Porcentagens
  computed: Valor computado
  animationType: Tipo de animação
  canonicalOrder: Ordem canônica
  media: Mídia
definition:
  aliasOf: Nome legado de
  longhands: Propriedades individuais
  resets: Também redefine
  stackingContext: Cria contexto de empilhamento
  shorthands:
    one: Propriedade abreviada
    other: Propriedades abreviadas
  atRule: Regra @ relacionada
  featureType: Tipo de característica
  value: Valor
  yes: sim
  no: não
  noPercentages: nenhuma
  notApplicable: não se aplica
  notSpecified: não especificado
  inSpecification: na especificação
formalSyntax:
  diagram: Diagrama de sintaxe
  testValue: Testar um valor
  testSelector: Testar um seletor
  testRule: Testar uma regra
  proseRules: Regras que a gramática não mostra
  moreRules:
    one: Mais {count} regra
    other: Mais {count} regras
  guide: Como ler isto
  sources: De {specifications}.
syntaxSigns:
  oneOf: exatamente um destes
  anyOf: um ou mais destes, em qualquer ordem
  allOf: todos estes, em qualquer ordem
  group: um grupo
  notEmpty: o grupo não pode ficar vazio
repeats:
  optional: opcional
  any: qualquer número de vezes
  oneOrMore: uma ou mais vezes
  atLeast:
    other: "{count} ou mais vezes"
  exactly:
    one: exatamente {count} vez
    other: exatamente {count} vezes
  between:
    other: de {min} a {max} vezes
  withCommas: "{repeat}, com vírgulas de separação"
syntaxTools:
  loading: Carregando…
  failed: Não foi possível carregar. Feche e abra para tentar de novo.
railroad:
  oneOf: exatamente um de
  anyOf: um ou mais, sem repetir, em qualquer ordem
  allOf: todos, sem repetir, em qualquer ordem
  notEmpty: não vazio
  commas: Omita a vírgula quando omitir o termo que ela separa.
valueBox:
  offers: Palavras-chave para testar
  exampleOffers: Exemplos para testar
  accepted: A gramática aceita este valor.
  acceptedRule: As gramáticas aceitam isto.
  matches: "{part} corresponde a {terms}"
  keyword: palavra-chave
  globalKeyword: uma palavra-chave global
  rejected: A gramática rejeita este valor.
  rejectedRule: As gramáticas rejeitam isto.
  selectorLabel: "Seletor:"
  ruleLabel: "Regra:"
  undecided:
    tooLarge: "Não é possível decidir: a gramática é grande demais ou remete a si mesma."
    tooComplex: "Não é possível decidir: o valor é complexo demais."
    substituted: "Não é possível decidir: {term} é substituído depois."
    noGrammar: "Não é possível decidir: {term} não tem gramática."
  browserAccepts: Este navegador aceita.
  browserRejects: Este navegador rejeita.
  browserAcceptsFor: Este navegador aceita para “{property}”.
  browserRejectsFor: Este navegador rejeita para “{property}”.
cssFaults:
  misfit: "{part} não cabe ali."
  endsTooSoon: Termina cedo demais.
  unclosed: "{part} nunca é fechado."
  unopened: "{part} não fecha nada."
  needsUnit: "{part} precisa de uma unidade."
  needsName: "{part} precisa de um nome logo após o sinal, e nenhum nome começa com um dígito."
  needsSpaces: Em um cálculo, {part} precisa de espaços dos dois lados.
  needsOperator: Falta um operador ou uma vírgula antes de {part}.
  needsOperand: Falta um valor antes de {part}.
  notOperand: "{part} não é um valor com que se possa calcular aqui."
  needsStep: "{part} precisa de um intervalo de arredondamento, pois não arredonda um número puro."
  notDeclaration: "{part} não é uma declaração nem uma regra."
  notRange: "{part} não pode ser comparado: essa característica não tem intervalo."
  misplacedPseudoElement: "{part} é um pseudoelemento, e nenhum pode ficar ali."
  unknownUnit: "{unit} não é uma unidade."
  unknownName:
    property: "{name} não é uma propriedade conhecida."
    descriptor: "{name} não é um descritor conhecido de {atRule}."
    feature: "{name} não é uma característica conhecida de {atRule}."
    pseudo-class: "{name} não é uma pseudoclasse conhecida."
    pseudo-element: "{name} não é um pseudoelemento conhecido."
    at-rule: "{name} não é uma regra @ conhecida."
  outOfRange: "{part} está fora do intervalo: deve ser {range}."
  adds: "{part} soma {first} e {second}."
  mixes: "{part} mistura {first} e {second}, mas seus argumentos devem ser do mesmo tipo."
  wrongType: "{part} resulta em {type}, e ali é preciso {wanted}."
  argumentCount: O número de argumentos de {name} deve ser {range}, não {count}.
  cannotFollow: "{part} não pode vir depois do pseudoelemento {other}."
  onlyInside: "{part} só pode ficar dentro de {other}."
  prose: "{part} viola uma regra de {owner}."
  suggestion: Você quis dizer {suggestion}?
  types:
    number: um número
    percentage: uma porcentagem
    length: um comprimento
    angle: um ângulo
    time: um tempo
    frequency: uma frequência
    resolution: uma resolução
    flex: um fator flexível
    product: um produto de unidades
proseRules:
  wholeValue: O valor
  not: "{subject} não pode ser {grammar}."
  only: "{subject} também deve corresponder a {grammar}."
  range: "{subject} deve ser {range}."
  length: "{subject} deve ter este comprimento: {range}."
  holds: "{subject} deve conter texto que corresponda a {grammar}."
  prefix: "{subject} deve começar com {term}."
  unspaced: "{subject} não pode conter espaços."
  formats:
    ascii: "{subject} só pode conter ASCII imprimível."
    grid-areas: Cada string é uma linha. Todas as linhas precisam do mesmo número de células, ao menos uma, e cada nome deve preencher um retângulo.
    path-data: "{subject} deve conter dados de caminho SVG."
  also: "Também é válido: {grammar}."
  without: Não pode conter {term}.
  channels: Em uma cor relativa, {grammar} são números.
  channelsOfSpace: Em uma cor relativa em {space}, {grammar} são números.
  actsAs: Onde é válido, pode substituir qualquer {term}, inclusive em cálculos.
  followedBy: "Só estes podem vir depois: {names}."
  followedByNothing: Nenhuma pseudoclasse nem pseudoelemento pode vir depois.
  notFollowedBy: "Estes não podem vir depois: {names}."
  bounds:
    least: "{least} ou mais"
    most: "{most} ou menos"
    both: de {least} a {most}
samples:
  title: Exemplo
  namedTitle: "Exemplo: {name}"
  numberedTitle: "{title} ({number})"
  result: Resultado
  outsideResult: Resultado, de {host}
  edit: Editar
  reset: Redefinir
  tryIt: Experimente
  choices: Declarações para testar
  play: Reproduzir
  setUp: O restante do código
  retiredDemo: "{link}."
  retiredDemoLink: Abrir a demonstração desta página na MDN
demoHints:
  actions:
    hover: Passe o ponteiro sobre a cena para ver o efeito.
    click: Clique na cena para ver o efeito.
    focus: Pressione Tab para levar o foco à cena.
    select: Selecione parte do texto para ver o efeito.
    type: Digite no campo para ver o efeito.
    scroll: Role a caixa para ver o efeito.
    drag: Arraste o canto da caixa para ver o efeito.
    play: Escolha uma opção ou pressione Reproduzir para pôr a cena em movimento.
  marks: Um contorno tracejado marca o que corresponde ao seletor.
fullPage:
  open: Página inteira
  close: Fechar
choiceDemo:
  editor: Declarações
  quoted: “{declaration}”
  rejected: Este navegador rejeita {declarations}.
codePanes:
  tabs: Linguagem
  editor: Código {language}
tokens:
  defaultTheme: padrão
  empty: vazio
  copy: Copiar {text}
  specimen: Um pequeno jabuti xereta viu dez cegonhas felizes
  pixels: "{size} px"
  contrast:
    white: "{ratio}:1 sobre branco"
    black: "{ratio}:1 sobre preto"
  levels:
    AAA: AAA
    AA: AA
    large: AA grande
    fails: insuficiente
  failures:
    unset: "Sem valor aqui: {names} não está definido."
    cycle: "Sem valor: {names} é um ciclo."
    limit: "Sem valor: é longo demais ou está a passos demais."
  reset: Sem valor aqui.
  size:
    one: "{count} token"
    other: "{count} tokens"
  setOn: Definido em {selector}.
tokenPages:
  inGroup: "{name} é um token do grupo {group}."
  ungrouped: "{name} é uma propriedade personalizada."
  ofElements: "{name} é uma propriedade personalizada de {elements}."
  element: "{name} é um elemento personalizado."
  value: Seu valor é {value}.
  defaultValue: Por padrão, seu valor é {value}.
  usedFor: As folhas de estilo o usam para {properties}.
  gallery:
    one: O grupo {group} tem {count} token.
    other: O grupo {group} tem {count} tokens.
  galleries: Os tokens deste site, por grupo.
indexes:
  otherInitials: Outros
  otherGroup: Outras
  empty: Nenhum
tableFilter:
  label: Filtrar
  shown:
    one: "{shown} de {count} linha"
    other: "{shown} de {count} linhas"
propertyTables:
  captions:
    syntax: Sintaxe das propriedades
    animation: Propriedades animáveis
    serialization: Serialização das propriedades
    percentages: A que as porcentagens se referem
  property: Propriedade
  syntax: Sintaxe
  asLonghands: como suas propriedades individuais
docStatus:
  caption:
    other: "Nomes sem página redigida: {unwritten} de {count}"
  name: Nome
  kind: Tipo
  supportedIn: Compatível com
  baseline: Baseline
  share: "{supporting} de {total}"
  noData: sem dados
  limited: Limitada
pageTitles:
  home: Início
  siteMap: Mapa do site
  notFound: Página não encontrada
  helperTypes: Tipos auxiliares
  properties: Propriedades
  selectors: Seletores
  atRules: Regras @
  values: Valores
  elements: Elementos
  tokens: Tokens
headings:
  start_here: Comece aqui
  index: Índice
  syntax: Sintaxe
  values: Valores
  formal_definition: Definição formal
  formal_syntax: Sintaxe formal
  keywords: Palavras-chave
  related_properties: Propriedades relacionadas
  descriptors: Descritores
  related_descriptors: Descritores relacionados
  used_in: Usado em
  specifications: Especificações
  browser_compatibility: Compatibilidade com navegadores
  see_also: Veja também
  tokens: Tokens
  overrides: Em elementos específicos
  used_by: Usado por
  elements: Elementos
  custom_properties: Propriedades personalizadas
  parts: Partes
  states: Estados
summary:
  withFacts: "{name} ({kind} do CSS) {facts}."
  facts:
    sets: define {longhands}
    startsAs: tem o valor inicial {value}
    inherited: passa por herança
    notInherited: não passa por herança
    appliesTo: aplica-se a {elements}
    takes: aceita {syntax}
    usedIn: aparece em {names}
    definedIn: consta em {specification}
  withoutFacts: "{name} faz parte do CSS ({kind})."
  legacyName: "{name} ({kind} do CSS) é um nome legado de {current}."
recordPage:
  onlyDrafted: Isto vem de um rascunho, e não há registro de suporte em navegadores.
  splitInDraft: Um rascunho o divide em {longhands}, sem registro de suporte em navegadores.
  andMore:
    other: "{names} e mais {count}"
home:
  size:
    one: Esta referência tem {count} página. Pressione {key} para pesquisar.
    other: Esta referência tem {count} páginas. Pressione {key} para pesquisar nelas.
helperTypes:
  introduction: Estes tipos dão nome a partes de outras gramáticas.
  usedIn: Usado em {names}.
  definedIn: Definido em {specification}.
newlyBaseline:
  feature: Recurso
  pages: Saiba mais
  since: Em todos os principais navegadores desde
notFound:
  advice: Não há página neste endereço. Tente a pesquisa ou o {link}.
  link: mapa do site
pageFinder:
  suggestions: "Você quis dizer:"
redirect:
  title: Página movida
  sentence: Esta página foi {link}.
  link: movida
sections:
  constituent_properties:
    - Propriedades constituintes
  description:
    - Descrição
  examples:
    - Exemplos
    - Exemplo
  see_also:
    - Ver também
  accessibility:
    - Acessibilidade
