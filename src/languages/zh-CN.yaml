# Simplified Chinese, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: CSS 参考
  skipToContent: 跳到正文
  menu: 菜单
  search: 搜索
  switchTheme: 切换浅色和深色
  sidebar: 站点
  showEarlier:
    other: 显示前面 {count} 项
  showAll:
    other: 显示全部 {count} 项
  breadcrumbs: 导航路径
  contents: 本页内容
  editPage: 编辑此页
  modelWritten: propdef 自带的摘要、取值说明和示例由语言模型撰写。
sidebar:
  overview: 概述
sidebarGroups:
  reference: 参考
  properties: 属性
  otherProperties: 其他
  selectors: 选择器
  pseudoClasses: 伪类
  pseudoElements: 伪元素
  atRules: At 规则
  types: 类型
  functions: 函数
  keywords: 关键字
  tokens: 令牌
  elements: 元素
  guides: 指南
  modules: 模块
  indexes: 索引
  drafts: 草案
  legacy: 带前缀和旧式
  unlisted: 更多页面
statuses:
  experimental: 实验性
  deprecated: 已弃用
  non-standard: 非标准
kinds:
  guide: 指南
  how-to: 操作指南
  landing-page: 概述
  listing-page: 索引
  css-property: 属性
  css-shorthand-property: 简写属性
  css-type: 数据类型
  css-function: 函数
  css-keyword: 关键字
  css-at-rule: at 规则
  css-at-rule-descriptor: 描述符
  css-media-feature: 媒体特性
  css-selector: 选择器
  css-combinator: 组合器
  css-pseudo-class: 伪类
  css-pseudo-element: 伪元素
  css-module: 模块
  custom-element: 自定义元素
search:
  label: 搜索
  hint: 输入名称（如 ::before）或你想做的事。按 ↑ ↓ 选择，按 Enter 打开。
  results: 搜索结果
  close: 关闭
  found:
    other: "{count} 个结果"
  nothingFound: 没有与“{query}”匹配的内容。
  failed: 无法加载搜索索引。
searchIndex:
  kindInAtRule: "{atRule} {kind}"
  helperType: 辅助类型
translations:
  picker: 语言
  notTranslated: 此页尚未翻译
  notice: 此页是译文。{link}
  noticeLink: 阅读原文（{language}）
  modelTranslated: propdef 自带的界面和表格由语言模型翻译。
translationStatus:
  title: 翻译状态
  introduction: 各页面与当前原文的对比情况。
  states:
    stale: 已过时
    unknown: 未知
    missing: 未翻译
    current: 最新
  meanings:
    stale: 这些页面翻译之后，原文有过改动。
    unknown: 无法得知这些页面依据的是原文的哪个版本。
    missing: 这些页面没有译文。
    current: 这些页面翻译之后，原文没有改动。
  changes: 原文的改动
  shortened: 还有更多改动。运行 {command} 可查看全部。
cards:
  note: 备注：
  tip: 提示：
  info: 信息：
  important: 重要：
  warning: 警告：
  caution: 注意：
  danger: 危险：
task:
  done: 已完成
footnotes:
  heading: 脚注
  backToReference: 返回引用 {reference}
badges:
  experimental: 实验性
  deprecated: 已弃用
  non-standard: 非标准
  optional: 可选
  readOnly: 只读
links:
  rfc: RFC {number}
  rfcSection: RFC {number} 第 {section} 节
  bug: 缺陷 {number}
  previous: 上一页
  next: 下一页
  overview: 概述
codeVerdicts:
  good: 正确
  bad: 错误
copy:
  offer: 复制
  done: 已复制
  failed: 未能复制
