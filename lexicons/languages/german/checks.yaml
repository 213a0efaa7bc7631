# The words that the checks look for, as patterns over folded text. docs/checks.md has the keys. Model-written.
denies: \b(?:nicht(?! nur)|nichts|nicht(?!ig|sdesto)\w{4,}|nie|niemals|niemand\w*|nirgend\w+|ohne|weder|kein\w*|nein)\b
may-deny: \b(?:kaum|wenig\w*|nur|außer|verbot\w+|fehl\w+|vermeid\w+|un(?!d|ter|s\b|ser)\w{4,}|\w{3,}(?:los|frei)\w{0,2})\b
stops: \b(?:gesperrt|geschlossen|\w*sperrung|eingestellt|entf[aä]ll\w+|abgesagt)\b
either: \b(?:oder|noch)\b
equivalents:
  not-only: \bnicht (?:nur|bloß)\b
  rather-than: \b(?:an)?statt\b
from: [von, vom, ab, zwischen, seit]
to: [bis, bis zum, auf, "-"]
joins: [am, um, dem, den, ",", "(", ")"]
inverts: \b(?:von|in|pro|für)\b|/
