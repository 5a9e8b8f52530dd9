/**
 * Every word of propdef's own that a reader sees or hears. Entries are plain text, never markup.
 * `{name}` is a placeholder. A map with `other`, and perhaps `one`, holds the forms for a count.
 * A browser script carries each section that it imports whole, so keep those sections small.
 */
export const en = {
  /** Language tags: for `lang`, dates and numbers, and for the lists in a generated summary. */
  locale: { tag: "en", summaryLists: "en-GB" },

  // Around every page

  layout: {
    defaultSiteTitle: "CSS reference",
    skipToContent: "Skip to content",
    menu: "Menu",
    search: "Search",
    switchTheme: "Switch between light and dark",
    sidebar: "Site",
    showEarlier: { other: "Show {count} earlier" },
    showAll: { other: "Show all {count}" },
    breadcrumbs: "Breadcrumbs",
    contents: "On this page",
    editPage: "Edit this page",
    modelWritten:
      "The summaries, value descriptions and examples that come with propdef are model-written.",
  },
  sidebar: { overview: "Overview" },
  sidebarGroups: {
    reference: "Reference",
    properties: "Properties",
    otherProperties: "Other",
    selectors: "Selectors",
    pseudoClasses: "Pseudo-classes",
    pseudoElements: "Pseudo-elements",
    atRules: "At-rules",
    types: "Types",
    functions: "Functions",
    keywords: "Keywords",
    tokens: "Tokens",
    elements: "Elements",
    guides: "Guides",
    modules: "Modules",
    indexes: "Indexes",
    drafts: "Drafts",
    legacy: "Prefixed and legacy",
    unlisted: "More pages",
  },
  /** The marks beside a name in a sidebar or a table. */
  statuses: {
    experimental: "experimental",
    deprecated: "deprecated",
    "non-standard": "non-standard",
  },
  /** By page type. */
  kinds: {
    guide: "guide",
    "how-to": "how-to",
    "landing-page": "overview",
    "listing-page": "index",
    "css-property": "property",
    "css-shorthand-property": "shorthand property",
    "css-type": "data type",
    "css-function": "function",
    "css-keyword": "keyword",
    "css-at-rule": "at-rule",
    "css-at-rule-descriptor": "descriptor",
    "css-media-feature": "media feature",
    "css-selector": "selector",
    "css-combinator": "combinator",
    "css-pseudo-class": "pseudo-class",
    "css-pseudo-element": "pseudo-element",
    "css-module": "module",
    "custom-element": "custom element",
  },
  search: {
    label: "Search",
    hint: "Type a name such as ::before, or what you want to do. ↑ ↓ to choose, Enter to open.",
    results: "Results",
    close: "Close",
    found: { one: "{count} result", other: "{count} results" },
    nothingFound: "Nothing matches “{query}”.",
    failed: "The search index could not be loaded.",
  },
  searchIndex: { kindInAtRule: "{atRule} {kind}", helperType: "helper type" },

  // In an author's text

  cards: { note: "Note:", warning: "Warning:" },
  footnotes: { heading: "Footnotes", backToReference: "Back to reference {reference}" },
  badges: {
    experimental: "Experimental",
    deprecated: "Deprecated",
    "non-standard": "Non-standard",
    optional: "Optional",
    readOnly: "Read only",
  },
  links: { rfc: "RFC {number}", rfcSection: "RFC {number}, section {section}" },
  codeVerdicts: { good: "Do", bad: "Don't" },
  copy: { offer: "Copy", done: "Copied", failed: "Not copied" },

  // Status and support

  banners: {
    experimental: {
      name: "Experimental.",
      advice: "This may still change. Check the compatibility table before you rely on it.",
    },
    deprecated: {
      name: "Deprecated.",
      advice: "This is kept for old content and may be removed. Avoid it in new work.",
    },
    "non-standard": {
      name: "Non-standard.",
      advice: "No specification defines this, so browsers may differ or drop it.",
    },
  },
  baseline: {
    name: "Baseline",
    nameWithYear: "Baseline {year}",
    levels: {
      high: "Widely available",
      low: "Newly available",
      limited: "Limited availability",
      discouraged: "Deprecated",
      removal: "To be removed",
    },
    /** Only `{browser}` is seen; the rest is for screen readers. */
    supported: "{browser}: supported",
    notSupported: "{browser}: not supported",
    withCaveat: "{browser} ({caveat})",
    caveats: { partial: "in part", prefix: "with a prefix", name: "by another name" },
    since: "In all core browsers since {month}.",
    notYetCounted: "In all core browsers, but not yet counted as Baseline.",
    notEverywhere: "Not yet in all core browsers.",
    alternatives: "Use instead: {features}.",
    varies: "Support for some parts differs.",
  },
  compat: {
    caption: "Support for {key}",
    feature: "Feature",
    targetTypes: { desktop: "desktop", mobile: "mobile", server: "server", other: "other" },
    levels: {
      yes: "Supported",
      partial: "Partial support",
      preview: "In preview",
      no: "Not supported",
      unknown: "Support unknown",
    },
    /** In a cell that has no version number. */
    versions: { yes: "Yes", no: "No", preview: "Preview" },
    marks: {
      prefix: "needs a prefix",
      name: "has another name",
      flag: "behind a flag",
      note: "has notes",
    },
    historyHint: "An underlined version opens its history.",
    omitted: { other: "{count} minor subfeatures are left out." },
    noData: "There is no compatibility data for this feature yet.",
  },
  compatHistory: {
    offByDefault: "Off by default",
    added: "{level}: {version}",
    addedOn: "{level}: {version} ({date})",
    removed: "Removed; was in {versions}",
    removedWithDate: "Removed; was in {versions} (from {date})",
    /** `{support}` is one of the lines above. */
    withPrefix: "{support}, with the prefix {prefix}",
    withName: "{support}, as {name}",
    flag: "Behind the flag {flag}.",
    flagWithValue: "Behind the flag {flag}, set to {value}.",
  },
  specifications: { heading: "Specification", none: "No specification defines this feature." },

  // Definitions and grammars

  fields: {
    initial: "Initial value",
    appliesTo: "Applies to",
    inherited: "Inherited",
    percentages: "Percentages",
    computed: "Computed value",
    animationType: "Animation type",
    canonicalOrder: "Canonical order",
    media: "Media",
  },
  definition: {
    aliasOf: "Legacy name for",
    longhands: "Longhands",
    resets: "Also resets",
    stackingContext: "Creates stacking context",
    shorthands: { one: "Shorthand", other: "Shorthands" },
    atRule: "Related at-rule",
    featureType: "Feature type",
    value: "Value",
    yes: "yes",
    no: "no",
    noPercentages: "none",
    notApplicable: "n/a",
    notSpecified: "not specified",
    inSpecification: "in the specification",
  },
  formalSyntax: {
    diagram: "Railroad diagram",
    testValue: "Test a value",
    moreRules: { one: "{count} more rule", other: "{count} more rules" },
    guide: "How to read this",
    sources: "From {specifications}.",
  },
  syntaxSigns: {
    oneOf: "exactly one of these",
    anyOf: "one or more of these, in any order",
    allOf: "all of these, in any order",
    group: "a group",
    notEmpty: "the group must not be empty",
  },
  repeats: {
    optional: "optional",
    any: "any number of times",
    oneOrMore: "one or more times",
    atLeast: { other: "{count} or more times" },
    exactly: { other: "exactly {count} times" },
    /** The form follows `{max}`. */
    between: { other: "{min} to {max} times" },
    withCommas: "{repeat}, separated by commas",
  },
  syntaxTools: {
    loading: "Loading…",
    failed: "This could not be loaded. Close it and open it to try again.",
  },
  railroad: {
    oneOf: "exactly one of",
    anyOf: "one or more, each once, in any order",
    allOf: "all, each once, in any order",
    notEmpty: "not empty",
    commas: "Leave a comma out when you skip the term that it separates.",
  },
  valueBox: {
    offers: "Keywords to try",
    accepted: "The grammar accepts this value.",
    mathUnchecked: "It does not look inside math functions.",
    matches: "{part} matches {terms}",
    keyword: "keyword",
    globalKeyword: "a global keyword",
    misfit: "The grammar rejects this value: “{part}” does not fit here.",
    endsTooSoon: "The grammar rejects this value: it ends too soon.",
    undecided: {
      tooLarge: "The grammar cannot tell: the grammar is too large or refers to itself.",
      tooComplex: "The grammar cannot tell: the value is too complex.",
      substituted: "The grammar cannot tell: {term} is replaced later.",
      noGrammar: "The grammar cannot tell: {term} has no grammar.",
    },
    browserAccepts: "This browser accepts it.",
    browserRejects: "This browser rejects it.",
    browserAcceptsFor: "This browser accepts it for “{property}”.",
    browserRejectsFor: "This browser rejects it for “{property}”.",
  },

  // Samples and demos

  samples: {
    title: "Sample",
    namedTitle: "Sample: {name}",
    numberedTitle: "{title} ({number})",
    result: "Result",
    outsideResult: "Result, from {host}",
    edit: "Edit",
    reset: "Reset",
    tryIt: "Try it",
    choices: "Declarations to try",
    play: "Play",
    setUp: "The rest of the code",
    retiredDemo: "{link}.",
    retiredDemoLink: "Open this page's demo on MDN",
  },
  demoHints: {
    actions: {
      hover: "Point at the scene to see the effect.",
      click: "Click in the scene to see the effect.",
      focus: "Press Tab to move the focus into the scene.",
      select: "Select some of the text to see the effect.",
      type: "Type in the field to see the effect.",
      scroll: "Scroll the box to see the effect.",
      drag: "Drag the corner of the box to see the effect.",
      play: "Pick a choice, or press Play, to set the scene in motion.",
    },
    marks: "A dashed outline marks what the selector matches.",
  },
  fullPage: { open: "Full page", close: "Close" },
  choiceDemo: {
    editor: "Declarations",
    quoted: "“{declaration}”",
    rejected: "This browser rejects {declarations}.",
  },
  codePanes: { tabs: "Language", editor: "{language} code" },

  // Tokens

  tokens: {
    defaultTheme: "default",
    empty: "empty",
    copy: "Copy {text}",
    specimen: "Sphinx of black quartz, judge my vow",
    pixels: "{size} px",
    contrast: { white: "{ratio}:1 on white", black: "{ratio}:1 on black" },
    levels: { AAA: "AAA", AA: "AA", large: "AA large", fails: "fails" },
    failures: {
      unset: "No value here: {names} is not set.",
      cycle: "No value: {names} is a cycle.",
      limit: "No value: it is too long, or too many steps away.",
    },
    reset: "No value here.",
    size: { one: "{count} token", other: "{count} tokens" },
    setOn: "Set on {selector}.",
  },
  tokenPages: {
    inGroup: "{name} is one of the {group} tokens.",
    ungrouped: "{name} is a custom property.",
    ofElements: "{name} is a custom property of {elements}.",
    element: "{name} is a custom element.",
    value: "Its value is {value}.",
    defaultValue: "By default, its value is {value}.",
    usedFor: "The style sheets use it for {properties}.",
    gallery: {
      one: "The {group} group has {count} token.",
      other: "The {group} group has {count} tokens.",
    },
    galleries: "The tokens of this site, by group.",
  },

  // Indexes and tables

  indexes: { otherInitials: "Others", otherGroup: "Other", empty: "None" },
  tableFilter: { label: "Filter", shown: { other: "{shown} of {count} rows" } },
  propertyTables: {
    captions: {
      syntax: "Syntax of properties",
      animation: "Animatable properties",
      serialization: "Serialization of properties",
      percentages: "What percentages refer to",
    },
    property: "Property",
    syntax: "Syntax",
    asLonghands: "as its longhands",
  },
  docStatus: {
    caption: { other: "{unwritten} of {count} names have no authored page" },
    name: "Name",
    kind: "Kind",
    supportedIn: "Supported in",
    baseline: "Baseline",
    share: "{supporting} of {total}",
    noData: "no data",
    /** Short for `baseline.levels.limited`. */
    limited: "Limited",
  },

  // Generated pages

  pageTitles: {
    home: "Home",
    siteMap: "Site map",
    notFound: "Page not found",
    helperTypes: "Helper types",
    properties: "Properties",
    selectors: "Selectors",
    atRules: "At-rules",
    values: "Values",
    elements: "Elements",
    tokens: "Tokens",
  },
  /** By the heading's id. */
  headings: {
    start_here: "Start here",
    index: "Index",
    syntax: "Syntax",
    values: "Values",
    formal_definition: "Formal definition",
    formal_syntax: "Formal syntax",
    keywords: "Keywords",
    related_properties: "Related properties",
    descriptors: "Descriptors",
    related_descriptors: "Related descriptors",
    used_in: "Used in",
    specifications: "Specifications",
    browser_compatibility: "Browser compatibility",
    see_also: "See also",
    tokens: "Tokens",
    overrides: "On particular elements",
    used_by: "Used by",
    elements: "Elements",
    custom_properties: "Custom properties",
    parts: "Parts",
    states: "States",
  },
  summary: {
    withFacts: "The {name} CSS {kind} {facts}.",
    /** `{facts}` is a list of these. */
    facts: {
      sets: "sets {longhands}",
      startsAs: "starts as {value}",
      inherited: "is inherited",
      notInherited: "is not inherited",
      appliesTo: "applies to {elements}",
      takes: "takes {syntax}",
      usedIn: "is used in {names}",
      definedIn: "is defined in {specification}",
    },
    withoutFacts: "{name} is a CSS {kind}.",
    legacyName: "The {name} CSS {kind} is a legacy name for {current}.",
  },
  recordPage: {
    onlyDrafted: "This comes from a draft, and no browser support for it is on record.",
    splitInDraft: "A draft splits it into {longhands}, for which no browser support is on record.",
    andMore: { other: "{names}, and {count} more" },
  },
  home: { size: { other: "This reference has {count} pages. Press {key} to search them." } },
  helperTypes: {
    introduction: "These types name parts of other grammars.",
    usedIn: "Used in {names}.",
    definedIn: "Defined in {specification}.",
  },
  newlyBaseline: {
    feature: "Feature",
    pages: "Read about it",
    since: "In all core browsers since",
  },
  notFound: {
    advice: "There is no page at this address. Try the search, or the {link}.",
    link: "site map",
  },
  pageFinder: { suggestions: "Did you mean:" },
  redirect: { title: "Moved", sentence: "This page has {link}.", link: "moved" },
} as const;
