# Traditional Chinese, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: CSS 參考資料
  skipToContent: 跳至內容
  menu: 選單
  search: 搜尋
  switchTheme: 切換淺色與深色
  sidebar: 網站
  showEarlier:
    other: 顯示前面 {count} 項
  showAll:
    other: 顯示全部 {count} 項
  breadcrumbs: 導覽路徑
  contents: 本頁內容
  editPage: 編輯此頁
  modelWritten: propdef 隨附的摘要、值的說明與範例由語言模型撰寫。
sidebar:
  overview: 概覽
sidebarGroups:
  reference: 參考資料
  properties: 屬性
  otherProperties: 其他
  selectors: 選擇器
  pseudoClasses: 偽類
  pseudoElements: 偽元素
  atRules: At 規則
  types: 型別
  functions: 函式
  keywords: 關鍵字
  tokens: 設計變數
  elements: 元素
  guides: 指南
  modules: 模組
  indexes: 索引
  drafts: 草案
  legacy: 帶前綴與舊式
  unlisted: 更多頁面
statuses:
  experimental: 實驗性
  deprecated: 已棄用
  non-standard: 非標準
kinds:
  guide: 指南
  how-to: 操作指南
  landing-page: 概覽
  listing-page: 索引
  css-property: 屬性
  css-shorthand-property: 簡寫屬性
  css-type: 資料型別
  css-function: 函式
  css-keyword: 關鍵字
  css-at-rule: at 規則
  css-at-rule-descriptor: 描述符
  css-media-feature: 媒體特性
  css-selector: 選擇器
  css-combinator: 組合器
  css-pseudo-class: 偽類
  css-pseudo-element: 偽元素
  css-module: 模組
  custom-element: 自訂元素
search:
  label: 搜尋
  hint: 輸入名稱（例如 ::before）或你想做的事。按 ↑ ↓ 選擇，按 Enter 開啟。
  results: 搜尋結果
  close: 關閉
  found:
    other: "{count} 筆結果"
  nothingFound: 找不到符合「{query}」的內容。
  failed: 無法載入搜尋索引。
searchIndex:
  kindInAtRule: "{atRule} {kind}"
  helperType: 輔助型別
translations:
  picker: 語言
  notTranslated: 此頁尚未翻譯
  notice: 此頁為譯文。{link}
  noticeLink: 閱讀原文（{language}）
  modelTranslated: propdef 隨附的介面與表格由語言模型翻譯。
translationStatus:
  title: 翻譯狀態
  introduction: 各頁面與目前原文的比對結果。
  states:
    stale: 已過時
    unknown: 不明
    missing: 未翻譯
    current: 最新
  meanings:
    stale: 這些頁面翻譯之後，原文有過變更。
    unknown: 無法得知這些頁面依據的是原文的哪個版本。
    missing: 這些頁面沒有譯文。
    current: 這些頁面翻譯之後，原文沒有變更。
  changes: 原文的變更
  shortened: 還有更多變更。執行 {command} 可查看全部。
cards:
  note: 備註：
  tip: 提示：
  info: 資訊：
  important: 重要：
  warning: 警告：
  caution: 注意：
  danger: 危險：
task:
  done: 已完成
footnotes:
  heading: 註腳
  backToReference: 返回引用處 {reference}
badges:
  experimental: 實驗性
  deprecated: 已棄用
  non-standard: 非標準
  optional: 選用
  readOnly: 唯讀
links:
  rfc: RFC {number}
  rfcSection: RFC {number} 第 {section} 節
  bug: 錯誤 {number}
  previous: 上一頁
  next: 下一頁
  overview: 概覽
codeVerdicts:
  good: 正確
  bad: 錯誤
copy:
  offer: 複製
  done: 已複製
  failed: 未能複製
banners:
  experimental:
    name: 實驗性。
    advice: 此功能仍可能變動。使用前請先查看相容性表格。
  deprecated:
    name: 已棄用。
    advice: 此功能僅為舊內容保留，日後可能移除。請避免在新專案中使用。
  non-standard:
    name: 非標準。
    advice: 沒有任何規範定義此功能，各瀏覽器的行為可能不同，也可能將其移除。
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: 廣泛可用
    low: 新近可用
    limited: 有限可用
    discouraged: 已棄用
    removal: 即將移除
  supported: "{browser}：支援"
  notSupported: "{browser}：不支援"
  withCaveat: "{browser}（{caveat}）"
  caveats:
    partial: 部分
    prefix: 需要前綴
    name: 使用其他名稱
    table: 表格顯示不支援
  since: 自 {month}起，所有主要瀏覽器皆已支援。
  sinceOrEarlier: 最遲自 {month}起，所有主要瀏覽器皆已支援。
  notYetCounted: 所有主要瀏覽器皆已支援，但尚未列入 Baseline。
  notEverywhere: 尚未獲得所有主要瀏覽器支援。
  alternatives: 請改用：{features}。
  varies: 某些部分的支援情形有所不同。
