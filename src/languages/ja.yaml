# Japanese, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: CSS リファレンス
  skipToContent: 本文へ移動
  menu: メニュー
  search: 検索
  switchTheme: ライトとダークを切り替える
  sidebar: サイト
  showEarlier:
    other: 前の {count} 件を表示
  showAll:
    other: "{count} 件すべて表示"
  breadcrumbs: パンくずリスト
  contents: このページの内容
  editPage: このページを編集
  modelWritten: propdef に付属する概要、値の説明、例は言語モデルが書いたものです。
sidebar:
  overview: 概要
sidebarGroups:
  reference: リファレンス
  properties: プロパティ
  otherProperties: その他
  selectors: セレクター
  pseudoClasses: 擬似クラス
  pseudoElements: 擬似要素
  atRules: アットルール
  types: 型
  functions: 関数
  keywords: キーワード
  tokens: トークン
  elements: 要素
  guides: ガイド
  modules: モジュール
  indexes: 索引
  drafts: 草案
  legacy: 接頭辞付き・旧式
  unlisted: その他のページ
statuses:
  experimental: 実験的
  deprecated: 非推奨
  non-standard: 標準外
kinds:
  guide: ガイド
  how-to: 手引き
  landing-page: 概要
  listing-page: 索引
  css-property: プロパティ
  css-shorthand-property: 一括指定プロパティ
  css-type: データ型
  css-function: 関数
  css-keyword: キーワード
  css-at-rule: アットルール
  css-at-rule-descriptor: 記述子
  css-media-feature: メディア特性
  css-selector: セレクター
  css-combinator: 結合子
  css-pseudo-class: 擬似クラス
  css-pseudo-element: 擬似要素
  css-module: モジュール
  custom-element: カスタム要素
search:
  label: 検索
  hint: ::before などの名前や、やりたいことを入力してください。↑ ↓ で選択、Enter で開きます。
  results: 検索結果
  close: 閉じる
  found:
    other: "{count} 件"
  nothingFound: 「{query}」に一致するものはありません。
  failed: 検索インデックスを読み込めませんでした。
searchIndex:
  kindInAtRule: "{atRule} の{kind}"
  helperType: 補助型
translations:
  picker: 言語
  notTranslated: このページは未翻訳です
  notice: このページは翻訳です。{link}
  noticeLink: 原文を読む（{language}）
  modelTranslated: propdef に付属するインターフェイスと表は言語モデルが翻訳したものです。
translationStatus:
  title: 翻訳状況
  introduction: 各ページと現在の原文との対応状況です。
  states:
    stale: 要更新
    unknown: 不明
    missing: 未翻訳
    current: 最新
  meanings:
    stale: これらのページは、翻訳後に原文が変更されています。
    unknown: これらのページは、原文のどの版に基づくか不明です。
    missing: これらのページには翻訳がありません。
    current: これらのページは、翻訳後に原文が変更されていません。
  changes: 原文の変更点
  shortened: ほかにも変更があります。{command} ですべて表示できます。
cards:
  note: "メモ:"
  tip: "ヒント:"
  info: "情報:"
  important: "重要:"
  warning: "警告:"
  caution: "注意:"
  danger: "危険:"
task:
  done: 完了
footnotes:
  heading: 脚注
  backToReference: 参照元 {reference} に戻る
badges:
  experimental: 実験的
  deprecated: 非推奨
  non-standard: 標準外
  optional: 省略可
  readOnly: 読み取り専用
links:
  rfc: RFC {number}
  rfcSection: RFC {number} 第 {section} 節
  bug: バグ {number}
  previous: 前へ
  next: 次へ
  overview: 概要
codeVerdicts:
  good: 良い例
  bad: 悪い例
copy:
  offer: コピー
  done: コピーしました
  failed: コピーできません
