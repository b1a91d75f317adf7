# What may stand in a typed answer besides a plain value. The grader and the self-marking page both
# read by these tables; docs/code.md gives the grammar.
#
# A pattern is a regular expression that Python and JavaScript agree on, so it has no \b or \w. It meets
# text in lower case, with plain digits, signs and primes. <letter> is a letter of any script, <unit> a
# unit's spelling, and any other <name> is in `pieces`. An entry with `only` serves the parts that have one
# of those traits: a kind's name, its style, `hours`, `calendar`, `degrees`, `compass`,
# `several`, `guarded` (a word after the number could be another unit), `unsigned` (never negative), `size` (nor wrapping), or a name in `traits`.

pieces:
  start: (?<![a-z])
  end: (?![a-z])
  number: \d+(?:[.,]\d+)?
  greek: (?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|theta|lambda|mu|pi|rho|sigma|phi|psi|omega)
  symbol: (?:<greek>|[α-ω]{1,2}[a-z]?|[a-z])(?:_[a-zα-ω]+|_\d+(?![\d.,:°])|\d(?= ?[=:≈]))?'?
  trig: (?:arc|a)?(?:sin|cos|tan)
  label: <letter>(?:<letter>|[_' ()]|(?<! )\d| \d(?!\d)){0,30}?
  no_clause: (?![^=(]* or |[^=]* (?:because|since) |[^=]*[ (]<trig> ?\(?<symbol>\)? ?=)
  equals: "[=≈≃≅~]"
  count: (?:\d\d?|one|two|three|four|five|six)
  cardinal: (?:north|south|east|west|[nsew])
  horizon: '(?: the)?(?: (?:sea |true |local )?horizon(?:tal)?)?'
  us: '(?: (?:us|you|the observer|the sun|sun|the earth|earth))?'
  never: '(?:never(?: ever)?|(?:does|do|did|will|would|can|could) ?n[o'']?t(?: ever)?|won''?t|can''?t)'
  always: (?:always|stays|remains|permanently)
  whole_day: '(?:all(?: the)? day(?: long)?|(?:for )?the (?:whole|entire) day|whole day|throughout the day|all the time)'

# What the wording of a part shows, by its prompt and label.
traits:
  limit: limit|poleward of
  same_hemisphere: same hemisphere|geocentric latitude
  dip: <start>(?:dip|depression)<end>
  rising: <start>ris(?:e|es|ing)<end>
# Where a problem has just one latitude, and its statement or a given's label says this.
hemisphere_stated: (?<!celestial )hemisphere(?! of the sky)|arctic

# Which way is positive, where the kind has no compass letters. A later line wins.
positive:
  - {direction: up, only: altitude}
  - {direction: e, only: ecliptic_longitude ra_difference time_shift ra_motion}
  - {direction: future, only: years days}
  - {direction: past, when: <start>ago<end>|years since|advance}
  - {direction: down, only: dip}
  - {direction: away, when: radial velocity}
  - {direction: e, when: to the east|eastward}
  - {direction: n, when: to the north|northward|(?:shift in|change of) declination}
  - {direction: more, when: longer than|shift|change of|nutation}
opposites: [plus minus, n s, e w, up down, future past, away towards, more less]
# Directions that say where the thing is, and leave its value alone.
asides:
  - {directions: n s e w ne se sw nw, only: altitude}
  - {directions: up down, only: compass hour_angle declination dip}
  - {directions: n s e w up future past away towards more less, only: size}

# Text that has one of these could mean two things.
refusals:
  - {find: '<start>not ?(?:equal )?<equals>|^(?:not|isn''t) [^=]*=|!=|=/=|<>|≠', cause: it says what the answer is not}
  - {find: '(?<=[a-zα-ω] )- (?=\d)', cause: the dash could be a minus sign}

# Applied in order, to text that is not a plain value.
respellings:
  # LaTeX and Markdown
  - ['\$|\\[()\[\]]|\\(?:left|right|displaystyle|rm|bf|it)<end>|^\*\*|\*\*$', '']
  - ['\\mathrm (?=[a-z])', '']
  - ['\^ ?\{(-?\d+|[a-z])\}', '^\1']
  - ['_?\{?\\oplus\}?', '⊕']
  - ['\\[,;:! ]|\\q?quad<end>|(?<=[\d}])~(?=[a-z\\])', ' ']
  - ['\{([,.:])\}', '\1']
  - ['\\(?:math(?:rm|bf|it|sf)|text(?:rm|bf|it)?|mbox|operatorname) ?\{([^{}]*)\}', '{\1}']
  - ['\\(?:boxed|ang|si|num|qty|unit|textsuperscript)(?= ?\{)', '']
  - ['\\[dt]?frac ?\{+([a-z]+)\}+ ?\{+([a-z]+)\}+', '\1/\2']
  - ['\\(?:circ|degree|textdegree|deg)<end>', '°']
  - ['\\prime<end> ?', "'"]
  - ['\\(?:times|cdot)<end>', '×']
  - ['\\(?:approx|simeq|sim)<end>', '≈']
  - ['\\pm<end>|\+/?-(?= ?\d)', '±']
  - ['\\geq?(?:slant)?<end>|[⩾≧]|>=', '≥']
  - ['\\leq?(?:slant)?<end>|[⩽≦]|<=', '≤']
  - ['\\neq?<end>', '≠']
  - ['\\(?:lor|vee)<end>|∨', ' or ']
  - ['\\(?:emptyset|varnothing)<end>|^\{ ?\}$|^ø$|^\[ ?\]$', '∅']
  - ['\\[lc]?dots<end>', '...']
  - ['\\(?=<greek>|<trig>|[{}])', '']
  - ['\} ?\{', ' ']
  - ['[{}]', '']
  - ['\^ ?(?:o<end>|0(?!\d))', '°']
  - ['\^ ?(?=[°''"]|[hmsd]<end>)', '']
  - ["''", '"']
  - [' +', ' ']
  # Quotation marks and punctuation
  - ['[«»‹›「」『』]', '']
  - ['(^|[:=(,~≈] ?|[a-z)] )"((?:''[\d ,.]+"|"(?=["/])|[^"])+)"', '\1\2']
  - ['(^|[:=(,~≈] ?|[a-z)] )''(?=[^ ])(.*[^ ])''(?![a-z\d])', '\1\2']
  - ['^''(.+)"$', '\1''']
  - ['\.{2,}', ' ']
  - ['-+>|=+>|[→⇒∴]|:- ', ': ']
  - ['&', ' and ']
  - ['^\(([-+])\) ?(?=\d)', '\1']
  - ['(^|[=:] ?)([-+]) ?\(([^()]*)\)', '\1\2\3']
  - ['<start>(?:minus|negative) (?=\d)', '-']
  - {only: unsigned, find: '(?<=[a-zα-ω]) - (?=\d)', put: ': '}
  - ['(?<=[a-zα-ω]) - (?=\d[^a-z]*[nsew]$)', ': ']
  - ['^\d\d?\. (?=\d+[.,:°])|(?<=[a-z]s)''(?= )', '']
  - ['<start>never-(?=[a-z])', 'never ']
  - ['<start>(?:plus or minus|give or take) (?=\d)', '± ']
  - ['^plus (?=\d)', '+']
  - ['<start>zero<end>', '0']
  - ['<start>circum[- ]polar', circumpolar]
  - ['<start>(north|south)[- ]?(east|west)', '\1\2']
  - ['<start>([a-z])\. ?([a-z])\.(?: ?([a-z])\.)?(?![a-z])', '\1\2\3']
  # Notes that hold a number of their own
  - ['(?:(?:correct )?to |(?<![\d.,:]))<start><count> ?(?:s\.?f|d\.?p|sig(?:nificant|\.)? ?(?:figs?|figures?|digits?)|dec(?:imal|\.)? ?pl(?:aces?)?|decimals?|digits?|figures?)<end>\.?', ' ']
  - ['<start>(?:to )?(?:the )?nearest(?: whole)? (?:<number> ?)?(?:arc ?-?)?(?:[a-z]+|[°''"])?(?: of (?:arc|time|a degree))?', ' ']
  - ['<start>to 0[.,]0*1(?!\d) ?(?:<unit>)?', ' ']
  - ['<start>(?:24|12)[- ]?(?:hours?|hrs?|h) (?:clock|time|format)<end>', ' ']
  - {only: hours calendar bare, find: '<start>(?:utc?|gmt) ?[-+] ?\d\d?(?:[:.]\d\d?)?h?(?![\d:])', put: ' '}
  - {only: clock, find: '\(24 ?(?:h|hrs?|hours?)\)|\([-+]1 ?d(?:ay)?\)', put: ' '}
  - {only: several, find: '(?<![\d.,:])<start>(?:only )?(?:one|two|[12]) (?:possible )?(?:triangle|solution|value|root|answer)s?<end>', put: ' '}
  - {only: several, find: '(?<![\d.,])\(?(?:[12]|<start>ii?)\)(?= ?[\da-z])', put: '; '}
  - {only: clock, find: '(?<=:\d\d) ?\+(?:0\d|1[0-4]):(?:00|30|45)$', put: ''}
  - {only: date day, find: '(?<=\d|[a-z]),? (?:at )?\d\d?(?::\d\d(?::\d\d)?|h(?:\d\dm?)?)(?: ?[ap]m)?(?![\d:])', put: ' '}
  - {only: limit, find: '(?:(?<=[\d°''"])|(?<=[\d°''" ][ns])) ?- ?(?=90(?![\d.]*[1-9]))', put: ' to '}
  # Working that leads to the value
  - only: plain signed clock bare
    find: '(^|[=;,] |=|or |and )(?=[^=;]*\d)(?=(?:(?!, | or | and )[^=;])*(?:[\d°''")hms] ?[-+*×÷/] ?(?!10 ?[\^*])[\d(a-cα-ω]|<trig>|sqrt|√))(?:[-+*×/÷^\d.:°''"() √α-ω_]|,(?! )|<trig>|sqrt|pi|<start>[a-chms]<end>)+[=≈]'
    put: '\1'
  - ['(?<=[\d°''"a-z]) ?\(= ?[\d.,°]+ ?[-+*×÷/][-+*×÷/\d.,° ]+\)', '']
  # Word order
  - {only: compass, find: '^(east|west|[ew]) ?(\d[^a-z]*)(north|south|[ns])$', put: '\2 \3 of \1'}
  - {only: compass, find: '(?<!from )(?<!the )<start>(north|south|[ns]) (?=(?:through|via) )', put: 'from \1 '}
  - {only: equation_of_time, find: '(sundial|clock) (?:is )?(\d.*) (fast|slow|ahead|behind)$', put: '\2 \1 \3'}
  # A label's last words may say which way the value runs, so they are not passed over with it.
  - ['<start>(below<horizon>|south|west|ago|from (?:the )?(?:north|south)) ?=', '\1:']
  # Units of more than one word
  - ['<start>(?:minutes?|mins?) of arc<end>|<start>arc[- ]?min(?:ute)?s?<end>', arcmin]
  - ['<start>(?:seconds?|secs?) of arc<end>|<start>arc[- ]?sec(?:ond)?s?<end>|(?<=\d) ?as(?=/|$)', arcsec]
  - ['<start>milli[- ]?arc[- ]?sec(?:ond)?s?<end>', mas]
  - ['<start>(degrees?|hours?|minutes?|seconds?) of (?:arc|time)<end>', '\1']
  - ['<start>(?:sidereal|solar|mean solar|earth|julian|tropical|decimal) (?=(?:degree|hour|day|year|centur))', '']
  - ['<start>nautical miles?<end>|<start>n\.? ?mi(?:les?)?<end>', nmi]
  - ['<start>(?:km ?\^?2(?!\d)|(?:square|sq\.?) ?(?:kms?|kilomet(?:re|er)s?)|(?:km|kilomet(?:re|er)s) squared)', sqkm]
  - {only: small_area, find: '<start>(?:cm ?\^?2(?!\d)|(?:square|sq\.?) ?(?:centimet(?:re|er)s?|cm<end>))', put: sqcm}
  - {only: gm, find: '<start>m ?\^?3(?: ?/ ?s ?\^?|[ ×*.]?s\^?-)2(?!\d)', put: cum/sqs}
  - ['<start>(?:m ?\^2(?!\d)|m2$|(?:square|sq\.?) ?(?:met(?:re|er)s?|m<end>))', sqm]
  - ['<start>(?:km|kilomet(?:re|er)s?)(?:[ ×*.]?s\^?-1|(?: ?/ ?| per | a )s(?:ec(?:ond)?)?<end>|ps<end>)', km/s]
  - ['<start>(?:m|met(?:re|er)s?)(?:[ ×*.]?s\^?-1|(?: ?/ ?| per | a )s(?:ec(?:ond)?)?<end>|ps<end>)', m/s]
  - ['(?<=[a-z"])(?: ?(?:/ ?|per |a |each )(?:years?|yr|annum|a|y)<end>|[ ×*.]?(?:year|yr|a)\^?-1| ?pa$)', /yr]
  - ['<start>(?:km|kilomet(?:re|er)s?)(?:[ ×*.]?h\^?-1|(?: ?/ ?| per | an )(?:hour|hr|h)<end>)', km/h]
  - ['μm<end>', um]
  - {only: mass, find: '<start>(?:(?:solar|sun) mass(?:es)?|m ?_?(?:sun|sol|☉|⊙|\\odot))', put: msun}
  - {only: mass, find: '<start>(?:earth(?:''s)? mass(?:es)?|m ?_?(?:earth|⊕))', put: mearth}
  - {only: fraction, find: '(?<=\d) ?(?:\\?%|per ?cent<end>)', put: e-2}
  - ['(^|[=≈] ?)10 ?\^(?=-?[1-9])', '\1 1e']
  - ['<start>light[- ]?years?<end>', ly]
  - ['<start>(?:earth(?:''s)?[- ]radi(?:i|us)|r_?(?:earth|e|⊕))<end>', re]
  - ['<start>(?:a\.u<end>|astronomical units?)', au]
  - ['° c<end>', °c]
  - ['å', angstrom]
  - ['<start>mtrs?<end>', m]
  - ['<start>sea miles?<end>', nmi]
  - {only: years, find: '(?<=\d) ?centur(?:y|ies)<end>', put: e2}
  - {only: years, find: '(?<=\d) ?a$', put: ' yr'}
  - ['(?<=\d) ?(?:million|mln|mio)<end>', e6]
  - ['(?<=\d)(?: ?thousand<end>|k(?= |$))', e3]
  - ['(?<=\d) ?(?:\((?:in )?|in )(<unit>)<end>\)?', ' \1']
  - {only: arcminutes small_angle arcseconds arc_shift, find: '<start>(min|sec)(?:ute|ond)?s?<end>', put: 'arc\1'}
  - {only: hours minutes seconds equation_of_time, find: '(?<=\d)(m ?<number> ?)c<end>', put: '\1s'}
  # The clock and the calendar
  - {only: clock, find: " ?o'? ?clock<end>", put: ''}
  - {only: clock, find: '(?<=\d) (?:in the )?morning<end>(?! twilight)', put: ' am'}
  - {only: clock, find: '(?<![\d:.])((?:0?[1-9]|1\d|2[0-3])(?:[:.h]\d\d){0,2}) (?:in the )?(?:afternoon|evening)<end>(?! twilight)', put: '\1 pm'}
  - {only: clock, find: '(?<![\d:.])((?:0?[6-9]|1[01])(?:[:.h]\d\d){0,2}) at night<end>', put: '\1 pm'}
  - {only: clock, find: '^(?:12(?::00)? )?(?:noon|midday)$', put: '12:00'}
  - {only: clock, find: '^(?:12(?::00)? )?midnight$', put: '0:00'}
  - {only: calendar, find: '(?<=\d) (?:years?|yrs?) (?=b\.?c|a\.?d|c\.?e|before)', put: ' '}
  - {only: calendar, find: '<start>before (?:christ|the common era|our era)<end>', put: bc}
  - {only: calendar, find: '(?:years )?after christ<end>', put: ad}
  - [' +', ' ']

# How other countries write a value. Each gives a reading beside the plain one.
notations:
  - ['(?<!\d )(?<![\d./])(\d+)/(\d+)(?![\d./])', '\1.\2']
  - ['(?<=\d)([°''"dhms]),(\d+)(?![\d.,:°''"]| ?(?:m|arc))', '.\2\1']
  - ['^([-+]? ?\d{1,3})\.([0-5]\d)\.([0-5]\d)(?!\d)', '\1:\2:\3']
  - ['^([-+]? ?[1-9]\d{0,3}),(\d{4})((?: ?[a-z]+)?)$', '\1\2\3']
  - {only: degrees, find: '^([-+]? ?\d+)''(\d+)( ?(?:°|deg[a-z]*)?(?: ?<cardinal>)?)$', put: '\1.\2\3'}
  - {only: clock, find: '^((?:[a-z]+ ?)?\d\d?)[-.,'']([0-5]\d)(?![\d.,:''"-]|e[-+\d]| ?(?:°|d|rad|m|s))', put: '\1:\2'}
  - {only: clock, find: '^(\d\d?)-([0-5]\d)-([0-5]\d)', put: '\1:\2:\3'}
  - {only: clock, find: '^(\d)([0-5]\d)( ?[ap]\.? ?m\.?| ?h[a-z]*)?$', put: '\1:\2\3'}
  - {only: hours, find: '^((?:[a-z]+ ?)?(?:[01]\d|2[0-4]))([0-5]\d)(?![\d.,:''"]|e[-+\d]| ?(?:°|d|rad|m|s))', put: '\1:\2'}
  - {only: hours, find: '^([01]\d|2[0-3])([0-5]\d)([0-5]\d(?:[.,]\d+)?)$', put: '\1:\2:\3'}
  - {only: minutes seconds equation_of_time, find: '^([-+]? ?<number> ?)''( ?<number> ?)?"?$', put: '\1m\2'}
  - {only: minutes seconds equation_of_time, find: '^([-+]? ?<number> ?)"$', put: '\1s'}

# What may part two roots, though it can also stand inside one value.
root_separators:
  - [',? (?:or|and) | ?[/&] ?|, |(?<=[°''"]),(?=\d)|(?<=[\d°''"]) (?=<number>°)', '; ']
  - ['(\.\d+°?)[ ,](?=[-+]?\d)|,(?=\d+\.\d)', '\1; ']
  - ['(?<=\d),(?=[1-9]\d\d(?![\d,]))', '; ']

# The longest phrase that fits is taken, and of equals the first.
phrases:
  # Answers that are not numbers
  - role: outcome
    means: never rises
    say:
      - <never> (?:rise[sn]?|comes? up|(?:gets?|goes|go|comes?|rises?) above<horizon>|be (?:seen|visible))
      - never[- ](?:rising|visible|seen|up|above<horizon>)
      - <always> (?:below<horizon>|down|invisible|hidden)
      - (?:is )?not (?:visible|rising)|non[- ]?rising|invisible|polar night|no (?:sunrise|rising|rise)
  - role: outcome
    means: never sets
    say:
      - <never> (?:sets?|(?:gets?|goes|go|dips?|sinks?|sets?) (?:down|below<horizon>))
      - never[- ](?:setting|below<horizon>)
      - <always> (?:above<horizon>|up|visible)
      - circumpolar|polar day|midnight sun|no (?:sunset|setting)|(?:is )?not setting|non[- ]?setting
  - {role: outcome, means: never sets, only: day_length, say: ['(?:(?:up|above<horizon>|light|daylight) )?<whole_day>(?: and night)?', always]}
  - role: outcome
    means: never rises
    only: day_length
    say: ['(?:down|below<horizon>|dark(?:ness)?|night) <whole_day>', 'no (?:day(?:light|time)?|sun(?:light|shine)?)|not at all|always (?:dark|night)']
  - role: outcome
    means: no solution
    say:
      - 'no(?: (?:such|real|valid|possible|spherical))* (?:sol(?:ution|n)?s?|triangles?|values?|roots?|angles?|sides?)'
      - none|impossible|not possible|<never> exist|dne|∅|empty set|nowhere
  - role: outcome
    means: never
    say:
      - <never>
      - 'no(?: (?:such|real|true|astronomical|nautical|civil))* (?:dates?|day|times?|latitudes?|darkness|night|year|moment|elongation)'
      - 'all night(?: long)?|white nights?|at no (?:time|latitude|point|date)'
  - {role: outcome, means: undefined, say: [undefined|not defined|indeterminate]}
  - {role: reason, say: ['(?:because|since|as) (?!.*<start>(?:or|but|maybe|unless)<end>).*']}
  # Neither giving up nor naming both kinds is the answer "never".
  - role: unknown
    say: ['<never> (?:rise|set)s?[;,]? (?:and |or |nor )?(?:rise|set)s?', '<never> (?:be )?(?:find|found|get(?! [a-z]{3})|get the|got|do|done|answer(?:ed)?|calculated?|computed?|determined?|solved?|say|tell|know)']
  - {role: negation, say: ["not|no|isn'?t|aren'?t|wasn'?t|neither|nor|except|other than|anything but|wrong|incorrect|false"]}

  # Limits
  - {role: bound, means: poleward, only: latitude limit, say: ['polewards?(?: of| from)?|beyond|(?:towards?|to|up to) the pole']}
  - {role: bound, means: n, only: latitude, say: ['norths? of(?= (?:lat[a-z]* )?(?:[ns] ?)?[-+\d])']}
  - {role: bound, means: s, only: latitude, say: ['souths? of(?= (?:lat[a-z]* )?(?:[ns] ?)?[-+\d])']}
  - {role: bound, means: n, only: limit, say: ['north of(?! the equator)|(?:and|or) (?:further )?north(?:wards?)?|northwards?']}
  - {role: bound, means: s, only: limit, say: ['south of(?! the equator)|(?:and|or) (?:further )?south(?:wards?)?|southwards?']}
  - {role: bound, means: more, only: limit, say: ['(?:(?:and|or) )?(?:above|over|higher|greater|more|larger)(?: than(?: or equal to)?)?(?! the)|at least|and up|upwards?']}
  - {role: bound, means: less, only: limit, say: ['(?:(?:and|or) )?(?:below|under|lower|less|smaller)(?: than(?: or equal to)?)?(?! the)|at most']}
  - {role: inequality, means: more, only: limit, say: ['[>≥]']}
  - {role: inequality, means: less, only: limit, say: ['[<≤]']}
  - {role: filler, only: limit, say: ['between|any|all|everywhere|anywhere|and beyond|[|]']}

  # Words that give the value a direction
  - {role: origin, means: n, only: compass, say: ['(?:of|from)(?: the)?(?: true| due)? (?:north|n)(?: point)?']}
  - {role: origin, means: s, only: compass, say: ['(?:of|from)(?: the)?(?: true| due)? (?:south|s)(?: point)?']}
  - {role: origin, means: e, only: compass, say: ['(?:of|from)(?: the)?(?: due)? (?:east|e)(?: point)?']}
  - {role: origin, means: w, only: compass, say: ['(?:of|from)(?: the)?(?: due)? (?:west|w)(?: point)?']}
  - {role: turn, means: plus, only: azimuth south_azimuth bearing, say: [clockwise|cw]}
  - {role: turn, means: minus, only: azimuth south_azimuth bearing, say: ['(?:anti|counter)[- ]?clockwise|ccw']}
  - {role: direction, means: n, say: ['north(?:ern|wards?|erly)?|n', 'above the (?:celestial |galactic )?(?:equator|ecliptic|plane)']}
  - {role: direction, means: s, say: ['south(?:ern|wards?|erly)?|s', 'below the (?:celestial |galactic )?(?:equator|ecliptic|plane)']}
  - {role: direction, means: e, say: ['east(?:ern|wards?|erly)?|e']}
  - {role: direction, means: w, say: ['west(?:ern|wards?|erly)?|w']}
  - {role: direction, means: ne, say: ['northeast(?:erly)?|[ne]?ne']}
  - {role: direction, means: se, say: ['southeast(?:erly)?|[se]?se']}
  - {role: direction, means: sw, say: ['southwest(?:erly)?|[sw]?sw']}
  - {role: direction, means: nw, say: ['northwest(?:erly)?|[nw]?nw']}
  - {role: direction, means: e, only: hour_angle, say: ['before (?:the |its )?(?:upper )?(?:transit|culmination|meridian)']}
  - {role: direction, means: w, only: hour_angle setting_hour_angle, say: ['(?:after|past) (?:the |its )?(?:upper )?(?:transit|culmination|meridian)']}
  - {role: direction, means: plus, only: equation_of_time, say: ['(?:sundial|dial|true sun|sun)(?: is)? (?:fast|ahead)(?: of the clock)?', 'clock(?: is)? (?:slow|behind)']}
  - {role: direction, means: minus, only: equation_of_time, say: ['(?:sundial|dial|true sun|sun)(?: is)? (?:slow|behind)(?: the clock)?', 'clock(?: is)? (?:fast|ahead)']}
  - {role: direction, means: up, say: ['above<horizon>|over the horizon']}
  - {role: direction, means: down, say: ['(?:below|under|beneath)<horizon>|depression']}
  - {role: direction, means: away, say: ['away(?: from)?<us>|reced(?:ing|es)|recession|outwards?|red-? ?shift(?:ed)?']}
  - {role: direction, means: towards, only: speed, say: ['towards?<us>|approach(?:ing|es)?|inwards?|blue-? ?shift(?:ed)?']}
  - {role: direction, means: past, say: ['ago|in the past|before (?:the )?(?:now|present|today)|bp|back|earlier|sooner']}
  - {role: direction, means: future, say: ['from (?:now|today)|in the future|hence(?!.)|later|after (?:now|today)|ahead|^after(?= [a-z. ]*\d)|(?<=years )after$']}
  - {role: direction, means: more, say: ['longer|increase[sd]?|increasing|larger|greater']}
  - {role: direction, means: less, say: ['shorter|decrease[sd]?|decreasing|smaller']}
  - {role: direction, means: plus, say: ['positive|\+ve']}
  - {role: direction, means: minus, say: ['negative|-ve|minus']}

  # Words that would make it another value. A part's own prompt may still use them.
  - role: change
    say:
      - plus|times|half|halved|twice|double[d]?|less|more|than|before|after|past|over|between|per|squared|off|out|short
      - opposite|reverse[d]?|complement|supplement|co-?(?:latitude|altitude|declination)|(?:zenith|polar) (?:distance|angle)
      - from (?:the )?(?:zenith|nadir|vertical|(?:north |south )?pole)|(?:below|under) the (?:zenith|pole)
      - fast|slow|behind|early|late|left|right(?! ascension)|up|down|noon|midday|midnight
      - january|february|march|april|may|june|july|august|september|october|november|december
      - one|two|three|four|five|six|seven|eight|nine|ten|hundred|thousand|million
  - {role: change, only: several, say: [to]}
  - {role: change, only: year, say: [years]}
  - {role: change, only: day_length, say: ['dark(?:ness)?|night']}

  # The joints of the grammar
  - {role: or, say: ['or|/']}
  - {role: mark, say: ['[,;:.()\[\]!?=≈≃≅~∈]|-(?! ?[\d.])|and|ie|that is|so|therefore|thus|hence|which is']}
  - {role: plus-minus, say: ['±']}

  # Words that leave the value as it is
  - role: filler
    say:
      - ^<no_clause><letter>(?:<letter>|[\d_' ()]){0,30}? ?<equals>
      - (?:(?<=[,;:(])|(?<=[,;:] )|(?<=or )|(?<=and ))<no_clause><label> ?<equals>
      - <symbol> ?<equals>
      - '(?:(?<=.)|(?=[^,;]*[=<>≈] ?-?[0-9][.,]\d+(?: ?[<>] ?-?1)?(?:[,;:] | so )))\|?<trig> ?\(?<symbol>\)?\|? ?[=<>≈] ?-?<number>(?: ?[<>] ?-?1)?'
      - or so|i (?:think|get|got|found)|(?:new|full) moon|(?<=[a-z])'s|at all|the second|(?<=[a-z]r )one|(?:the )?(?:next|previous|same|following) (?:day|morning)
      - (?:upper|lower)[- ](?:culmination|transit)|semi[- ]?(?:major|minor)|(?<=[a-z])-(?=[a-z])|sea level
  - role: filler
    only: hours calendar bare
    say: ['ut[c01]?|gmt|z|zulu|[lz]t|l[amsz]t|[gl][ma]?st|tai|tt|tdt|dst|[cewm]e?[sd]?t|[abijkn]st|a[ecw][sd]t|nz[sd]t|msk|sast|brt']
  - {role: filler, only: calendar, say: ['(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|old style|new style|[on]s']}
  - {role: filler, only: compass, say: ['t']}
  # A lone letter after a number is more likely a unit.
  - {role: symbol, say: ['<symbol>', '[a-z]+_(?:[a-z]+|\d(?![\d.,:°]))']}

fillers: >-
  a about according accurate against all along already also an ans answer answers apparent approx approximate
  approximately are around as at be been being both by c ca calculated calendar can case circa civil clock could
  counted date day did direction do does due either equal equals equivalently estimate estimated ever exact exactly
  exist exists final for from get gets give gives had happen happens has have here high in is it its just last lasts local long
  maybe mean measured my near nearly now occur occurs of on only perhaps possible probably respectively result rough
  roughly round rounded rounding same say sol solution solutions standard still such take takes that the their then
  there these they this through time to together total toward towards true value values via was were when where which
  will with would year
  alt altitude angle angular arc area ascension astronomical az azi azimuth bearing celestial culminate culminates
  culmination dark daylight dawn dec decl declination diameter dist distance duration dusk earth eclipse ecliptic
  elevation end ends eot equation equator equinox evening field fov galactic greenwich gregorian gst ha height
  hemisphere horizon hour initial jd julian lat latitude latitudes length lha lng lon longitude lst meridian mjd moon
  morning motion move moves moving night observer pa parallax period plane position proper ra radial refraction rise
  rises rising sep separation set sets setting side sidereal sky solar speed star sun sunrise sunset tall tangential
  triangle twilight universal velocity vertical vertically zenith zone option choice acute obtuse asl come enough epoch
  max maximum minimum save sundial

# Other ways to say an option, by its text.
choices:
  "yes": [yeah|yep|true|y, 'can(?! never)']
  "no": [nope|false|n]
  overhead: ['(?:directly |straight )?overhead|(?:at|in|through) the zenith|^(?:the )?zenith$|neither(?: side)?']
  rises and sets: ['ris(?:es?|ing) and set(?:s|ting)?|sets and rises|both|non-? ?circumpolar but visible']
  solar: ['(?:of )?the sun|sun']
  lunar: ['(?:of )?the moon|moon']
  neither: ['no(?: eclipse)?|neither(?: solar nor lunar| lunar nor solar| of them| kind)?']
  earlier: ['sooner|back(?:wards?)?']
  later: ['forwards?']
  not at all: ['no (?:drift|change|movement)|neither(?: way)?|stays(?: the same| fixed| put)?|fixed|unchanged']
  north: [n]
  south: [s]
# The options that "never", "none" or "it does not" picks.
denials: ["no", neither, not at all, none]
# Words that an abbreviated option may leave out.
choice_fillers: a it is of on the to side zenith due
