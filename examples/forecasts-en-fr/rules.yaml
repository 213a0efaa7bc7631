# French writes "de" here, and mt elides it where the next word asks for that: de neige, d'averses.

sentence:
  - en: "{sky} [with {outlook}]"
    fr: "{sky} [avec {outlook}]"
    examples:
      - {en: Overcast with 70 percent chance of drizzle, fr: Couvert avec 70 pour cent de probabilité de bruine}
  - en: "{sky} {when}"
    fr: "{sky} {when}"
  - en: "{change} [{when}] [with {outlook}]"
    fr: "{change} [{when}] [avec {outlook}]"
    examples:
      - {en: Becoming overcast near midnight, fr: Devenant couvert vers minuit}
  - en: "{change} {when} then {outlook}"
    fr: "{change} {when} puis {outlook}"
  - en: "{outlook}"
    fr: "{outlook}"
  - en: "{weather} [{when}] [then {sky}]"
    fr: "{weather} [{when}] [puis {sky}]"
  - en: "{weather} {course} {when} [then {sky}]"
    fr: "{weather} {course} {when} [puis {sky}]"
    examples:
      - {en: Drizzle ending near noon then sunny, fr: Bruine cessant en mi-journée puis ensoleillé}
  - en: "Wind {wind} [{when}] [{shift}]"
    fr: "Vents {wind} [{when}] [{shift}]"
    examples:
      - {en: Wind east 25 km/h gusting to 45, fr: Vents d'est de 25 km/h avec rafales à 45}
  - en: "Wind {shift} [then {shift2}]"
    fr: "Vents {shift} [puis {shift2}]"
  - en: "Wind up to {number} km/h"
    fr: "Vents jusqu'à {number} km/h"
  - en: "{extreme} {degrees} [except {degrees2} {place}] [with {frost}]"
    fr: "{extreme} {degrees} [sauf {degrees2} {place}] [avec {frost}]"
    examples:
      - {en: Low minus 3 except plus 2 inland, fr: Minimum moins 3 sauf plus 2 à l'intérieur des terres}
  - en: "Temperature steady near {degrees}"
    fr: "Températures stables près de {degrees}"
  - en: "Temperature {trend} to {degrees} {when}"
    fr: "Températures {trend} pour atteindre {degrees} {when}"
  - en: "Wind chill {degrees} [{when}]"
    fr: "Refroidissement éolien (de|~) {degrees} [{when}]"
  - en: "Wind chill {degrees} {when} and {degrees2} {when2}"
    fr: "Refroidissement éolien (de|~) {degrees} {when} et (de|~) {degrees2} {when2}"
  - en: "UV index {number} or {level}"
    fr: "Indice UV de {number} ou {level}"
  # What falls is known only from the unit.
  - en: "Amount {amount} mm"
    fr: "Hauteur prévue de {amount} mm"
    examples:
      - {en: Amount 2.5 to 5 mm, fr: "Hauteur prévue de 2,5 à 5 mm"}
  - en: "Amount {amount} cm"
    fr: "Accumulation de {amount} cm"
  - en: "Rainfall amount {amount} mm"
    fr: "Hauteur de pluie prévue de {amount} mm"
  - en: "Snowfall amount {amount} cm"
    fr: "Accumulation de neige de {amount} cm"

change:
  - en: "becoming {sky}"
    fr: "devenant {sky}"

outlook:
  - en: "{number} percent chance of {precipitation} [{when}] [with {risk}]"
    fr: "{number} pour cent de probabilité de {precipitation} [{when}] [avec {risk}]"
    examples:
      - {en: 20 percent chance of showers, fr: 20 pour cent de probabilité d'averses}
  - en: "{risk} [{when}]"
    fr: "{risk} [{when}]"

risk:
  - en: "risk of {hazard}"
    fr: "risque de {hazard}"

weather:
  - en: "{precipitation}"
    fr: "{precipitation}"

wind:
  - en: "{direction} {number} km/h [gusting to {number2}]"
    fr: "{direction} de {number} km/h [avec rafales à {number2}]"

shift:
  - en: "becoming {direction} {number} km/h [gusting to {number2}] [{when}]"
    fr: "devenant {direction} à {number} km/h [avec rafales à {number2}] [{when}]"
  - en: "becoming light [{when}]"
    fr: "devenant légers [{when}]"

degrees:
  - en: "[{sign}] {number}"
    fr: "[{sign}] {number}"

amount:
  - en: "{number} [to {number2}]"
    fr: "{number} [à {number2}]"

when:
  - en: "{time} [and {time2}]"
    fr: "{time} [et {time2}]"

time:
  - en: "{part} {period}"
    fr: "{part} {period}"
  - en: "{period}"
    fr: "{period}"
