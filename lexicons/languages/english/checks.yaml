# The words that the checks look for, as patterns over folded text. docs/checks.md has the keys. Model-written.
denies: \b(?:not(?! only\b[^.]*\b(?:but|also)\b)|never|cannot|without|neither|nor|none|nobody|nothing|nowhere|no(?!\.? ?\d)(?! matter)|hardly|scarcely)\b|n't\b
may-deny: >-
  \b(?:(?<!a )(?:little|few)|barely|rarely|seldom|fail\w*|lack\w*|den(?:y|ie)\w*|prevent\w*|absen\w*|unless|except
  |short of|instead|rather than|missing|yet to|less than|dis(?:a[bgl]|advan|comf|hon|lik|ob|reg|sat)\w*)\b
implies: >-
  \b(?:avoid\w*|refus\w*|(?<!feel )free|ban(?:s|ned)?|prohibit\w*|forbid\w*|un(?!der|til|less|it|i[oqvf]|cles?\b)\w{3,}|non-?\w{3,}|\w{3,}less(?:ly|ness)?
  |im(?:poss|prob|prop|pat|mor|mat|pol|perf|bal)\w*|il(?:leg|lic|lit|log)\w*|irre[gsvl]\w*
  |in(?:abil|acc|act|adeq|adv|app|cap|comp|conc|dis|cons|conv|corr|cred|def|eff|elig|equ|evit|exp|form[a]l|freq|org|sec|sig|stab|suff|val|vis|vol)\w*)\b
stops: \b(?:clos(?:ed|es|ing|ure)|suspen\w+|cancel\w*|stop\w*|ceas\w+|halt\w*)\b
# Nouns that take a letter. After one in lower case, I is the pronoun: the platform I saw.
labels: (?![a-z]+(?:\spark)? I (?!is |has ))(?i:exit|entrance|gate|block|tower|route|platform|zone|area|pier|hall|terminal|flat|room|unit|wing|type|grade|class|group|plan|phase|vitamin|annex|appendix|part|section|lane|car park)
either: \b(?:or|nor)\b
equivalents:
  less-than: \b(?:(?:less|fewer) than|(?:under|within)(?= (?:\d|(?:an?|half|one|two|three|four|five|six|ten)\b)))
  less: \bless\b(?! than)
  same: \b(?:(?:remain|stay|keep|kept)\w* (?:the same|constant|steady)|unchanged)\b
  easy: \beas(?:y|ily)\b
  hard: \b(?:hard|difficult)\b
  different: \b(?:differ\w*|unlike|var(?:y|ies))\b
  indifferent: \b(?:indifferent|regardless)\b
  no-longer: \bno (?:longer|more)\b(?! than)
  not-only: (?:\bnot|n't|\bmore than) (?:only|just|merely|simply|solely)\b
  not-limited: (?:\bnot|n't) (?:(?:only|just) )?(?:limited|restricted|confined) to\b
  no-choice: \b(?:no (?:choice|option|alternative) but|(?:cannot|can't|could not|couldn't) (?:help )?but)\b
  rather-than: \b(?:rather than|instead of)\b
  few: \b(?:(?<!a )few|rare(?:ly)?|seldom)\b
  lack: \black\w*
  unless: \bunless\b
  illegal: \b(?:illegal|unlawful)\w*
  refuse: \b(?:refus|den(?:y|ie)|reject)\w*
  free: \b(?:without|free of|no) charge\b
from: [from, between, since]
to: [to, until, till, through, thru, by, "-"]
joins: ["on", at, the, of, about, around, approximately, ",", "(", ")"]
refers: \b(?:it|its|they|them|their|he|she|him|his|her|the (?:former|latter))\b|^(?:this|that|these|those) (?:is|are|was|were|will|has|have|may|can)\b
inverts: \b(?:of|in|for|with|than|per|out|after|before|when|since|on|at|by)\b|/|,(?= )(?<=\d,)
contrasts:
  half-of-day:
    morning: (?<!before )(?<!by )\b(?:mornings?|dawn)\b
    afternoon: \b(?:afternoon|evening)s?\b
    night: \b(?:evening|(?:to|over|mid)?night)s?\b
  day:
    yesterday: \byesterday\b|\blast night\b
    today: \btoday\b|\btonight\b|\bthis (?:morning|afternoon|evening)\b
    tomorrow: \btomorrow\b
  exclusion:
    only: (?<!not )(?<!n't )(?<!than )\b(?:only|merely|solely|(?<=is )just|(?<=are )just|(?<=is )limited to)\b
    not-only: (?:\bnot|n't|\bmore than) (?:only|just|merely|simply|solely|limited to)\b
  exclusion-or-denial:
    not-only: (?:\bnot|n't|\bmore than) (?:only|just|merely|simply|solely|limited to)\b
    is-not: \b(?:is|are|was|were)(?:n't| not)\b(?! (?:only|just|merely|simply|solely|limited)\b)
numbers:
  1: \b(?:an?|single|once|i)\b
  2: \b(?:both|couple|twice|double|pair|ii)\b
  3: \b(?:triple|thrice|iii)\b
  4: \biv\b
  10: \bdecades?\b
  20: \btwo decades\b
  30: \bthree decades\b
  100: \bcentur(?:y|ies)\b
# Chinese has no tense, so English can get the wrong one.
doubts:
  a past or present time stands in a future sentence: >-
    \bwill\b[^.]*(?:(?<!than )(?<!than those of )\b(?:yesterday|last (?:night|week))\b|\bnow\.)|^(?:yesterday|last night)\b[^.]*\bwill\b

# A subject and a verb that disagree across an "of" phrase, further apart than an n-gram model sees. Checked in what
# learned rules write.
disagrees: >-
  (?:^|[,:;]\s)(?:the|an?|this|each)\s(?:\w+\s){0,2}?
  (?!(?:number|part|majority|rest|remainder|lot|couple|pair|total|half|series|range|variety|group|people|children)\s)
  \w*[^\Ws]\sof\s(?:(?!\b(?:and|is|was|has|will)\b)[^.,;:])*?\s(?:are|were)\b
  |(?:^|[,:;]\s)(?:all|both|the|these|those)\s(?:\w+\s){0,2}?(?!(?:news|series|means|species)\s)
  \w+[^\Wsui]s\sof\s(?:(?!\b(?:are|were|have|will)\b)[^.,;:])*?\s(?:is|was)\b
