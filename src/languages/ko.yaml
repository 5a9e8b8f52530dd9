# Korean, model-translated from en.ts. The format is that of a site's _strings.yaml.
layout:
  defaultSiteTitle: CSS 참고서
  skipToContent: 본문으로 건너뛰기
  menu: 메뉴
  search: 검색
  switchTheme: 밝은 테마와 어두운 테마 전환
  sidebar: 사이트
  showEarlier:
    other: 이전 {count}개 보기
  showAll:
    other: "{count}개 모두 보기"
  breadcrumbs: 탐색 경로
  contents: 이 페이지의 내용
  editPage: 이 페이지 편집
  modelWritten: propdef에 포함된 요약, 값 설명, 예제는 언어 모델이 작성했습니다.
sidebar:
  overview: 개요
sidebarGroups:
  reference: 참고서
  properties: 속성
  otherProperties: 기타
  selectors: 선택자
  pseudoClasses: 의사 클래스
  pseudoElements: 의사 요소
  atRules: "@규칙"
  types: 자료형
  functions: 함수
  keywords: 키워드
  tokens: 토큰
  elements: 요소
  guides: 안내서
  modules: 모듈
  indexes: 색인
  drafts: 초안
  legacy: 접두사 및 구형
  unlisted: 그 밖의 페이지
statuses:
  experimental: 실험적
  deprecated: 지원 중단
  non-standard: 비표준
kinds:
  guide: 안내서
  how-to: 방법
  landing-page: 개요
  listing-page: 색인
  css-property: 속성
  css-shorthand-property: 단축 속성
  css-type: 자료형
  css-function: 함수
  css-keyword: 키워드
  css-at-rule: "@규칙"
  css-at-rule-descriptor: 설명자
  css-media-feature: 미디어 특성
  css-selector: 선택자
  css-combinator: 결합자
  css-pseudo-class: 의사 클래스
  css-pseudo-element: 의사 요소
  css-module: 모듈
  custom-element: 사용자 정의 요소
search:
  label: 검색
  hint: ::before 같은 이름이나 하려는 일을 입력하세요. ↑ ↓ 키로 고르고 Enter 키로 엽니다.
  results: 검색 결과
  close: 닫기
  found:
    other: 결과 {count}개
  nothingFound: “{query}”에 대한 결과가 없습니다.
  failed: 검색 색인을 불러오지 못했습니다.
searchIndex:
  kindInAtRule: "{atRule} {kind}"
  helperType: 보조 자료형
translations:
  picker: 언어
  notTranslated: 이 페이지는 번역되지 않았습니다
  notice: 이 페이지는 번역본입니다. {link}
  noticeLink: 원문 읽기({language})
  modelTranslated: propdef에 포함된 인터페이스와 표는 언어 모델이 번역했습니다.
translationStatus:
  title: 번역 현황
  introduction: 각 페이지를 현재의 원문과 비교한 결과입니다.
  states:
    stale: 갱신 필요
    unknown: 알 수 없음
    missing: 미번역
    current: 최신
  meanings:
    stale: 이 페이지들을 번역한 뒤 원문이 바뀌었습니다.
    unknown: 이 페이지들이 원문의 어느 판을 따르는지 알 수 없습니다.
    missing: 이 페이지들은 번역이 없습니다.
    current: 이 페이지들을 번역한 뒤 원문이 바뀌지 않았습니다.
  changes: 원문의 변경 사항
  shortened: 변경 사항이 더 있습니다. {command} 명령으로 모두 볼 수 있습니다.
cards:
  note: "참고:"
  tip: "팁:"
  info: "정보:"
  important: "중요:"
  warning: "경고:"
  caution: "주의:"
  danger: "위험:"
task:
  done: 완료
footnotes:
  heading: 각주
  backToReference: 참조 {reference}번으로 돌아가기
badges:
  experimental: 실험적
  deprecated: 지원 중단
  non-standard: 비표준
  optional: 선택 사항
  readOnly: 읽기 전용
links:
  rfc: RFC {number}
  rfcSection: RFC {number}, {section}절
  bug: 버그 {number}
  previous: 이전
  next: 다음
  overview: 개요
codeVerdicts:
  good: 좋은 예
  bad: 나쁜 예
copy:
  offer: 복사
  done: 복사됨
  failed: 복사 실패
