# Russian, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: Справочник по CSS
  skipToContent: Перейти к содержимому
  menu: Меню
  search: Поиск
  switchTheme: Переключить светлую и тёмную тему
  sidebar: Сайт
  showEarlier:
    other: Показать предыдущие ({count})
  showAll:
    other: Показать все ({count})
  breadcrumbs: Навигационная цепочка
  contents: На этой странице
  editPage: Редактировать страницу
  modelWritten: Краткие описания, описания значений и примеры, входящие в propdef, написаны языковой моделью.
sidebar:
  overview: Обзор
sidebarGroups:
  reference: Справочник
  properties: Свойства
  otherProperties: Прочие
  selectors: Селекторы
  pseudoClasses: Псевдоклассы
  pseudoElements: Псевдоэлементы
  atRules: "@-правила"
  types: Типы
  functions: Функции
  keywords: Ключевые слова
  tokens: Токены
  elements: Элементы
  guides: Руководства
  modules: Модули
  indexes: Указатели
  drafts: Черновики
  legacy: С префиксами и устаревшие
  unlisted: Другие страницы
statuses:
  experimental: экспериментальное
  deprecated: устаревшее
  non-standard: нестандартное
kinds:
  guide: руководство
  how-to: инструкция
  landing-page: обзор
  listing-page: указатель
  css-property: свойство
  css-shorthand-property: сокращённое свойство
  css-type: тип данных
  css-function: функция
  css-keyword: ключевое слово
  css-at-rule: "@-правило"
  css-at-rule-descriptor: дескриптор
  css-media-feature: медиафункция
  css-selector: селектор
  css-combinator: комбинатор
  css-pseudo-class: псевдокласс
  css-pseudo-element: псевдоэлемент
  css-module: модуль
  custom-element: пользовательский элемент
search:
  label: Поиск
  hint: Введите имя, например ::before, или опишите задачу. ↑ ↓ — выбрать, Enter — открыть.
  results: Результаты
  close: Закрыть
  found:
    one: "{count} результат"
    few: "{count} результата"
    many: "{count} результатов"
    other: "{count} результата"
  nothingFound: По запросу «{query}» ничего не найдено.
  failed: Не удалось загрузить поисковый индекс.
searchIndex:
  kindInAtRule: "{kind} {atRule}"
  helperType: вспомогательный тип
translations:
  picker: Язык
  notTranslated: Эта страница не переведена
  notice: Эта страница — перевод. {link}
  noticeLink: Читать оригинал ({language})
  modelTranslated: Интерфейс и таблицы, входящие в propdef, переведены языковой моделью.
translationStatus:
  title: Состояние перевода
  introduction: Как каждая страница соотносится с нынешним оригиналом.
  states:
    stale: Устарели
    unknown: Неизвестно
    missing: Не переведены
    current: Актуальны
  meanings:
    stale: После перевода этих страниц оригинал изменился.
    unknown: Неизвестно, какой версии оригинала соответствуют эти страницы.
    missing: У этих страниц нет перевода.
    current: После перевода этих страниц оригинал не менялся.
  changes: Изменения в оригинале
  shortened: Есть и другие изменения. {command} покажет все.
cards:
  note: "Примечание:"
  tip: "Совет:"
  info: "Информация:"
  important: "Важно:"
  warning: "Предупреждение:"
  caution: "Осторожно:"
  danger: "Опасно:"
task:
  done: Выполнено
footnotes:
  heading: Сноски
  backToReference: Вернуться к ссылке {reference}
badges:
  experimental: Экспериментальное
  deprecated: Устаревшее
  non-standard: Нестандартное
  optional: Необязательно
  readOnly: Только для чтения
links:
  rfc: RFC {number}
  rfcSection: RFC {number}, раздел {section}
  bug: ошибка {number}
  previous: Назад
  next: Далее
  overview: Обзор
codeVerdicts:
  good: Правильно
  bad: Неправильно
copy:
  offer: Копировать
  done: Скопировано
  failed: Не скопировано