banners:
  experimental:
    name: 实验性。
    advice: 此特性仍可能变化。使用前请查看兼容性表格。
  deprecated:
    name: 已弃用。
    advice: 此特性仅为旧内容保留，可能会被移除。请勿在新项目中使用。
  non-standard:
    name: 非标准。
    advice: 没有任何规范定义此特性，各浏览器的行为可能不同，也可能将其移除。
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: 广泛可用
    low: 新近可用
    limited: 有限可用
    discouraged: 已弃用
    removal: 即将移除
  supported: "{browser}：支持"
  notSupported: "{browser}：不支持"
  withCaveat: "{browser}（{caveat}）"
  caveats:
    partial: 部分
    prefix: 需要前缀
    name: 使用其他名称
    table: 表格显示不支持
  since: 自 {month}起，所有主流浏览器均已支持。
  sinceOrEarlier: 最迟自 {month}起，所有主流浏览器均已支持。
  notYetCounted: 所有主流浏览器均已支持，但尚未计入 Baseline。
  notEverywhere: 尚未得到所有主流浏览器的支持。
  alternatives: 请改用：{features}。
  varies: 某些部分的支持情况有所不同。
compat:
  caption: "{key} 的支持情况"
  feature: 特性
  targetTypes:
    desktop: 桌面端
    mobile: 移动端
    server: 服务器
    other: 其他
  levels:
    yes: 支持
    partial: 部分支持
    preview: 预览版支持
    no: 不支持
    unknown: 支持情况未知
  versions:
    yes: 是
    no: 否
    preview: 预览版
  marks:
    prefix: 需要前缀
    name: 使用其他名称
    flag: 需要手动启用
    note: 有备注
  historyHint: 点击带下划线的版本可查看其历史。
  omitted:
    other: 已省略 {count} 个次要子特性。
  noData: 此特性暂无兼容性数据。
compatHistory:
  offByDefault: 默认关闭
  added: "{level}：{version}"
  addedOn: "{level}：{version}（{date}）"
  removed: 已移除；曾支持的版本：{versions}
  removedWithDate: 已移除；曾支持的版本：{versions}（自 {date}起）
  withPrefix: "{support}，需要前缀 {prefix}"
  withName: "{support}，名称为 {name}"
  flag: 需要启用 {flag}。
  flagWithValue: 需要将 {flag} 设为 {value}。
specifications:
  heading: 规范
  none: 没有任何规范定义此特性。
fields:
  initial: 初始值
  appliesTo: 适用于
  inherited: 是否继承
  percentages: 百分比
  computed: 计算值
  animationType: 动画类型
  canonicalOrder: 规范顺序
  media: 媒体
definition:
  aliasOf: 现用名称
  longhands: 普通属性
  resets: 同时重置
  stackingContext: 创建层叠上下文
  shorthands:
    other: 简写属性
  atRule: 相关的 at 规则
  featureType: 特性类型
  value: 值
  yes: 是
  no: 否
  noPercentages: 无
  notApplicable: 不适用
  notSpecified: 未规定
  inSpecification: 见规范
formalSyntax:
  diagram: 语法图
  testValue: 测试一个值
  testSelector: 测试一个选择器
  testRule: 测试一条规则
  proseRules: 语法中未体现的规则
  moreRules:
    other: 另有 {count} 条规则
  guide: 如何阅读
  sources: 来源：{specifications}。
syntaxSigns:
  oneOf: 恰好其中一项
  anyOf: 其中一项或多项，顺序不限
  allOf: 全部，顺序不限
  group: 一个分组
  notEmpty: 该分组不能为空
repeats:
  optional: 可选
  any: 任意次数
  oneOrMore: 一次或多次
  atLeast:
    other: 至少 {count} 次
  exactly:
    other: 恰好 {count} 次
  between:
    other: "{min} 到 {max} 次"
  withCommas: "{repeat}，以逗号分隔"
syntaxTools:
  loading: 正在加载…
  failed: 加载失败。请关闭后重新打开再试。
railroad:
  oneOf: 恰好一项
  anyOf: 一项或多项，各一次，顺序不限
  allOf: 全部，各一次，顺序不限
  notEmpty: 不能为空
  commas: 省略某一项时，也要省略分隔它的逗号。