banners:
  experimental:
    name: 실험적 기능입니다.
    advice: 아직 바뀔 수 있습니다. 사용하기 전에 호환성 표를 확인하세요.
  deprecated:
    name: 지원이 중단된 기능입니다.
    advice: 오래된 콘텐츠를 위해 남아 있으며 제거될 수 있습니다. 새 작업에는 사용하지 마세요.
  non-standard:
    name: 비표준 기능입니다.
    advice: 어떤 명세에도 정의되어 있지 않아 브라우저마다 다르게 동작하거나 제거될 수 있습니다.
baseline:
  name: Baseline
  nameWithYear: Baseline {year}
  levels:
    high: 널리 사용 가능
    low: 새로 사용 가능
    limited: 제한적으로 사용 가능
    discouraged: 지원 중단
    removal: 제거 예정
  supported: "{browser}: 지원"
  notSupported: "{browser}: 미지원"
  withCaveat: "{browser}({caveat})"
  caveats:
    partial: 일부
    prefix: 접두사 필요
    name: 다른 이름
    table: 표에서는 미지원
  since: "{month}부터 모든 주요 브라우저에서 지원합니다."
  sinceOrEarlier: 늦어도 {month}부터 모든 주요 브라우저에서 지원합니다.
  notYetCounted: 모든 주요 브라우저에서 지원하지만 아직 Baseline에 포함되지 않았습니다.
  notEverywhere: 아직 모든 주요 브라우저에서 지원하지는 않습니다.
  alternatives: "대신 사용할 기능: {features}."
  varies: 일부 기능은 지원 범위가 다릅니다.
compat:
  caption: "{key} 지원 현황"
  feature: 기능
  targetTypes:
    desktop: 데스크톱
    mobile: 모바일
    server: 서버
    other: 기타
  levels:
    yes: 지원
    partial: 부분 지원
    preview: 미리 보기에서 지원
    no: 미지원
    unknown: 지원 여부 알 수 없음
  versions:
    yes: 예
    no: 아니요
    preview: 미리 보기
  marks:
    prefix: 접두사 필요
    name: 다른 이름 사용
    flag: 플래그 필요
    note: 참고 사항 있음
  historyHint: 밑줄이 있는 버전을 누르면 이력이 열립니다.
  omitted:
    other: 사소한 하위 기능 {count}개는 생략했습니다.
  noData: 이 기능의 호환성 데이터가 아직 없습니다.
compatHistory:
  offByDefault: 기본적으로 꺼져 있음
  added: "{level}: {version}"
  addedOn: "{level}: {version}({date})"
  removed: "제거됨. 지원했던 버전: {versions}"
  removedWithDate: "제거됨. 지원했던 버전: {versions}({date}부터)"
  withPrefix: "{support}, 접두사 {prefix} 사용"
  withName: "{support}, 이름은 {name}"
  flag: "{flag} 플래그가 필요합니다."
  flagWithValue: "{flag} 플래그를 {value} 값으로 설정해야 합니다."
specifications:
  heading: 명세
  none: 이 기능을 정의하는 명세가 없습니다.
fields:
  initial: 초깃값
  appliesTo: 적용 대상
  inherited: 상속
  percentages: 백분율
  computed: 계산 값
  animationType: 애니메이션 유형
  canonicalOrder: 표준 순서
  media: 미디어
definition:
  aliasOf: 현재 이름
  longhands: 개별 속성
  resets: 함께 초기화하는 속성
  stackingContext: 쌓임 맥락 생성
  shorthands:
    other: 단축 속성
  atRule: 관련 @규칙
  featureType: 특성 유형
  value: 값
  yes: 예
  no: 아니요
  noPercentages: 없음
  notApplicable: 해당 없음
  notSpecified: 명시되지 않음
  inSpecification: 명세에서
formalSyntax:
  diagram: 구문 다이어그램
  testValue: 값 시험하기
  testSelector: 선택자 시험하기
  testRule: 규칙 시험하기
  proseRules: 문법에 드러나지 않는 규칙
  moreRules:
    other: 규칙 {count}개 더 보기
  guide: 읽는 방법
  sources: "출처: {specifications}."
syntaxSigns:
  oneOf: 이 중 정확히 하나
  anyOf: 이 중 하나 이상, 순서 무관
  allOf: 모두, 순서 무관
  group: 그룹
  notEmpty: 그룹은 비어 있을 수 없음