banners:
  experimental:
    name: 実験的な機能です。
    advice: 今後変更される可能性があります。使用する前に互換性の表を確認してください。
  deprecated:
    name: 非推奨の機能です。
    advice: 古いコンテンツのために残されており、削除される可能性があります。新たに使うことは避けてください。
  non-standard:
    name: 標準外の機能です。
    advice: どの仕様書にも定義されていないため、ブラウザーごとに動作が異なったり、削除されたりすることがあります。
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: 広く利用可能
    low: 新たに利用可能
    limited: 利用は限定的
    discouraged: 非推奨
    removal: 削除予定
  supported: "{browser}: 対応"
  notSupported: "{browser}: 未対応"
  withCaveat: "{browser}（{caveat}）"
  caveats:
    partial: 一部
    prefix: 接頭辞付き
    name: 別名
    table: 表では未対応
  since: "{month}以降、すべての主要ブラウザーで使えます。"
  sinceOrEarlier: 遅くとも{month}以降、すべての主要ブラウザーで使えます。
  notYetCounted: すべての主要ブラウザーで使えますが、まだ Baseline には含まれていません。
  notEverywhere: 一部の主要ブラウザーではまだ使えません。
  alternatives: "代わりに使うもの: {features}。"
  varies: 一部の機能は対応状況が異なります。
compat:
  caption: "{key} の対応状況"
  feature: 機能
  targetTypes:
    desktop: デスクトップ
    mobile: モバイル
    server: サーバー
    other: その他
  levels:
    yes: 対応
    partial: 部分的に対応
    preview: プレビュー版で対応
    no: 未対応
    unknown: 対応状況は不明
  versions:
    yes: あり
    no: なし
    preview: プレビュー
  marks:
    prefix: 接頭辞が必要
    name: 別名で対応
    flag: 設定で有効化が必要
    note: 注記あり
  historyHint: 下線付きのバージョンを選ぶと履歴が開きます。
  omitted:
    other: 細かな下位機能 {count} 件を省略しています。
  noData: この機能の互換性データはまだありません。
compatHistory:
  offByDefault: 既定では無効
  added: "{level}: {version}"
  addedOn: "{level}: {version}（{date}）"
  removed: "削除済み。対応していた版: {versions}"
  removedWithDate: "削除済み。対応していた版: {versions}（{date} から）"
  withPrefix: "{support}、接頭辞 {prefix} 付き"
  withName: "{support}、名前は {name}"
  flag: 設定 {flag} が必要です。
  flagWithValue: 設定 {flag} を {value} にする必要があります。
specifications:
  heading: 仕様書
  none: この機能を定義している仕様書はありません。
fields:
  initial: 初期値
  appliesTo: 適用対象
  inherited: 継承
  percentages: パーセント値
  computed: 計算値
  animationType: アニメーションの種類
  canonicalOrder: 正規順序
  media: メディア
definition:
  aliasOf: 現在の名前
  longhands: 個別指定プロパティ
  resets: 同時にリセットするもの
  stackingContext: 重ね合わせコンテキストの生成
  shorthands:
    other: 一括指定プロパティ
  atRule: 関連するアットルール
  featureType: 特性の種類
  value: 値
  yes: あり
  no: なし
  noPercentages: なし
  notApplicable: 該当なし
  notSpecified: 規定なし
  inSpecification: 仕様書内
formalSyntax:
  diagram: 構文図
  testValue: 値を試す
  testSelector: セレクターを試す
  testRule: ルールを試す
  proseRules: 文法には現れない規則
  moreRules:
    other: ほか {count} 件の規則
  guide: 読み方
  sources: "出典: {specifications}。"
syntaxSigns:
  oneOf: いずれか 1 つ
  anyOf: 1 つ以上、順不同
  allOf: すべて、順不同
  group: グループ
  notEmpty: グループは空にできない
repeats:
  optional: 省略可
  any: 0 回以上
  oneOrMore: 1 回以上
  atLeast:
    other: "{count} 回以上"
  exactly:
    other: ちょうど {count} 回
  between:
    other: "{min}〜{max} 回"
  withCommas: "{repeat}、カンマ区切り"
syntaxTools:
  loading: 読み込み中…
  failed: 読み込めませんでした。閉じてから開き直してください。
railroad:
  oneOf: いずれか 1 つ
  anyOf: 1 つ以上、各 1 回、順不同
  allOf: すべて、各 1 回、順不同
  notEmpty: 空は不可
  commas: 項目を省略するときは、それを区切るカンマも省略します。