valueBox:
  offers: 可尝试的关键字
  exampleOffers: 可尝试的示例
  accepted: 此值符合语法。
  acceptedRule: 符合语法。
  matches: "{part} 匹配 {terms}"
  keyword: 关键字
  globalKeyword: 全局关键字
  rejected: 此值不符合语法。
  rejectedRule: 不符合语法。
  selectorLabel: 选择器：
  ruleLabel: 规则：
  undecided:
    tooLarge: 无法判断：语法过大或引用了自身。
    tooComplex: 无法判断：此值过于复杂。
    substituted: 无法判断：{term} 稍后才会被替换。
    noGrammar: 无法判断：{term} 没有语法定义。
  browserAccepts: 当前浏览器接受它。
  browserRejects: 当前浏览器不接受它。
  browserAcceptsFor: 当前浏览器接受它作为“{property}”的值。
  browserRejectsFor: 当前浏览器不接受它作为“{property}”的值。
cssFaults:
  misfit: "{part} 不能放在此处。"
  endsTooSoon: 内容不完整。
  unclosed: "{part} 没有闭合。"
  unopened: "{part} 没有对应的开括号。"
  needsUnit: "{part} 需要单位。"
  needsName: "{part} 的符号后必须紧跟名称，且名称不能以数字开头。"
  needsSpaces: 算式中 {part} 的两侧需要空格。
  needsOperator: "{part} 前需要运算符或逗号。"
  needsOperand: "{part} 前缺少一个值。"
  notOperand: "{part} 不能用于此处的算式。"
  needsStep: "{part} 舍入的不是纯数字，因此需要舍入间隔。"
  notDeclaration: "{part} 既不是声明，也不是规则。"
  notRange: "{part} 无法比较：该特性没有取值范围。"
  misplacedPseudoElement: "{part} 是伪元素，不能放在此处。"
  unknownUnit: "{unit} 不是单位。"
  unknownName:
    property: "{name} 不是已知的属性。"
    descriptor: "{name} 不是 {atRule} 的已知描述符。"
    feature: "{name} 不是 {atRule} 的已知特性。"
    pseudo-class: "{name} 不是已知的伪类。"
    pseudo-element: "{name} 不是已知的伪元素。"
    at-rule: "{name} 不是已知的 at 规则。"
  outOfRange: "{part} 超出范围，允许的范围：{range}。"
  adds: "{part} 将{first}与{second}相加。"
  mixes: "{part} 混用了{first}和{second}，但其参数必须是同一类型。"
  wrongType: "{part} 的结果是{type}，而此处需要{wanted}。"
  argumentCount: "{name} 的参数个数应为 {range}，而不是 {count}。"
  cannotFollow: "{part} 不能跟在伪元素 {other} 之后。"
  onlyInside: "{part} 只能放在 {other} 之内。"
  prose: "{part} 违反了 {owner} 的规则。"
  suggestion: 你是想写 {suggestion} 吗？
  types:
    number: 数字
    percentage: 百分比
    length: 长度
    angle: 角度
    time: 时间
    frequency: 频率
    resolution: 分辨率
    flex: 弹性系数
    product: 单位的乘积