banners:
  experimental:
    name: Экспериментальная возможность.
    advice: Она ещё может измениться. Перед использованием сверьтесь с таблицей совместимости.
  deprecated:
    name: Устаревшая возможность.
    advice: Она сохранена ради старых страниц и может быть удалена. Не используйте её в новых проектах.
  non-standard:
    name: Нестандартная возможность.
    advice: Её не определяет ни одна спецификация, поэтому браузеры могут вести себя по-разному или удалить её.
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: Широко доступно
    low: Доступно с недавних пор
    limited: Ограниченная доступность
    discouraged: Устарело
    removal: Будет удалено
  supported: "{browser}: поддерживается"
  notSupported: "{browser}: не поддерживается"
  withCaveat: "{browser} ({caveat})"
  caveats:
    partial: частично
    prefix: с префиксом
    name: под другим именем
    table: по таблице — нет
  since: "Появилось во всех основных браузерах: {month}"
  sinceOrEarlier: "Появилось во всех основных браузерах: {month} или раньше."
  notYetCounted: Есть во всех основных браузерах, но пока не входит в Baseline.
  notEverywhere: Пока есть не во всех основных браузерах.
  alternatives: "Используйте вместо этого: {features}."
  varies: Поддержка некоторых частей различается.
compat:
  caption: Поддержка {key}
  feature: Возможность
  targetTypes:
    desktop: настольные
    mobile: мобильные
    server: серверные
    other: прочие
  levels:
    yes: Поддерживается
    partial: Частичная поддержка
    preview: В предварительной версии
    no: Не поддерживается
    unknown: Поддержка неизвестна
  versions:
    yes: Да
    no: Нет
    preview: Предв.
  marks:
    prefix: нужен префикс
    name: под другим именем
    flag: включается флагом
    note: есть примечания
  historyHint: Подчёркнутая версия открывает историю поддержки.
  omitted:
    one: Пропущена {count} второстепенная возможность.
    few: Пропущены {count} второстепенные возможности.
    many: Пропущено {count} второстепенных возможностей.
    other: Пропущены {count} второстепенные возможности.
  noData: Для этой возможности пока нет данных о совместимости.
compatHistory:
  offByDefault: По умолчанию выключено
  added: "{level}: {version}"
  addedOn: "{level}: {version} ({date})"
  removed: Удалено; было в {versions}
  removedWithDate: Удалено; было в {versions} (с {date})
  withPrefix: "{support}, с префиксом {prefix}"
  withName: "{support}, под именем {name}"
  flag: Включается флагом {flag}.
  flagWithValue: Включается флагом {flag} со значением {value}.
specifications:
  heading: Спецификация
  none: Эту возможность не определяет ни одна спецификация.
fields:
  initial: Начальное значение
  appliesTo: Применяется к
  inherited: Наследуется
  percentages: Проценты
  computed: Вычисленное значение
  animationType: Тип анимации
  canonicalOrder: Канонический порядок
  media: Носители
definition:
  aliasOf: Старое имя для
  longhands: Отдельные свойства
  resets: Также сбрасывает
  stackingContext: Создаёт контекст наложения
  shorthands:
    one: Сокращённое свойство
    few: Сокращённые свойства
    many: Сокращённые свойства
    other: Сокращённые свойства
  atRule: Связанное @-правило
  featureType: Тип медиафункции
  value: Значение
  yes: да
  no: нет
  noPercentages: нет
  notApplicable: неприменимо
  notSpecified: не указано
  inSpecification: в спецификации
formalSyntax:
  diagram: Синтаксическая диаграмма
  testValue: Проверить значение
  testSelector: Проверить селектор
  testRule: Проверить правило
  proseRules: Правила, которых не видно в грамматике
  moreRules:
    one: Ещё {count} правило
    few: Ещё {count} правила
    many: Ещё {count} правил
    other: Ещё {count} правила
  guide: Как это читать
  sources: "Источник: {specifications}."