valueBox:
  offers: 試せるキーワード
  exampleOffers: 試せる例
  accepted: この値は文法に合っています。
  acceptedRule: 文法に合っています。
  matches: "{part} は {terms} に一致"
  keyword: キーワード
  globalKeyword: グローバルキーワード
  rejected: この値は文法に合いません。
  rejectedRule: 文法に合いません。
  selectorLabel: "セレクター:"
  ruleLabel: "ルール:"
  undecided:
    tooLarge: 判定できません。文法が大きすぎるか、自身を参照しています。
    tooComplex: 判定できません。値が複雑すぎます。
    substituted: 判定できません。{term} は後で置き換えられます。
    noGrammar: 判定できません。{term} には文法がありません。
  browserAccepts: このブラウザーでは有効です。
  browserRejects: このブラウザーでは無効です。
  browserAcceptsFor: このブラウザーでは「{property}」の値として有効です。
  browserRejectsFor: このブラウザーでは「{property}」の値として無効です。
cssFaults:
  misfit: "{part} はそこには置けません。"
  endsTooSoon: 途中で終わっています。
  unclosed: "{part} が閉じられていません。"
  unopened: "{part} に対応する開き括弧がありません。"
  needsUnit: "{part} には単位が必要です。"
  needsName: "{part} は記号の直後に名前が必要です。名前は数字で始められません。"
  needsSpaces: 数式では {part} の前後に空白が必要です。
  needsOperator: "{part} の前に演算子かカンマが必要です。"
  needsOperand: "{part} の前に値がありません。"
  notOperand: "{part} はこの数式では使えません。"
  needsStep: "{part} は単位のない数値を丸めるものではないため、丸めの間隔が必要です。"
  notDeclaration: "{part} は宣言でもルールでもありません。"
  notRange: "{part} は比較できません。この特性には範囲がありません。"
  misplacedPseudoElement: "{part} は擬似要素なので、そこには置けません。"
  unknownUnit: "{unit} は単位ではありません。"
  unknownName:
    property: "{name} というプロパティはありません。"
    descriptor: "{atRule} に {name} という記述子はありません。"
    feature: "{atRule} に {name} という特性はありません。"
    pseudo-class: "{name} という擬似クラスはありません。"
    pseudo-element: "{name} という擬似要素はありません。"
    at-rule: "{name} というアットルールはありません。"
  outOfRange: "{part} は範囲外です。有効な範囲は {range} です。"
  adds: "{part} は{first}と{second}を加算しています。"
  mixes: "{part} に{first}と{second}が混在しています。引数は同じ型でなければなりません。"
  wrongType: "{part} の結果は{type}ですが、{wanted}が必要です。"
  argumentCount: "{name} の引数の数は {range} でなければなりませんが、{count} 個あります。"
  cannotFollow: "{part} は擬似要素 {other} の後には置けません。"
  onlyInside: "{part} は {other} の中にしか置けません。"
  prose: "{part} は {owner} の規則に反しています。"
  suggestion: "{suggestion} の誤りではありませんか？"
  types:
    number: 数値
    percentage: パーセント値
    length: 長さ
    angle: 角度
    time: 時間
    frequency: 周波数
    resolution: 解像度
    flex: フレックス係数
    product: 単位の積
proseRules:
  wholeValue: 値
  not: "{subject} を {grammar} にすることはできません。"
  only: "{subject} は {grammar} にも一致する必要があります。"
  range: "{subject} は {range} でなければなりません。"
  length: "{subject} の長さは {range} でなければなりません。"
  holds: "{subject} の内容は {grammar} に一致する必要があります。"
  prefix: "{subject} は {term} で始まる必要があります。"
  unspaced: "{subject} の途中に空白は入れられません。"
  formats:
    ascii: "{subject} に使えるのは表示可能な ASCII 文字だけです。"
    grid-areas: 各文字列が 1 行を表します。すべての行に同じ数（1 つ以上）のセルが必要で、各名前は 1 つの長方形を成す必要があります。
    path-data: "{subject} の内容は SVG のパスデータでなければなりません。"
  also: "次も有効です: {grammar}。"
  without: "{term} を含めることはできません。"
  channels: 相対色では {grammar} は数値です。
  channelsOfSpace: "{space} の相対色では {grammar} は数値です。"
  actsAs: 有効な場所では、数式の中も含めて任意の {term} の代わりに使えます。
  followedBy: "後に続けられるのは次のものだけです: {names}。"
  followedByNothing: 後に擬似クラスや擬似要素は続けられません。
  notFollowedBy: "次のものは後に続けられません: {names}。"
  bounds:
    least: "{least} 以上"
    most: "{most} 以下"
    both: "{least}〜{most}"
