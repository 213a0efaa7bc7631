# The words that the checks look for, as patterns over folded text. docs/checks.md has the keys. Model-written.
denies: '\b(?:no(?: \w+){1,3}? (?:nunca|jamás|nadie|nada|ning[uú]n[oa]?|tampoco)|no|nunca|jamás|sin(?! embargo)|ni|nadie|nada|ning[uú]n[oa]?|tampoco)\b'
may-deny: \b(?:poc[oa]s?|solo|sólo|salvo|apenas|evit\w+|falt\w+|prohib\w+|(?:im(?=p)|in(?!ter|for|flu|dic)|des(?!de|pu|ti))\w{5,})\b
stops: \b(?:cerrad\w+|cierre|suspend\w+|cancel\w+)\b
either: \b(?:o|ni)\b
from: [de, del, desde, entre]
to: [a, al, hasta, "-"]
joins: [el, la, las, ",", "(", ")"]
inverts: \b(?:de|en|por|para)\b|/