proseRules:
  wholeValue: 该值
  not: "{subject} 不能是 {grammar}。"
  only: "{subject} 还必须匹配 {grammar}。"
  range: "{subject} 的允许范围：{range}。"
  length: "{subject} 的允许长度：{range}。"
  holds: "{subject} 的内容必须匹配 {grammar}。"
  prefix: "{subject} 必须以 {term} 开头。"
  unspaced: "{subject} 内部不能有空格。"
  formats:
    ascii: "{subject} 只能包含可打印的 ASCII 字符。"
    grid-areas: 每个字符串是一行。各行的单元格数必须相同且至少为一，每个名称必须填满一个矩形。
    path-data: "{subject} 的内容必须是 SVG 路径数据。"
  also: 以下同样有效：{grammar}。
  without: 不能包含 {term}。
  channels: 在相对颜色中，{grammar} 是数字。
  channelsOfSpace: 在 {space} 的相对颜色中，{grammar} 是数字。
  actsAs: 在其有效之处，它可以代替任何 {term}，在算式中也是如此。
  followedBy: 其后只能跟：{names}。
  followedByNothing: 其后不能跟任何伪类或伪元素。
  notFollowedBy: 其后不能跟：{names}。
  bounds:
    least: "{least} 及以上"
    most: "{most} 及以下"
    both: "{least} 到 {most}"
samples:
  title: 示例
  namedTitle: 示例：{name}
  numberedTitle: "{title}（{number}）"
  result: 结果
  outsideResult: 结果（来自 {host}）
  edit: 编辑
  reset: 重置
  tryIt: 尝试一下
  choices: 可尝试的声明
  play: 播放
  setUp: 其余代码
  retiredDemo: "{link}。"
  retiredDemoLink: 在 MDN 上打开此页的演示
demoHints:
  actions:
    hover: 将指针移到场景上即可看到效果。
    click: 点击场景即可看到效果。
    focus: 按 Tab 键将焦点移入场景。
    select: 选中一些文本即可看到效果。
    type: 在输入框中输入即可看到效果。
    scroll: 滚动盒子即可看到效果。
    drag: 拖动盒子的一角即可看到效果。
    play: 选择一项或点击“播放”，场景就会动起来。
  marks: 虚线轮廓标出了选择器匹配的内容。
fullPage:
  open: 整页显示
  close: 关闭
choiceDemo:
  editor: 声明
  quoted: “{declaration}”
  rejected: 当前浏览器不接受{declarations}。
codePanes:
  tabs: 语言
  editor: "{language} 代码"
tokens:
  defaultTheme: 默认
  empty: 空
  copy: 复制 {text}
  specimen: 天地玄黄，宇宙洪荒 Aa 123
  pixels: "{size} px"
  contrast:
    white: 白底上 {ratio}:1
    black: 黑底上 {ratio}:1
  levels:
    AAA: AAA
    AA: AA
    large: AA 大字
    fails: 不达标
  failures:
    unset: 此处没有值：{names} 未设置。
    cycle: 没有值：{names} 构成循环。
    limit: 没有值：它过长，或引用层数过多。
  reset: 此处没有值。
  size:
    other: "{count} 个令牌"
  setOn: 设置在 {selector} 上。
tokenPages:
  inGroup: "{name} 是 {group} 组的令牌。"
  ungrouped: "{name} 是自定义属性。"
  ofElements: "{name} 是 {elements} 的自定义属性。"
  element: "{name} 是自定义元素。"
  value: 它的值是 {value}。
  defaultValue: 它的默认值是 {value}。
  usedFor: 样式表将它用于 {properties}。
  gallery:
    other: "{group} 组有 {count} 个令牌。"
  galleries: 本站的令牌，按组列出。
indexes:
  otherInitials: 其他
  otherGroup: 其他
  empty: 无
tableFilter:
  label: 筛选
  shown:
    other: "{count} 行中的 {shown} 行"
propertyTables:
  captions:
    syntax: 属性的语法
    animation: 可设置动画的属性
    serialization: 属性的序列化
    percentages: 百分比的参照
  property: 属性
  syntax: 语法
  asLonghands: 同其普通属性
docStatus:
  caption:
    other: "{count} 个名称中有 {unwritten} 个尚无专门撰写的页面"
  name: 名称
  kind: 类别
  supportedIn: 支持的浏览器
  baseline: Baseline
  share: "{total} 个中的 {supporting} 个"
  noData: 无数据
  limited: 有限
