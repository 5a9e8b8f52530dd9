syntax: inline | block | horizontal | vertical
initial: inline
inherited: false
appliesTo: any element; it has an effect on {{HTMLElement("progress")}} and {{HTMLElement("meter")}}, but not on <input type="range"> or other elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Mozilla Extensions]
mdn: Web/CSS/Reference/Properties/-moz-orient