compat:
  caption: "{key} 的支援情形"
  feature: 功能
  targetTypes:
    desktop: 桌面版
    mobile: 行動版
    server: 伺服器
    other: 其他
  levels:
    yes: 支援
    partial: 部分支援
    preview: 預覽版支援
    no: 不支援
    unknown: 支援情形不明
  versions:
    yes: 是
    no: 否
    preview: 預覽版
  marks:
    prefix: 需要前綴
    name: 使用其他名稱
    flag: 需要手動啟用
    note: 有備註
  historyHint: 點選加底線的版本可查看其歷程。
  omitted:
    other: 已省略 {count} 項次要子功能。
  noData: 此功能尚無相容性資料。
compatHistory:
  offByDefault: 預設為關閉
  added: "{level}：{version}"
  addedOn: "{level}：{version}（{date}）"
  removed: 已移除；曾支援的版本：{versions}
  removedWithDate: 已移除；曾支援的版本：{versions}（自 {date}起）
  withPrefix: "{support}，需要前綴 {prefix}"
  withName: "{support}，名稱為 {name}"
  flag: 需要啟用 {flag}。
  flagWithValue: 需要將 {flag} 設為 {value}。
specifications:
  heading: 規範
  none: 沒有任何規範定義此功能。
fields:
  initial: 初始值
  appliesTo: 適用於
  inherited: 是否繼承
  percentages: 百分比
  computed: 計算值
  animationType: 動畫類型
  canonicalOrder: 標準順序
  media: 媒體
definition:
  aliasOf: 現行名稱
  longhands: 個別屬性
  resets: 同時重設
  stackingContext: 建立堆疊環境
  shorthands:
    other: 簡寫屬性
  atRule: 相關的 at 規則
  featureType: 特性類型
  value: 值
  yes: 是
  no: 否
  noPercentages: 無
  notApplicable: 不適用
  notSpecified: 未規定
  inSpecification: 見規範
formalSyntax:
  diagram: 語法圖
  testValue: 測試一個值
  testSelector: 測試一個選擇器
  testRule: 測試一條規則
  proseRules: 語法中未呈現的規則
  moreRules:
    other: 另有 {count} 條規則
  guide: 如何閱讀
  sources: 來源：{specifications}。
syntaxSigns:
  oneOf: 恰好其中一項
  anyOf: 其中一項或多項，順序不拘
  allOf: 全部，順序不拘
  group: 一個群組
  notEmpty: 此群組不可為空
repeats:
  optional: 可省略
  any: 任意次數
  oneOrMore: 一次或多次
  atLeast:
    other: 至少 {count} 次
  exactly:
    other: 恰好 {count} 次
  between:
    other: "{min} 到 {max} 次"
  withCommas: "{repeat}，以逗號分隔"
syntaxTools:
  loading: 載入中…
  failed: 無法載入。請關閉後重新開啟再試。
railroad:
  oneOf: 恰好一項
  anyOf: 一項或多項，各一次，順序不拘
  allOf: 全部，各一次，順序不拘
  notEmpty: 不可為空
  commas: 省略某一項時，也要省略分隔它的逗號。
valueBox:
  offers: 可嘗試的關鍵字
  exampleOffers: 可嘗試的範例
  accepted: 此值符合語法。
  acceptedRule: 符合語法。
  matches: "{part} 符合 {terms}"
  keyword: 關鍵字
  globalKeyword: 全域關鍵字
  rejected: 此值不符合語法。
  rejectedRule: 不符合語法。
  selectorLabel: 選擇器：
  ruleLabel: 規則：
  undecided:
    tooLarge: 無法判斷：語法過大或參照了自身。
    tooComplex: 無法判斷：此值過於複雜。
    substituted: 無法判斷：{term} 稍後才會被取代。
    noGrammar: 無法判斷：{term} 沒有語法定義。
  browserAccepts: 此瀏覽器接受它。
  browserRejects: 此瀏覽器不接受它。
  browserAcceptsFor: 此瀏覽器接受它作為「{property}」的值。
  browserRejectsFor: 此瀏覽器不接受它作為「{property}」的值。