pageTitles:
  home: 首页
  siteMap: 站点地图
  notFound: 找不到页面
  helperTypes: 辅助类型
  properties: 属性
  selectors: 选择器
  atRules: At 规则
  values: 值
  elements: 元素
  tokens: 令牌
headings:
  start_here: 从这里开始
  index: 索引
  syntax: 语法
  values: 值
  formal_definition: 形式定义
  formal_syntax: 形式语法
  keywords: 关键字
  related_properties: 相关属性
  descriptors: 描述符
  related_descriptors: 相关描述符
  used_in: 使用场合
  specifications: 规范
  browser_compatibility: 浏览器兼容性
  see_also: 参见
  tokens: 令牌
  overrides: 在特定元素上
  used_by: 使用者
  elements: 元素
  custom_properties: 自定义属性
  parts: 部件
  states: 状态
summary:
  withFacts: CSS {kind} {name}：{facts}。
  facts:
    sets: 设置 {longhands}
    startsAs: 初始值为 {value}
    inherited: 可继承
    notInherited: 不可继承
    appliesTo: 适用于{elements}
    takes: 接受 {syntax}
    usedIn: 用于 {names}
    definedIn: 定义于 {specification}
  withoutFacts: "{name} 是 CSS {kind}。"
  legacyName: CSS {kind} {name} 是 {current} 的旧名称。
recordPage:
  onlyDrafted: 此特性来自草案，尚无浏览器支持的记录。
  splitInDraft: 草案将它拆分为 {longhands}，但尚无浏览器支持它们的记录。
  andMore:
    other: "{names}，另有 {count} 项"
home:
  size:
    other: 本参考共有 {count} 个页面。按 {key} 即可搜索。
helperTypes:
  introduction: 这些类型为其他语法的组成部分命名。
  usedIn: 用于 {names}。
  definedIn: 定义于 {specification}。
newlyBaseline:
  feature: 特性
  pages: 了解详情
  since: 所有主流浏览器开始支持的时间
notFound:
  advice: 此地址没有页面。请试试搜索或{link}。
  link: 站点地图
pageFinder:
  suggestions: 你要找的是不是：
redirect:
  title: 已移动
  sentence: 此页面{link}。
  link: 已移动
sections:
  constituent_properties:
    - 组成属性
    - 构成的属性
  description:
    - 描述
  examples:
    - 示例
    - 例子
  values:
    - 取值
    - 属性值
  formal_syntax:
    - 正式语法
  see_also:
    - 相关链接
  accessibility:
    - 无障碍
