# The words that the checks look for, as patterns over folded text. docs/checks.md has the keys. Model-written.
denies: \b(?:pas|jamais|aucune?|sans|ni|rien|non|nulle part|guère)\b|\bn(?:e |')\w+ (?:plus|personne)\b|\bpersonne n[e']
may-deny: \b(?:peu|seulement|sauf|évit\w+|manqu\w+|interdi\w+|refus\w+|absen\w+|(?:im(?=[pm])|in(?!d[ié]|ter|té|fo|flu|ond)|il(?=l)|ir(?=r))\w{5,})\b
stops: \b(?:ferm[ée]\w*|suspen\w+|annul\w+|cess\w+|arrêt\w*)\b
either: \b(?:ou|ni)\b
from: [de, du, entre, depuis, dès]
to: [à, au, "jusqu'à", "jusqu'au", "-"]
joins: [le, ",", "(", ")"]
refers: \b(?:ils|elles?|cela|ceci|leurs?)\b
inverts: \b(?:sur|par|pour)\b|/
contrasts:
  half-of-day:
    morning: \bmatin|\baube\b
    afternoon: après-midi
    night: \bsoir|nuit
  day:
    yesterday: \bhier\b
    today: aujourd'hui|\bce (?:matin|soir)\b|\bcet après-midi|\bcette nuit
    tomorrow: \bdemain\b