syntaxSigns:
  oneOf: ровно один вариант
  anyOf: один или несколько, в любом порядке
  allOf: все, в любом порядке
  group: группа
  notEmpty: группа не должна быть пустой
repeats:
  optional: необязательно
  any: любое число раз
  oneOrMore: один или более раз
  atLeast:
    other: "{count} или более раз"
  exactly:
    one: ровно {count} раз
    few: ровно {count} раза
    many: ровно {count} раз
    other: ровно {count} раза
  between:
    one: от {min} до {max} раза
    few: от {min} до {max} раз
    many: от {min} до {max} раз
    other: от {min} до {max} раз
  withCommas: "{repeat}, через запятую"
syntaxTools:
  loading: Загрузка…
  failed: Не удалось загрузить. Закройте и откройте снова, чтобы повторить попытку.
railroad:
  oneOf: ровно один из
  anyOf: один или несколько, по разу, в любом порядке
  allOf: все, по разу, в любом порядке
  notEmpty: не пусто
  commas: Пропуская часть, пропускайте и отделяющую её запятую.
valueBox:
  offers: Ключевые слова для проверки
  exampleOffers: Примеры для проверки
  accepted: Грамматика допускает это значение.
  acceptedRule: Грамматики это допускают.
  matches: "{part} соответствует: {terms}"
  keyword: ключевое слово
  globalKeyword: глобальное ключевое слово
  rejected: Грамматика не допускает это значение.
  rejectedRule: Грамматики этого не допускают.
  selectorLabel: "Селектор:"
  ruleLabel: "Правило:"
  undecided:
    tooLarge: "Нельзя определить: грамматика слишком велика или ссылается на себя."
    tooComplex: "Нельзя определить: значение слишком сложное."
    substituted: "Нельзя определить: {term} подставляется позже."
    noGrammar: "Нельзя определить: у {term} нет грамматики."
  browserAccepts: Этот браузер это принимает.
  browserRejects: Этот браузер это отклоняет.
  browserAcceptsFor: Этот браузер принимает это для «{property}».
  browserRejectsFor: Этот браузер отклоняет это для «{property}».
cssFaults:
  misfit: "{part} здесь не подходит."
  endsTooSoon: Запись обрывается слишком рано.
  unclosed: "{part} нигде не закрывается."
  unopened: "{part} ничего не закрывает."
  needsUnit: Для {part} нужна единица измерения.
  needsName: В {part} сразу после знака нужно имя, а имя не может начинаться с цифры.
  needsSpaces: В вычислениях вокруг {part} нужны пробелы.
  needsOperator: Перед {part} нужен оператор или запятая.
  needsOperand: Перед {part} пропущено значение.
  notOperand: "{part} нельзя использовать в этом вычислении."
  needsStep: Для {part} нужен шаг округления, так как округляется не просто число.
  notDeclaration: "{part} — не объявление и не правило."
  notRange: "{part} нельзя сравнивать: у этой медиафункции нет диапазона."
  misplacedPseudoElement: "{part} — псевдоэлемент, а здесь они недопустимы."
  unknownUnit: "{unit} — не единица измерения."
  unknownName:
    property: "{name} — неизвестное свойство."
    descriptor: "{name} — неизвестный дескриптор {atRule}."
    feature: "{name} — неизвестная функция {atRule}."
    pseudo-class: "{name} — неизвестный псевдокласс."
    pseudo-element: "{name} — неизвестный псевдоэлемент."
    at-rule: "{name} — неизвестное @-правило."
  outOfRange: "{part} вне диапазона. Допустимо: {range}."
  adds: В {part} складываются {first} и {second}.
  mixes: В {part} смешаны {first} и {second}, а аргументы должны быть одного типа.
  wrongType: Результат {part} — {type}, а требуется {wanted}.
  argumentCount: Число аргументов {name} должно быть {range}, а не {count}.
  cannotFollow: "{part} не может идти после псевдоэлемента {other}."
  onlyInside: "{part} может находиться только внутри {other}."
  prose: "{part} нарушает правило {owner}."
  suggestion: Возможно, имелось в виду {suggestion}?
  types:
    number: число
    percentage: процент
    length: длина
    angle: угол
    time: время
    frequency: частота
    resolution: разрешение
    flex: коэффициент гибкости
    product: произведение единиц