repeats:
  optional: 생략 가능
  any: 0번 이상
  oneOrMore: 1번 이상
  atLeast:
    other: "{count}번 이상"
  exactly:
    other: 정확히 {count}번
  between:
    other: "{min}번에서 {max}번"
  withCommas: "{repeat}, 쉼표로 구분"
syntaxTools:
  loading: 불러오는 중…
  failed: 불러오지 못했습니다. 닫았다가 다시 열어 보세요.
railroad:
  oneOf: 정확히 하나
  anyOf: 하나 이상, 한 번씩, 순서 무관
  allOf: 모두, 한 번씩, 순서 무관
  notEmpty: 비울 수 없음
  commas: 항목을 생략할 때는 그 항목을 구분하는 쉼표도 생략합니다.
valueBox:
  offers: 시험해 볼 키워드
  exampleOffers: 시험해 볼 예제
  accepted: 문법에 맞는 값입니다.
  acceptedRule: 문법에 맞습니다.
  matches: "{part}: {terms}에 해당"
  keyword: 키워드
  globalKeyword: 전역 키워드
  rejected: 문법에 맞지 않는 값입니다.
  rejectedRule: 문법에 맞지 않습니다.
  selectorLabel: "선택자:"
  ruleLabel: "규칙:"
  undecided:
    tooLarge: 판단할 수 없습니다. 문법이 너무 크거나 자신을 참조합니다.
    tooComplex: 판단할 수 없습니다. 값이 너무 복잡합니다.
    substituted: 판단할 수 없습니다. {term} 부분은 나중에 치환됩니다.
    noGrammar: 판단할 수 없습니다. {term}에는 문법이 없습니다.
  browserAccepts: 이 브라우저에서는 유효합니다.
  browserRejects: 이 브라우저에서는 유효하지 않습니다.
  browserAcceptsFor: 이 브라우저에서는 “{property}”에 유효합니다.
  browserRejectsFor: 이 브라우저에서는 “{property}”에 유효하지 않습니다.
cssFaults:
  misfit: "{part} 부분은 그 자리에 올 수 없습니다."
  endsTooSoon: 너무 일찍 끝납니다.
  unclosed: "{part} 부분이 닫히지 않았습니다."
  unopened: "{part}에 대응하는 여는 괄호가 없습니다."
  needsUnit: "{part}에는 단위가 필요합니다."
  needsName: "{part}에는 기호 바로 뒤에 이름이 필요하며, 이름은 숫자로 시작할 수 없습니다."
  needsSpaces: 수식에서는 {part} 양쪽에 공백이 필요합니다.
  needsOperator: "{part} 앞에 연산자나 쉼표가 필요합니다."
  needsOperand: "{part} 앞에 값이 없습니다."
  notOperand: "{part} 값은 이 수식에 쓸 수 없습니다."
  needsStep: "{part}에는 반올림 간격이 필요합니다. 단위 없는 수를 반올림하는 것이 아니기 때문입니다."
  notDeclaration: "{part} 부분은 선언도 규칙도 아닙니다."
  notRange: "{part} 특성은 범위가 없어 비교할 수 없습니다."
  misplacedPseudoElement: "{part} 같은 의사 요소는 그 자리에 올 수 없습니다."
  unknownUnit: "{unit} 단위는 없습니다."
  unknownName:
    property: "{name} 속성은 알려져 있지 않습니다."
    descriptor: "{atRule}에 {name} 설명자는 없습니다."
    feature: "{atRule}에 {name} 특성은 없습니다."
    pseudo-class: "{name} 의사 클래스는 알려져 있지 않습니다."
    pseudo-element: "{name} 의사 요소는 알려져 있지 않습니다."
    at-rule: "{name} 규칙은 알려져 있지 않습니다."
  outOfRange: "{part} 값이 범위를 벗어났습니다. 허용 범위: {range}."
  adds: "{part}에서 {first} 값과 {second} 값을 더하고 있습니다."
  mixes: "{part}에 {first} 값과 {second} 값이 섞여 있습니다. 인수는 자료형이 같아야 합니다."
  wrongType: "{part}의 결과는 {type}이지만 {wanted} 값이 필요합니다."
  argumentCount: "{name}의 인수는 {count}개일 수 없습니다. 허용 개수: {range}."
  cannotFollow: "{part} 부분은 {other} 의사 요소 뒤에 올 수 없습니다."
  onlyInside: "{part} 부분은 {other} 안에만 올 수 있습니다."
  prose: "{part} 부분이 {owner}의 규칙을 어깁니다."
  suggestion: 혹시 {suggestion} 아닌가요?
  types:
    number: 숫자
    percentage: 백분율
    length: 길이
    angle: 각도
    time: 시간
    frequency: 주파수
    resolution: 해상도
    flex: 플렉스 계수
    product: 단위의 곱
