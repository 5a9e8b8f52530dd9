syntax: <percentage> | <length>
initial: 0
inherited: true
appliesTo: block container elements
percentages: calculated with respect to the width of the line box
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [Microsoft Extensions]