cssFaults:
  misfit: "{part} 不能放在這裡。"
  endsTooSoon: 內容不完整。
  unclosed: "{part} 沒有閉合。"
  unopened: "{part} 沒有對應的左括號。"
  needsUnit: "{part} 需要單位。"
  needsName: "{part} 的符號後必須緊接名稱，且名稱不能以數字開頭。"
  needsSpaces: 算式中 {part} 的兩側需要空格。
  needsOperator: "{part} 前需要運算子或逗號。"
  needsOperand: "{part} 前缺少一個值。"
  notOperand: "{part} 不能用於此處的算式。"
  needsStep: "{part} 捨入的不是純數字，因此需要捨入間隔。"
  notDeclaration: "{part} 既不是宣告，也不是規則。"
  notRange: "{part} 無法比較：該特性沒有範圍。"
  misplacedPseudoElement: "{part} 是偽元素，不能放在這裡。"
  unknownUnit: "{unit} 不是單位。"
  unknownName:
    property: "{name} 不是已知的屬性。"
    descriptor: "{name} 不是 {atRule} 的已知描述符。"
    feature: "{name} 不是 {atRule} 的已知特性。"
    pseudo-class: "{name} 不是已知的偽類。"
    pseudo-element: "{name} 不是已知的偽元素。"
    at-rule: "{name} 不是已知的 at 規則。"
  outOfRange: "{part} 超出範圍，允許的範圍：{range}。"
  adds: "{part} 將{first}與{second}相加。"
  mixes: "{part} 混用了{first}與{second}，但其引數必須是同一型別。"
  wrongType: "{part} 的結果是{type}，而此處需要{wanted}。"
  argumentCount: "{name} 的引數個數應為 {range}，而不是 {count}。"
  cannotFollow: "{part} 不能接在偽元素 {other} 之後。"
  onlyInside: "{part} 只能放在 {other} 之內。"
  prose: "{part} 違反了 {owner} 的規則。"
  suggestion: 你是想寫 {suggestion} 嗎？
  types:
    number: 數字
    percentage: 百分比
    length: 長度
    angle: 角度
    time: 時間
    frequency: 頻率
    resolution: 解析度
    flex: 彈性係數
    product: 單位的乘積
proseRules:
  wholeValue: 此值
  not: "{subject} 不能是 {grammar}。"
  only: "{subject} 還必須符合 {grammar}。"
  range: "{subject} 的允許範圍：{range}。"
  length: "{subject} 的允許長度：{range}。"
  holds: "{subject} 的內容必須符合 {grammar}。"
  prefix: "{subject} 必須以 {term} 開頭。"
  unspaced: "{subject} 內部不能有空格。"
  formats:
    ascii: "{subject} 只能包含可列印的 ASCII 字元。"
    grid-areas: 每個字串是一列。各列的儲存格數必須相同且至少為一，每個名稱必須填滿一個矩形。
    path-data: "{subject} 的內容必須是 SVG 路徑資料。"
  also: 以下同樣有效：{grammar}。
  without: 不能包含 {term}。
  channels: 在相對色彩中，{grammar} 是數字。
  channelsOfSpace: 在 {space} 的相對色彩中，{grammar} 是數字。
  actsAs: 在其有效之處，它可以代替任何 {term}，在算式中也一樣。
  followedBy: 其後只能接：{names}。
  followedByNothing: 其後不能接任何偽類或偽元素。
  notFollowedBy: 其後不能接：{names}。
  bounds:
    least: "{least} 以上"
    most: "{most} 以下"
    both: "{least} 到 {most}"
samples:
  title: 範例
  namedTitle: 範例：{name}
  numberedTitle: "{title}（{number}）"
  result: 結果
  outsideResult: 結果（來自 {host}）
  edit: 編輯
  reset: 重設
  tryIt: 試試看
  choices: 可嘗試的宣告
  play: 播放
  setUp: 其餘程式碼
  retiredDemo: "{link}。"
  retiredDemoLink: 在 MDN 開啟此頁的示範
demoHints:
  actions:
    hover: 將游標移到場景上即可看到效果。
    click: 點選場景即可看到效果。
    focus: 按 Tab 鍵將焦點移入場景。
    select: 選取一些文字即可看到效果。
    type: 在欄位中輸入即可看到效果。
    scroll: 捲動方塊即可看到效果。
    drag: 拖曳方塊的一角即可看到效果。
    play: 選擇一項或按下「播放」，場景就會動起來。
  marks: 虛線外框標示出選擇器所選到的內容。
fullPage:
  open: 整頁顯示
  close: 關閉
choiceDemo:
  editor: 宣告
  quoted: 「{declaration}」
  rejected: 此瀏覽器不接受{declarations}。