samples:
  title: サンプル
  namedTitle: "サンプル: {name}"
  numberedTitle: "{title}（{number}）"
  result: 結果
  outsideResult: 結果（{host} より）
  edit: 編集
  reset: リセット
  tryIt: 試してみる
  choices: 試せる宣言
  play: 再生
  setUp: 残りのコード
  retiredDemo: "{link}。"
  retiredDemoLink: このページのデモを MDN で開く
demoHints:
  actions:
    hover: ポインターを重ねると効果を確認できます。
    click: クリックすると効果を確認できます。
    focus: Tab キーを押してフォーカスを移してください。
    select: テキストを選択すると効果を確認できます。
    type: 入力欄に入力すると効果を確認できます。
    scroll: ボックスをスクロールすると効果を確認できます。
    drag: ボックスの角をドラッグすると効果を確認できます。
    play: 選択肢を選ぶか「再生」を押すと動き出します。
  marks: 破線の輪郭は、セレクターに一致する部分を示します。
fullPage:
  open: 全体表示
  close: 閉じる
choiceDemo:
  editor: 宣言
  quoted: 「{declaration}」
  rejected: このブラウザーでは{declarations}は無効です。
codePanes:
  tabs: 言語
  editor: "{language} のコード"
tokens:
  defaultTheme: 既定
  empty: 空
  copy: "{text} をコピー"
  specimen: いろはにほへと 色は匂へど Aa 123
  pixels: "{size} px"
  contrast:
    white: 白地で {ratio}:1
    black: 黒地で {ratio}:1
  levels:
    AAA: AAA
    AA: AA
    large: AA（大きな文字）
    fails: 不適合
  failures:
    unset: ここでは値がありません。{names} が未設定です。
    cycle: 値がありません。{names} が循環しています。
    limit: 値がありません。長すぎるか、参照が深すぎます。
  reset: ここでは値がありません。
  size:
    other: "{count} 個のトークン"
  setOn: "{selector} に設定されています。"
tokenPages:
  inGroup: "{name} は {group} グループのトークンです。"
  ungrouped: "{name} はカスタムプロパティです。"
  ofElements: "{name} は {elements} のカスタムプロパティです。"
  element: "{name} はカスタム要素です。"
  value: 値は {value} です。
  defaultValue: 既定の値は {value} です。
  usedFor: スタイルシートでは {properties} に使われています。
  gallery:
    other: "{group} グループには {count} 個のトークンがあります。"
  galleries: このサイトのトークンをグループ別に示します。
indexes:
  otherInitials: その他
  otherGroup: その他
  empty: なし
tableFilter:
  label: 絞り込み
  shown:
    other: "{count} 行中 {shown} 行"
propertyTables:
  captions:
    syntax: プロパティの構文
    animation: アニメーション可能なプロパティ
    serialization: プロパティのシリアライズ
    percentages: パーセント値の基準
  property: プロパティ
  syntax: 構文
  asLonghands: 個別指定プロパティに従う
docStatus:
  caption:
    other: "{count} 件中 {unwritten} 件の名前に、執筆されたページがありません"
  name: 名前
  kind: 種類
  supportedIn: 対応ブラウザー
  baseline: Baseline
  share: "{total} 件中 {supporting} 件"
  noData: データなし
  limited: 限定的
pageTitles:
  home: ホーム
  siteMap: サイトマップ
  notFound: ページが見つかりません
  helperTypes: 補助型
  properties: プロパティ
  selectors: セレクター
  atRules: アットルール
  values: 値
  elements: 要素
  tokens: トークン