proseRules:
  wholeValue: Значение
  not: "{subject} не может быть {grammar}."
  only: "{subject}: требуется также соответствие {grammar}."
  range: "{subject}: допустимо {range}."
  length: "{subject}: допустимая длина — {range}."
  holds: "{subject}: нужен текст, соответствующий {grammar}."
  prefix: "{subject} начинается с {term}."
  unspaced: "{subject} не может содержать пробелов."
  formats:
    ascii: "{subject} может содержать только печатные символы ASCII."
    grid-areas: Каждая строка задаёт ряд. Во всех рядах должно быть поровну ячеек, не меньше одной, и каждое имя должно заполнять прямоугольник.
    path-data: "{subject}: нужны данные контура SVG."
  also: "Также допустимо: {grammar}."
  without: Не может содержать {term}.
  channels: В относительном цвете {grammar} — числа.
  channelsOfSpace: В относительном цвете в {space} {grammar} — числа.
  actsAs: Там, где это допустимо, может заменять любое значение {term}, в том числе в вычислениях.
  followedBy: "Далее могут идти только: {names}."
  followedByNothing: Далее не могут идти ни псевдоклассы, ни псевдоэлементы.
  notFollowedBy: "Далее не могут идти: {names}."
  bounds:
    least: не меньше {least}
    most: не больше {most}
    both: от {least} до {most}
samples:
  title: Пример
  namedTitle: "Пример: {name}"
  numberedTitle: "{title} ({number})"
  result: Результат
  outsideResult: Результат с {host}
  edit: Изменить
  reset: Сбросить
  tryIt: Попробуйте
  choices: Объявления для пробы
  play: Запустить
  setUp: Остальной код
  retiredDemo: "{link}."
  retiredDemoLink: Открыть пример этой страницы на MDN
demoHints:
  actions:
    hover: Наведите указатель на сцену, чтобы увидеть эффект.
    click: Щёлкните по сцене, чтобы увидеть эффект.
    focus: Нажмите Tab, чтобы перевести фокус в сцену.
    select: Выделите часть текста, чтобы увидеть эффект.
    type: Введите текст в поле, чтобы увидеть эффект.
    scroll: Прокрутите блок, чтобы увидеть эффект.
    drag: Потяните за угол блока, чтобы увидеть эффект.
    play: Выберите вариант или нажмите «Запустить», чтобы привести сцену в движение.
  marks: Пунктиром обведено то, что выбирает селектор.
fullPage:
  open: На всю страницу
  close: Закрыть
choiceDemo:
  editor: Объявления
  quoted: «{declaration}»
  rejected: Этот браузер отклоняет {declarations}.
codePanes:
  tabs: Язык
  editor: Код {language}
tokens:
  defaultTheme: по умолчанию
  empty: пусто
  copy: Копировать {text}
  specimen: Съешь же ещё этих мягких французских булок
  pixels: "{size} px"
  contrast:
    white: "{ratio}:1 на белом"
    black: "{ratio}:1 на чёрном"
  levels:
    AAA: AAA
    AA: AA
    large: AA, крупный
    fails: недостаточно
  failures:
    unset: "Здесь нет значения: не задано {names}."
    cycle: "Нет значения: {names} — цикл."
    limit: "Нет значения: оно слишком длинное или до него слишком много шагов."
  reset: Здесь нет значения.
  size:
    one: "{count} токен"
    few: "{count} токена"
    many: "{count} токенов"
    other: "{count} токена"
  setOn: Задано для {selector}.
