# What forecasts of spring, from which the rest was learned, say seldom or never. Model-written.
sentence:
  - en: "wind chill [{roughly}] {chill} [and {chill2}]"
    fr: "refroidissement éolien [~de] [{roughly}] {chill} [et [~de] {chill2}]"
    examples:
      - en: Wind chill minus 41 tonight and minus 37 near noon
        fr: Refroidissement éolien moins 41 ce soir et cette nuit et moins 37 vers midi
  - en: "UV index {number} or low"
    fr: "indice UV de {number} ou bas"
  - en: "risk of frostbite"
    fr: "risque d'engelures"
  - en: "frostbite in minutes"
    fr: "engelures en quelques minutes"
  - en: "{outlook} with {percent} chance of {wintry} or {wintry2} [{time-of-day}]"
    fr: "{outlook} avec {percent} de probabilité de {wintry} ou [~de] {wintry2} [{time-of-day}]"
  - en: "{percent} chance of {wintry} [{time-of-day}]"
    fr: "{percent} de probabilité de {wintry} [{time-of-day}]"
  - en: "{wintry} [and {drifting}] [{phase} {time-of-day} [and {phase2} {time-of-day2}]]"
    fr: "{wintry} [et {drifting}] [{phase} {time-of-day} [et {phase2} {time-of-day2}]]"
  - en: "{drifting} [{time-of-day}]"
    fr: "{drifting} [{time-of-day}]"

chill:
  - en: "minus {number} [{time-of-day}]"
    fr: "moins {number} [{time-of-day}]"