headings:
  start_here: はじめに
  index: 索引
  syntax: 構文
  values: 値
  formal_definition: 公式定義
  formal_syntax: 形式文法
  keywords: キーワード
  related_properties: 関連するプロパティ
  descriptors: 記述子
  related_descriptors: 関連する記述子
  used_in: 使用箇所
  specifications: 仕様書
  browser_compatibility: ブラウザーの互換性
  see_also: 関連情報
  tokens: トークン
  overrides: 特定の要素での値
  used_by: 参照元
  elements: 要素
  custom_properties: カスタムプロパティ
  parts: パーツ
  states: 状態
summary:
  withFacts: "{name} は CSS の{kind}です（{facts}）。"
  facts:
    sets: "{longhands} を設定"
    startsAs: 初期値は {value}
    inherited: 継承あり
    notInherited: 継承なし
    appliesTo: 適用対象は{elements}
    takes: 構文は {syntax}
    usedIn: "{names} で使用"
    definedIn: "{specification} で定義"
  withoutFacts: "{name} は CSS の{kind}です。"
  legacyName: CSS の{kind} {name} は {current} の旧名です。
recordPage:
  onlyDrafted: これは草案の機能で、ブラウザーの対応は記録されていません。
  splitInDraft: 草案では {longhands} に分割されていますが、ブラウザーの対応は記録されていません。
  andMore:
    other: "{names}、ほか {count} 件"
home:
  size:
    other: このリファレンスには {count} ページあります。{key} を押すと検索できます。
helperTypes:
  introduction: これらの型は、ほかの文法の一部に名前を付けたものです。
  usedIn: "{names} で使われます。"
  definedIn: "{specification} で定義されています。"
newlyBaseline:
  feature: 機能
  pages: 解説
  since: すべての主要ブラウザーが対応した時期
notFound:
  advice: このアドレスにページはありません。検索か{link}をお試しください。
  link: サイトマップ
pageFinder:
  suggestions: "もしかして:"
redirect:
  title: 移動しました
  sentence: このページは{link}。
  link: 移動しました
sections:
  constituent_properties:
    - 構成要素のプロパティ
  description:
    - 解説
    - 説明
  examples:
    - 例
  formal_definition:
    - 形式定義
  formal_syntax:
    - 形式構文
  specifications:
    - 仕様
  accessibility:
    - アクセシビリティ
    - アクセシビリティの考慮