tokenPages:
  inGroup: "{name} — токен из группы {group}."
  ungrouped: "{name} — пользовательское свойство."
  ofElements: "{name} — пользовательское свойство {elements}."
  element: "{name} — пользовательский элемент."
  value: Значение — {value}.
  defaultValue: Значение по умолчанию — {value}.
  usedFor: В таблицах стилей используется для {properties}.
  gallery:
    one: В группе {group} {count} токен.
    few: В группе {group} {count} токена.
    many: В группе {group} {count} токенов.
    other: В группе {group} {count} токена.
  galleries: Токены этого сайта по группам.
indexes:
  otherInitials: Прочие
  otherGroup: Прочие
  empty: Нет
tableFilter:
  label: Фильтр
  shown:
    one: "{shown} из {count} строки"
    few: "{shown} из {count} строк"
    many: "{shown} из {count} строк"
    other: "{shown} из {count} строк"
propertyTables:
  captions:
    syntax: Синтаксис свойств
    animation: Анимируемые свойства
    serialization: Сериализация свойств
    percentages: От чего считаются проценты
  property: Свойство
  syntax: Синтаксис
  asLonghands: как у отдельных свойств
docStatus:
  caption:
    other: "Имён без авторской страницы: {unwritten} из {count}"
  name: Имя
  kind: Вид
  supportedIn: Поддержка
  baseline: Baseline
  share: "{supporting} из {total}"
  noData: нет данных
  limited: Ограниченно
pageTitles:
  home: Главная
  siteMap: Карта сайта
  notFound: Страница не найдена
  helperTypes: Вспомогательные типы
  properties: Свойства
  selectors: Селекторы
  atRules: "@-правила"
  values: Значения
  elements: Элементы
  tokens: Токены
headings:
  start_here: С чего начать
  index: Указатель
  syntax: Синтаксис
  values: Значения
  formal_definition: Формальное определение
  formal_syntax: Формальный синтаксис
  keywords: Ключевые слова
  related_properties: Связанные свойства
  descriptors: Дескрипторы
  related_descriptors: Связанные дескрипторы
  used_in: Где используется
  specifications: Спецификации
  browser_compatibility: Совместимость с браузерами
  see_also: Смотрите также
  tokens: Токены
  overrides: У отдельных элементов
  used_by: Кто использует
  elements: Элементы
  custom_properties: Пользовательские свойства
  parts: Части
  states: Состояния
summary:
  withFacts: "{name} ({kind} CSS) {facts}."
  facts:
    sets: задаёт {longhands}
    startsAs: имеет начальное значение {value}
    inherited: наследуется
    notInherited: не наследуется
    appliesTo: применяется к {elements}
    takes: принимает {syntax}
    usedIn: используется в {names}
    definedIn: определяется в {specification}
  withoutFacts: "{name} — {kind} CSS."
  legacyName: "{name} ({kind} CSS) — старое имя для {current}."
recordPage:
  onlyDrafted: Это взято из черновика, и сведений о поддержке в браузерах нет.
  splitInDraft: Черновик делит его на {longhands}; сведений об их поддержке в браузерах нет.
  andMore:
    other: "{names} и ещё {count}"
home:
  size:
    one: В этом справочнике {count} страница. Нажмите {key} для поиска.
    few: В этом справочнике {count} страницы. Нажмите {key} для поиска.
    many: В этом справочнике {count} страниц. Нажмите {key} для поиска.
    other: В этом справочнике {count} страницы. Нажмите {key} для поиска.
helperTypes:
  introduction: Эти типы обозначают части других грамматик.
  usedIn: Используется в {names}.
  definedIn: Определено в {specification}.
newlyBaseline:
  feature: Возможность
  pages: Подробнее
  since: Появилось во всех основных браузерах
notFound:
  advice: По этому адресу нет страницы. Воспользуйтесь поиском или {link}.
  link: картой сайта
pageFinder:
  suggestions: "Возможно, вы искали:"
redirect:
  title: Страница перемещена
  sentence: Эта страница {link}.
  link: перемещена
sections:
  constituent_properties:
    - Составные свойства
  description:
    - Описание
  examples:
    - Примеры
    - Пример
  browser_compatibility:
    - Поддержка браузерами
  see_also:
    - См. также
  accessibility:
    - Доступность