proseRules:
  wholeValue: 값
  not: "{subject}에는 {grammar} 값을 쓸 수 없습니다."
  only: "{subject}: {grammar}에도 맞아야 합니다."
  range: "{subject}의 허용 범위: {range}."
  length: "{subject}의 허용 길이: {range}."
  holds: "{subject}의 내용은 {grammar}에 맞아야 합니다."
  prefix: "{subject}의 첫머리에는 {term} 문자열이 와야 합니다."
  unspaced: "{subject} 안에는 공백을 넣을 수 없습니다."
  formats:
    ascii: "{subject}에는 출력 가능한 ASCII 문자만 쓸 수 있습니다."
    grid-areas: 문자열 하나가 한 행입니다. 모든 행의 셀 수는 하나 이상으로 같아야 하고, 각 이름은 직사각형 하나를 채워야 합니다.
    path-data: "{subject}의 내용은 SVG 경로 데이터여야 합니다."
  also: "다음도 유효합니다: {grammar}."
  without: "{term} 값은 포함할 수 없습니다."
  channels: 상대 색상에서 {grammar} 값은 숫자입니다.
  channelsOfSpace: "{space}의 상대 색상에서 {grammar} 값은 숫자입니다."
  actsAs: 유효한 곳이라면 수식에서도 모든 {term} 대신 쓸 수 있습니다.
  followedBy: "뒤에는 다음만 올 수 있습니다: {names}."
  followedByNothing: 뒤에 의사 클래스나 의사 요소가 올 수 없습니다.
  notFollowedBy: "뒤에 다음은 올 수 없습니다: {names}."
  bounds:
    least: "{least} 이상"
    most: "{most} 이하"
    both: "{least} 이상 {most} 이하"
samples:
  title: 예제
  namedTitle: "예제: {name}"
  numberedTitle: "{title}({number})"
  result: 결과
  outsideResult: 결과({host} 제공)
  edit: 편집
  reset: 초기화
  tryIt: 사용해 보기
  choices: 시험해 볼 선언
  play: 재생
  setUp: 나머지 코드
  retiredDemo: "{link}."
  retiredDemoLink: MDN에서 이 페이지의 데모 열기
demoHints:
  actions:
    hover: 장면에 포인터를 올리면 효과를 볼 수 있습니다.
    click: 장면을 클릭하면 효과를 볼 수 있습니다.
    focus: Tab 키를 눌러 장면으로 포커스를 옮기세요.
    select: 텍스트를 선택하면 효과를 볼 수 있습니다.
    type: 입력란에 입력하면 효과를 볼 수 있습니다.
    scroll: 상자를 스크롤하면 효과를 볼 수 있습니다.
    drag: 상자의 모서리를 끌면 효과를 볼 수 있습니다.
    play: 항목을 고르거나 재생을 누르면 장면이 움직입니다.
  marks: 점선 윤곽은 선택자와 일치하는 부분을 나타냅니다.
fullPage:
  open: 전체 페이지
  close: 닫기
choiceDemo:
  editor: 선언
  quoted: “{declaration}”
  rejected: "이 브라우저에서 유효하지 않은 선언: {declarations}."
codePanes:
  tabs: 언어
  editor: "{language} 코드"
tokens:
  defaultTheme: 기본
  empty: 비어 있음
  copy: "{text} 복사"
  specimen: 다람쥐 헌 쳇바퀴에 타고파 Aa 123
  pixels: "{size} px"
  contrast:
    white: 흰 배경에서 {ratio}:1
    black: 검은 배경에서 {ratio}:1
  levels:
    AAA: AAA
    AA: AA
    large: AA 큰 글자
    fails: 미달
  failures:
    unset: 여기에는 값이 없습니다. {names} 값이 설정되지 않았습니다.
    cycle: 값이 없습니다. {names} 참조가 순환합니다.
    limit: 값이 없습니다. 너무 길거나 참조 단계가 너무 많습니다.
  reset: 여기에는 값이 없습니다.
  size:
    other: 토큰 {count}개
  setOn: "{selector}에 설정됩니다."