wordings:
  discrete: 離散的
  as specified: 指定どおり
  all elements: すべての要素
  by computed value type: 計算値の型による
  specified keyword: 指定されたキーワード
  by computed value: 計算値による
  not animatable: アニメーション不可
  specified value: 指定値
  all elements and text: すべての要素とテキスト
  all elements except ruby base containers and ruby annotation containers: ルビベースコンテナーとルビ注釈コンテナーを除くすべての要素
  specified keyword(s): 指定されたキーワード（1 つ以上）
  text: テキスト
  text and SVG shapes: テキストと SVG の図形
  the keyword auto or a computed <length-percentage> value: キーワード `auto`、または <length-percentage> の計算値
  scroll containers: スクロールコンテナー
  repeatable list: 反復可能なリスト
  non-replaced block-level elements and non-replaced inline-block elements: 非置換のブロックレベル要素と非置換の `inline-block` 要素
  grid containers, flex containers, multicol containers, and grid lanes containers: グリッドコンテナー、フレックスコンテナー、段組みコンテナー、グリッドレーンコンテナー
  transformable elements: 座標変換可能な要素
  as specified, with <length-percentage> values computed: 指定どおり。ただし <length-percentage> は計算値
  All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element: すべての要素。SVG では `defs` を除くコンテナー要素、すべてのグラフィック要素、`use` 要素
  absolute length: 絶対的な長さ
  block containers: ブロックコンテナー
  relative to width/height of containing block: 包含ブロックの幅または高さに対する割合
  absolute length, snapped as a border width: 境界線の幅として丸められた絶対的な長さ
  positioned elements: 位置指定された要素
  all elements that accept width or height: "`width` または `height` を受け付けるすべての要素"
  boxes to which overflow applies: "`overflow` が適用されるボックス"
  grid containers: グリッドコンテナー
  none, or a list consisting of absolute lengths, or percentages as specified: "`none`、または絶対的な長さか指定どおりのパーセント値からなるリスト"
  refer to length of border-edge side: 境界の辺の長さに対する割合
  the computed color and/or a one-dimensional image function: 色の計算値と 1 次元の画像関数の一方または両方
  by computed value, for colors: 色の場合は計算値による
  all elements, but with no effect on tables and their cells when border-collapse is collapse: すべての要素。ただし `border-collapse` が `collapse` のとき、表とそのセルには効果なし
  pair of computed <length-percentage> values: <length-percentage> の計算値の組
  Refer to corresponding dimension of the border box.: 境界ボックスの対応する寸法に対する割合
  refer to the crossing gap width: 交差する溝の幅に対する割合
  all elements where border-radius can apply: "`border-radius` を適用できるすべての要素"
  the corresponding superellipse() value: 対応する superellipse() の値
  by superellipse interpolation, which moves the middle of the corner evenly along its diagonal: スーパー楕円の補間による。角の中点が対角線に沿って均等に動く
  As for the corresponding physical property: 対応する物理プロパティと同じ
  refer to logical width of containing block: 包含ブロックの論理的な幅に対する割合
  by computed value, recursing into fit-content(): 計算値による。fit-content() の中にも再帰的に適用
  the computed <length> and a <visual-box> keyword: <length> の計算値と <visual-box> のキーワード
  per computed value if the <visual-box> values match; otherwise discrete: <visual-box> の値が一致すれば計算値による。それ以外は離散的
  relative to the scroll container’s scrollport: スクロールコンテナーのスクロールポートに対する割合
  as specified, but with relative lengths converted into absolute lengths: 指定どおり。ただし相対的な長さは絶対的な長さに変換
  computed color: 色の計算値
  an absolute length or percentage: 絶対的な長さまたはパーセント値
  block-level elements: ブロックレベル要素
  list, each item either the keyword normal or a timeline range and progress percentage: リスト。各項目はキーワード `normal`、またはタイムライン範囲と進行度のパーセント値
  relative to the specified named timeline range if one was specified, else to the entire timeline: 名前付きタイムライン範囲の指定があればその範囲、なければタイムライン全体に対する割合
  shapes and text content elements: 図形とテキストコンテンツ要素
  a computed <length-percentage> value: <length-percentage> の計算値
  scroll container elements: スクロールコンテナーである要素
  elements with a CSS {{cssxref("display")}} value of `box` or `inline-box`: '{{cssxref("display")}} の値が `box` または `inline-box` の要素'
  list, each item a keyword as specified: リスト。各項目は指定どおりのキーワード
  list, each item the keyword as specified: リスト。各項目は指定どおりのキーワード
  All elements, except internal table elements when border-collapse is collapse: すべての要素。ただし `border-collapse` が `collapse` のときは表の内部要素を除く
  a length, percentage or calc(): 長さ、パーセント値、または calc()
  refer to the corresponding dimension of the border box: 境界ボックスの対応する寸法に対する割合
  refer to corresponding dimension of the content area: コンテンツ領域の対応する寸法に対する割合
  the absolute {{cssxref("length")}}, snapped as a line width: 線の幅として丸められた絶対的な {{cssxref("length")}}
  list, each item a duration: リスト。各項目は再生時間
  "A list, each item consisting of: an offset given as a computed <length-percentage> value, plus an origin keyword": リスト。各項目は <length-percentage> の計算値で表したオフセットと、原点のキーワード
  all elements except non-replaced inlines: 非置換のインライン要素を除くすべての要素
  by computed value type, recursing into fit-content(): 計算値の型による。fit-content() の中にも再帰的に適用
  block-level boxes: ブロックレベルのボックス
  elements with size containment: サイズの封じ込めがある要素
  as specified, with <length> values computed: 指定どおり。ただし <length> は計算値
  computed <length-percentage> value: <length-percentage> の計算値
  grid items and absolutely-positioned boxes whose containing block is a grid container: グリッドアイテムと、包含ブロックがグリッドコンテナーである絶対位置指定のボックス
  specified keyword, identifier, and/or integer: 指定されたキーワード、識別子、整数
  refer to the size of the containing block on the same axis, or of the nearest scrollport for a sticky box: 同じ軸での包含ブロックの寸法に対する割合。`sticky` のボックスでは最も近いスクロールポートの寸法が基準
  the specified keyword: 指定されたキーワード
  list items: リスト項目
  Same as margin-top: "`margin-top` と同じ"
  Same as corresponding margin-* properties: 対応する `margin-*` プロパティと同じ
  all elements except internal table elements, ruby base containers, and ruby annotation containers: 表の内部要素、ルビベースコンテナー、ルビ注釈コンテナーを除くすべての要素
  shapes: 図形
  all enabled elements: 有効な状態のすべての要素
  specified integer: 指定された整数
  block containers, flex containers, grid containers, and table grid boxes: ブロックコンテナー、フレックスコンテナー、グリッドコンテナー、表グリッドボックス
  as specified, except that `visible` becomes `auto` when the other axis is `hidden`, `scroll` or `auto`: 指定どおり。ただし、もう一方の軸が `hidden`、`scroll`、`auto` のとき `visible` は `auto` になる
  Same as padding-top: "`padding-top` と同じ"
  Same as corresponding padding-* properties: 対応する `padding-*` プロパティと同じ
  "all elements except: internal table elements other than table cells, ruby base containers, and ruby annotation containers": セル以外の表の内部要素、ルビベースコンテナー、ルビ注釈コンテナーを除くすべての要素
  absolutely positioned boxes: 絶対位置指定のボックス
  block container elements: ブロックコンテナーである要素
  depends on user agent: ユーザーエージェントに依存
  for {{cssxref("length")}} the absolute value, otherwise a percentage: '{{cssxref("length")}} の場合は絶対的な値、それ以外はパーセント値'
  that of each property: 各プロパティによる
  the keyword none or the computed <image>: キーワード `none`、または <image> の計算値
  text or elements that accept text input: テキスト、またはテキスト入力を受け付ける要素
  refer to the width of the current SVG viewport: 現在の SVG ビューポートの幅に対する割合
  refer to the height of the current SVG viewport: 現在の SVG ビューポートの高さに対する割合
  flex items: フレックスアイテム
  floats: 浮動要素
  ::first-letter, inside ::marker boxes, and inline-level boxes at the very start of a block's first line: ::first-letter、内側に置かれた ::marker のボックス、ブロックの最初の行の先頭にあるインラインレベルのボックス
  inline boxes: インラインボックス
  as specified, but with <url> values (that are part of a <marker-ref>) made absolute: 指定どおり。ただし <marker-ref> に含まれる <url> は絶対 URL に変換
  replaced elements: 置換要素
  block containers that establish an inline formatting context: インライン整形コンテキストを確立するブロックコンテナー
  block-level elements in normal flow; browsers may also apply it to others, such as table rows: 通常フロー内のブロックレベル要素。ブラウザーは表の行などにも適用してよい
  a list of the keywords specified: 指定されたキーワードのリスト
  relative to same axis of the padding-box of the scroll container: スクロールコンテナーのパディングボックスの同じ軸に対する割合
  relative to the scaled viewport size: 拡大縮小後のビューポートの寸法に対する割合
  the guaranteed-invalid value: 無効保証値
  non-replaced elements: 非置換要素
  multicol containers: 段組みコンテナー
  per grammar: 文法どおり
  the unique non-ambiguous order defined by the formal grammar: 形式文法で定義される一意で曖昧さのない順序
  order of appearance in the formal grammar of the values: 形式文法に値が現れる順序
  visual: 視覚
  interactive: 対話型
  all: すべて
  visual, paged: 視覚、ページ
  visual, interactive: 視覚、対話型
  block containers except table wrapper boxes: 表ラッパーボックスを除くブロックコンテナー
  specified number: 指定された数値
  flex items and grid items: フレックスアイテムとグリッドアイテム
  flex containers: フレックスコンテナー