wordings:
  discrete: 离散
  as specified: 同指定值
  all elements: 所有元素
  by computed value type: 按计算值的类型
  specified keyword: 指定的关键字
  by computed value: 按计算值
  not animatable: 不可设置动画
  specified value: 指定值
  all elements and text: 所有元素和文本
  all elements except ruby base containers and ruby annotation containers: 除 ruby 基文容器和 ruby 注音容器外的所有元素
  specified keyword(s): 指定的一个或多个关键字
  text: 文本
  text and SVG shapes: 文本和 SVG 形状
  the keyword auto or a computed <length-percentage> value: 关键字 `auto` 或 <length-percentage> 的计算值
  scroll containers: 滚动容器
  repeatable list: 可重复列表
  non-replaced block-level elements and non-replaced inline-block elements: 非替换的块级元素和非替换的 `inline-block` 元素
  grid containers, flex containers, multicol containers, and grid lanes containers: 网格容器、弹性容器、多列容器和网格通道容器
  transformable elements: 可变换元素
  as specified, with <length-percentage> values computed: 同指定值，其中 <length-percentage> 取计算值
  All elements. In SVG, it applies to container elements excluding the defs element, all graphics elements and the use element: 所有元素。在 SVG 中为除 `defs` 外的容器元素、所有图形元素和 `use` 元素
  absolute length: 绝对长度
  block containers: 块容器
  relative to width/height of containing block: 相对于包含块的宽度或高度
  absolute length, snapped as a border width: 绝对长度，按边框宽度的规则取整
  positioned elements: 定位元素
  all elements that accept width or height: 所有接受 `width` 或 `height` 的元素
  boxes to which overflow applies: 适用 `overflow` 的盒子
  grid containers: 网格容器
  none, or a list consisting of absolute lengths, or percentages as specified: "`none`，或由绝对长度或指定的百分比组成的列表"
  refer to length of border-edge side: 参照边框边缘那一边的长度
  the computed color and/or a one-dimensional image function: 颜色的计算值和（或）一维图像函数
  by computed value, for colors: 对于颜色，按计算值
  all elements, but with no effect on tables and their cells when border-collapse is collapse: 所有元素，但 `border-collapse` 为 `collapse` 时对表格及其单元格无效
  pair of computed <length-percentage> values: 一对 <length-percentage> 的计算值
  Refer to corresponding dimension of the border box.: 参照边框盒的对应尺寸
  refer to the crossing gap width: 参照与之相交的间隙的宽度
  all elements where border-radius can apply: 所有可应用 `border-radius` 的元素
  the corresponding superellipse() value: 对应的 superellipse() 值
  by superellipse interpolation, which moves the middle of the corner evenly along its diagonal: 按超椭圆插值，角的中点沿其对角线均匀移动
  As for the corresponding physical property: 同对应的物理属性
  refer to logical width of containing block: 参照包含块的逻辑宽度
  by computed value, recursing into fit-content(): 按计算值，并递归处理 fit-content()
  the computed <length> and a <visual-box> keyword: <length> 的计算值和一个 <visual-box> 关键字
  per computed value if the <visual-box> values match; otherwise discrete: <visual-box> 的值相同时按计算值，否则为离散
  relative to the scroll container’s scrollport: 相对于滚动容器的滚动口
  as specified, but with relative lengths converted into absolute lengths: 同指定值，但相对长度转换为绝对长度
  computed color: 颜色的计算值
  an absolute length or percentage: 绝对长度或百分比
  block-level elements: 块级元素
  list, each item either the keyword normal or a timeline range and progress percentage: 列表，每项为关键字 `normal`，或时间线范围及进度百分比
  relative to the specified named timeline range if one was specified, else to the entire timeline: 若指定了具名时间线范围，则相对于该范围，否则相对于整条时间线
  shapes and text content elements: 形状和文本内容元素
  a computed <length-percentage> value: <length-percentage> 的计算值
  scroll container elements: 滚动容器元素
  elements with a CSS {{cssxref("display")}} value of `box` or `inline-box`: '{{cssxref("display")}} 值为 `box` 或 `inline-box` 的元素'
  list, each item a keyword as specified: 列表，每项为指定的关键字
  list, each item the keyword as specified: 列表，每项为指定的关键字
  All elements, except internal table elements when border-collapse is collapse: 所有元素，但 `border-collapse` 为 `collapse` 时表格内部元素除外
  a length, percentage or calc(): 长度、百分比或 calc()
  refer to the corresponding dimension of the border box: 参照边框盒的对应尺寸
  refer to corresponding dimension of the content area: 参照内容区域的对应尺寸
  the absolute {{cssxref("length")}}, snapped as a line width: 绝对的 {{cssxref("length")}}，按线宽的规则取整
  list, each item a duration: 列表，每项为一个时长
  "A list, each item consisting of: an offset given as a computed <length-percentage> value, plus an origin keyword": 列表，每项由偏移量（<length-percentage> 的计算值）和原点关键字组成
  all elements except non-replaced inlines: 除非替换行内元素外的所有元素
  by computed value type, recursing into fit-content(): 按计算值的类型，并递归处理 fit-content()
  block-level boxes: 块级盒子
  elements with size containment: 具有尺寸局限的元素
  as specified, with <length> values computed: 同指定值，其中 <length> 取计算值
  computed <length-percentage> value: <length-percentage> 的计算值
  grid items and absolutely-positioned boxes whose containing block is a grid container: 网格项，以及包含块为网格容器的绝对定位盒子
  specified keyword, identifier, and/or integer: 指定的关键字、标识符和（或）整数
  refer to the size of the containing block on the same axis, or of the nearest scrollport for a sticky box: 参照包含块在同一轴上的尺寸；对于 `sticky` 盒子，则参照最近的滚动口
  the specified keyword: 指定的关键字
  list items: 列表项
  Same as margin-top: 同 `margin-top`
  Same as corresponding margin-* properties: 同对应的 `margin-*` 属性
  all elements except internal table elements, ruby base containers, and ruby annotation containers: 除表格内部元素、ruby 基文容器和 ruby 注音容器外的所有元素
  shapes: 形状
  all enabled elements: 所有已启用的元素
  specified integer: 指定的整数
  block containers, flex containers, grid containers, and table grid boxes: 块容器、弹性容器、网格容器和表格网格盒
  as specified, except that `visible` becomes `auto` when the other axis is `hidden`, `scroll` or `auto`: 同指定值，但另一轴为 `hidden`、`scroll` 或 `auto` 时，`visible` 变为 `auto`
  Same as padding-top: 同 `padding-top`
  Same as corresponding padding-* properties: 同对应的 `padding-*` 属性
  "all elements except: internal table elements other than table cells, ruby base containers, and ruby annotation containers": 除单元格以外的表格内部元素、ruby 基文容器和 ruby 注音容器之外的所有元素
  absolutely positioned boxes: 绝对定位的盒子
  block container elements: 块容器元素
  depends on user agent: 取决于用户代理
  for {{cssxref("length")}} the absolute value, otherwise a percentage: 对于 {{cssxref("length")}} 为绝对长度值，否则为百分比
  that of each property: 取决于各个属性
  the keyword none or the computed <image>: 关键字 `none` 或 <image> 的计算值
  text or elements that accept text input: 文本或接受文本输入的元素
  refer to the width of the current SVG viewport: 参照当前 SVG 视口的宽度
  refer to the height of the current SVG viewport: 参照当前 SVG 视口的高度
  flex items: 弹性项
  floats: 浮动元素
  ::first-letter, inside ::marker boxes, and inline-level boxes at the very start of a block's first line: ::first-letter、位于内部的 ::marker 盒子，以及块首行最开头的行内级盒子
  inline boxes: 行内盒子
  as specified, but with <url> values (that are part of a <marker-ref>) made absolute: 同指定值，但 <marker-ref> 中的 <url> 转换为绝对地址
  replaced elements: 可替换元素
  block containers that establish an inline formatting context: 建立行内格式化上下文的块容器
  block-level elements in normal flow; browsers may also apply it to others, such as table rows: 正常流中的块级元素；浏览器也可将其应用于其他元素，如表格行
  a list of the keywords specified: 指定的关键字组成的列表
  relative to same axis of the padding-box of the scroll container: 相对于滚动容器内边距盒的同一轴
  relative to the scaled viewport size: 相对于缩放后的视口尺寸
  the guaranteed-invalid value: 保证无效值
  non-replaced elements: 非替换元素
  multicol containers: 多列容器
  per grammar: 按语法
  the unique non-ambiguous order defined by the formal grammar: 形式语法定义的唯一且无歧义的顺序
  order of appearance in the formal grammar of the values: 各值在形式语法中出现的顺序
  visual: 视觉
  interactive: 交互式
  all: 全部
  visual, paged: 视觉、分页
  visual, interactive: 视觉、交互式
  block containers except table wrapper boxes: 除表格包装盒外的块容器
  specified number: 指定的数字
  flex items and grid items: 弹性项和网格项
  flex containers: 弹性容器