tokenPages:
  inGroup: "{name} 토큰은 {group} 그룹에 속합니다."
  ungrouped: "{name} 속성은 사용자 정의 속성입니다."
  ofElements: "{name} 속성은 {elements}의 사용자 정의 속성입니다."
  element: "{name} 요소는 사용자 정의 요소입니다."
  value: 값은 {value}입니다.
  defaultValue: 기본값은 {value}입니다.
  usedFor: 스타일시트에서 {properties}에 사용됩니다.
  gallery:
    other: "{group} 그룹에는 토큰이 {count}개 있습니다."
  galleries: 이 사이트의 토큰을 그룹별로 보여 줍니다.
indexes:
  otherInitials: 기타
  otherGroup: 기타
  empty: 없음
tableFilter:
  label: 필터
  shown:
    other: "{count}행 중 {shown}행"
propertyTables:
  captions:
    syntax: 속성의 구문
    animation: 애니메이션 가능한 속성
    serialization: 속성의 직렬화
    percentages: 백분율의 기준
  property: 속성
  syntax: 구문
  asLonghands: 개별 속성을 따름
docStatus:
  caption:
    other: 이름 {count}개 중 {unwritten}개는 작성된 페이지가 없습니다
  name: 이름
  kind: 종류
  supportedIn: 지원 브라우저
  baseline: Baseline
  share: "{total}개 중 {supporting}개"
  noData: 데이터 없음
  limited: 제한적
pageTitles:
  home: 홈
  siteMap: 사이트맵
  notFound: 페이지를 찾을 수 없음
  helperTypes: 보조 자료형
  properties: 속성
  selectors: 선택자
  atRules: "@규칙"
  values: 값
  elements: 요소
  tokens: 토큰
headings:
  start_here: 시작하기
  index: 색인
  syntax: 구문
  values: 값
  formal_definition: 형식 정의
  formal_syntax: 형식 구문
  keywords: 키워드
  related_properties: 관련 속성
  descriptors: 설명자
  related_descriptors: 관련 설명자
  used_in: 쓰이는 곳
  specifications: 명세서
  browser_compatibility: 브라우저 호환성
  see_also: 같이 보기
  tokens: 토큰
  overrides: 특정 요소에서의 값
  used_by: 사용하는 항목
  elements: 요소
  custom_properties: 사용자 정의 속성
  parts: 파트
  states: 상태
summary:
  withFacts: "CSS {kind} {name}: {facts}."
  facts:
    sets: "{longhands} 설정"
    startsAs: 초깃값 {value}
    inherited: 상속됨
    notInherited: 상속되지 않음
    appliesTo: "{elements}에 적용"
    takes: 구문 {syntax}
    usedIn: "{names}에서 사용"
    definedIn: "{specification}에 정의"
  withoutFacts: "{name}: CSS {kind}입니다."
  legacyName: "CSS {kind} {name}: {current}의 옛 이름입니다."
recordPage:
  onlyDrafted: 초안에 있는 기능이며, 브라우저 지원 기록이 없습니다.
  splitInDraft: 초안은 이를 {longhands} 속성으로 나누지만, 브라우저 지원 기록은 없습니다.
  andMore:
    other: "{names} 외 {count}개"
home:
  size:
    other: 이 참고서에는 페이지가 {count}개 있습니다. {key} 키를 눌러 검색하세요.
helperTypes:
  introduction: 이 자료형들은 다른 문법의 일부에 이름을 붙인 것입니다.
  usedIn: "{names}에서 사용됩니다."
  definedIn: "{specification}에 정의되어 있습니다."
newlyBaseline:
  feature: 기능
  pages: 자세히 보기
  since: 모든 주요 브라우저 지원 시점
notFound:
  advice: 이 주소에는 페이지가 없습니다. 검색이나 {link}을 이용해 보세요.
  link: 사이트맵
pageFinder:
  suggestions: 혹시 다음을 찾으셨나요?
redirect:
  title: 이동됨
  sentence: 이 페이지는 {link}.
  link: 이동되었습니다
sections:
  constituent_properties:
    - 구성 속성
  description:
    - 설명
  examples:
    - 예제
    - 예시
  specifications:
    - 명세
  see_also:
    - 함께 보기
  accessibility:
    - 접근성