codePanes:
  tabs: 語言
  editor: "{language} 程式碼"
tokens:
  defaultTheme: 預設
  empty: 空
  copy: 複製 {text}
  specimen: 天地玄黃，宇宙洪荒 Aa 123
  pixels: "{size} px"
  contrast:
    white: 白底上 {ratio}:1
    black: 黑底上 {ratio}:1
  levels:
    AAA: AAA
    AA: AA
    large: AA 大字
    fails: 未達標
  failures:
    unset: 此處沒有值：{names} 未設定。
    cycle: 沒有值：{names} 形成循環。
    limit: 沒有值：它過長，或參照層數過多。
  reset: 此處沒有值。
  size:
    other: "{count} 個設計變數"
  setOn: 設定於 {selector}。
tokenPages:
  inGroup: "{name} 是 {group} 群組的設計變數。"
  ungrouped: "{name} 是自訂屬性。"
  ofElements: "{name} 是 {elements} 的自訂屬性。"
  element: "{name} 是自訂元素。"
  value: 它的值是 {value}。
  defaultValue: 它的預設值是 {value}。
  usedFor: 樣式表將它用於 {properties}。
  gallery:
    other: "{group} 群組有 {count} 個設計變數。"
  galleries: 本站的設計變數，依群組列出。
indexes:
  otherInitials: 其他
  otherGroup: 其他
  empty: 無
tableFilter:
  label: 篩選
  shown:
    other: "{count} 列中的 {shown} 列"
propertyTables:
  captions:
    syntax: 屬性的語法
    animation: 可製作動畫的屬性
    serialization: 屬性的序列化
    percentages: 百分比的參照對象
  property: 屬性
  syntax: 語法
  asLonghands: 同其個別屬性
docStatus:
  caption:
    other: "{count} 個名稱中有 {unwritten} 個尚無專門撰寫的頁面"
  name: 名稱
  kind: 類別
  supportedIn: 支援的瀏覽器
  baseline: Baseline
  share: "{total} 個中的 {supporting} 個"
  noData: 無資料
  limited: 有限
pageTitles:
  home: 首頁
  siteMap: 網站地圖
  notFound: 找不到頁面
  helperTypes: 輔助型別
  properties: 屬性
  selectors: 選擇器
  atRules: At 規則
  values: 值
  elements: 元素
  tokens: 設計變數
headings:
  start_here: 從這裡開始
  index: 索引
  syntax: 語法
  values: 值
  formal_definition: 形式定義
  formal_syntax: 形式語法
  keywords: 關鍵字
  related_properties: 相關屬性
  descriptors: 描述符
  related_descriptors: 相關描述符
  used_in: 使用場合
  specifications: 規範
  browser_compatibility: 瀏覽器相容性
  see_also: 參見
  tokens: 設計變數
  overrides: 在特定元素上
  used_by: 使用者
  elements: 元素
  custom_properties: 自訂屬性
  parts: 部件
  states: 狀態
summary:
  withFacts: CSS {kind} {name}：{facts}。
  facts:
    sets: 設定 {longhands}
    startsAs: 初始值為 {value}
    inherited: 會繼承
    notInherited: 不會繼承
    appliesTo: 適用於{elements}
    takes: 接受 {syntax}
    usedIn: 用於 {names}
    definedIn: 定義於 {specification}
  withoutFacts: "{name} 是 CSS {kind}。"
  legacyName: CSS {kind} {name} 是 {current} 的舊名稱。
recordPage:
  onlyDrafted: 此功能來自草案，尚無瀏覽器支援的紀錄。
  splitInDraft: 草案將它拆分為 {longhands}，但尚無瀏覽器支援它們的紀錄。
  andMore:
    other: "{names}，另有 {count} 項"
home:
  size:
    other: 本參考資料共有 {count} 個頁面。按 {key} 即可搜尋。
helperTypes:
  introduction: 這些型別為其他語法的組成部分命名。
  usedIn: 用於 {names}。
  definedIn: 定義於 {specification}。
newlyBaseline:
  feature: 功能
  pages: 深入瞭解
  since: 所有主要瀏覽器開始支援的時間
notFound:
  advice: 此網址沒有頁面。請試試搜尋或{link}。
  link: 網站地圖
pageFinder:
  suggestions: 你要找的是不是：
redirect:
  title: 已移動
  sentence: 此頁面{link}。
  link: 已移動
sections:
  constituent_properties:
    - 組成屬性
  description:
    - 描述
    - 說明
  examples:
    - 範例
  formal_definition:
    - 正式定義
  formal_syntax:
    - 正式語法
  accessibility:
    - 無障礙
