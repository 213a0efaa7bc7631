# Learned rules, the commonest of each class first. Read these: what they match needs no review.

sentence:
  - en: "high [{plus-or-minus}] {number} [{except-b}]"  # seen 3419 times
    fr: "maximum [{plus-or-minus}] {number} [{except-b}]"
  - en: "{cloudy-or-mainly} [{chance-or-then-or-afternoon}]"  # seen 1827 times
    fr: "{cloudy-or-mainly} [{chance-or-then-or-afternoon}]"
  - en: "UV index {number} or {moderate-or-high}"  # seen 1619 times
    fr: "Indice UV de {number} ou {moderate-or-high}"
  - en: "{wind} {gusting-or-becoming}"  # seen 1599 times
    fr: "{wind} de {gusting-or-becoming}"
  - en: "low [{plus-or-minus}] {number}"  # seen 1215 times
    fr: "minimum [{plus-or-minus}] {number}"
  - en: "{wind-phrase} {afternoon-or-gusting-or-overnight}"  # seen 1066 times
    fr: "{wind-phrase} {afternoon-or-gusting-or-overnight}"
  - en: "{showers-or-clearing} [{then-or-early}]"  # seen 988 times
    fr: "{showers-or-clearing} [{then-or-early}]"
  - en: "low {minus-or-afternoon} [{frost-or-rain}]"  # seen 922 times
    fr: "minimum {minus-or-afternoon} [{frost-or-rain}]"
  - en: "[{mainly-or-partly}] {cloudy-or-sunny}"  # seen 866 times
    fr: "[{mainly-or-partly}] {cloudy-or-sunny}"
  - en: "[{cloudy}] {percent} chance {afternoon-or-showers-c}"  # seen 775 times
    fr: "[{cloudy}] {percent} de probabilité {afternoon-or-showers-c}"
  - en: "[{then-g}] a mix of sun and cloud"  # seen 579 times
    fr: "[{then-g}] alternance de soleil et de nuages"
  - en: "{gusting-or-coast} [{afternoon-or-noon}]"  # seen 569 times
    fr: "{gusting-or-coast} [{afternoon-or-noon}]"
  - en: "{showers-or-clearing} {afternoon-or-than-or-showers}"  # seen 508 times
    fr: "{showers-or-clearing} {afternoon-or-than-or-showers}"
  - en: "{percent} {chance-or-overnight}"  # seen 451 times
    fr: "{percent} de {chance-or-overnight}"
  - en: "{early-or-gusting} in the morning"  # seen 421 times
    fr: "{early-or-gusting} le matin"
  - en: "{showers-or-snow} {risk-or-or}"  # seen 276 times
    fr: "{showers-or-snow} {risk-or-or}"
  - en: "becoming a mix of sun and {cloud-or-afternoon}"  # seen 236 times
    fr: "devenant alternance de soleil et de {cloud-or-afternoon}"
  - en: "a few {clouds-or-early-or-showers}"  # seen 224 times
    fr: "quelques {clouds-or-early-or-showers}"
  - en: "amount {measure-or-heaviest}"  # seen 218 times
    fr: "hauteur prévue de {measure-or-heaviest}"
  - en: "{clearing-or-cloudiness} [{afternoon-or-inland}]"  # seen 217 times
    fr: "{clearing-or-cloudiness} [{afternoon-or-inland}]"
  - en: "fog patches {dissipating-b}"  # seen 207 times
    fr: "nappes de brouillard se {dissipating-b}"
  - en: "{cloudy-or-sunny} [{southern}]"  # seen 199 times
    fr: "{cloudy-or-sunny} [{southern}]"
  - en: "{ending-b} {then}"  # seen 138 times
    fr: "{ending-b}. {then}"
  - en: "{rain-or-percent} {early-or-afternoon}"  # seen 135 times
    fr: "{rain-or-percent} {early-or-afternoon}"
  - en: "temperature steady near {minus-or-number}"  # seen 131 times
    fr: "températures stables près de {minus-or-number}"
  - en: "risk of {thunderstorm}"  # seen 130 times
    fr: "risque de {thunderstorm}"
  - en: "high {number} except {lake-or-coast-phrase}"  # seen 107 times
    fr: "maximum {number} sauf {lake-or-coast-phrase}"
  - en: "{early-or-strait} in the evening"  # seen 106 times
    fr: "{early-or-strait} en soirée"
  - en: "[{or}] {showers-or-clearing}"  # seen 105 times
    fr: "[{or}] {showers-or-clearing}"
  - en: "a mix of sun and cloud {percent-or-risk}"  # seen 84 times
    fr: "alternance de soleil et de nuages {percent-or-risk}"
  - en: "{showers-or-early} [{afternoon-o}]"  # seen 72 times
    fr: "{showers-or-early} [{afternoon-o}]"
  - en: "high {minus-or-afternoon} [{except-c}]"  # seen 71 times
    fr: "maximum {minus-or-afternoon} [{except-c}]"
  - en: "{minus-or-early-or-number}"  # seen 67 times
    fr: "{minus-or-early-or-number}"
  - en: "{early-or-becoming-phrase} in the morning [{early-or-then}]"  # seen 67 times
    fr: "{early-or-becoming-phrase} le matin [{early-or-then}]"
  - en: "[{or-phrase}] {showers-or-snow}"  # seen 66 times
    fr: "[{or-phrase}] {showers-or-snow}"
  - en: "{rain-or-few} {early-or-risk}"  # seen 63 times
    fr: "{rain-or-few} {early-or-risk}"
  - en: "[{local}] {amount-or-except}"  # seen 61 times
    fr: "{amount-or-except} [{local}]"
  - en: "{showers-or-snow} [{afternoon-or-early-or-or}]"  # seen 54 times
    fr: "{showers-or-snow} [{afternoon-or-early-or-or}]"
  - en: "[{local}] snowfall amount {measure-c}"  # seen 53 times
    fr: "accumulation de neige de {measure-c} [{local}]"
  - en: "[{mainly-or-partly}] {cloudy-or-mainly} with {percent-c}"  # seen 50 times
    fr: "[{mainly-or-partly}] {cloudy-or-mainly} avec {percent-c}"
  - en: "{showers-or-snow} [{inland-or-sections}]"  # seen 48 times
    fr: "{showers-or-snow} [{inland-or-sections}]"
  - en: "{cloud-or-percent} {chance}"  # seen 48 times
    fr: "{cloud-or-percent} de {chance}"
  - en: "risk of {thunderstorm-or-early} {afternoon-or-early}"  # seen 45 times
    fr: "risque de {thunderstorm-or-early} {afternoon-or-early}"
  - en: "low {minus-or-afternoon} {risk-or-rising}"  # seen 44 times
    fr: "minimum {minus-or-afternoon} {risk-or-rising}"
  - en: "{ending-or-afternoon-or-early} then a mix of sun and cloud [{percent-b}]"  # seen 43 times
    fr: "{ending-or-afternoon-or-early}. alternance de soleil et de nuages par la suite [{percent-b}]"
  - en: "rainfall amount {measure-or-amount}"  # seen 42 times
    fr: "hauteur de pluie prévue de {measure-or-amount}"
  - en: "{coast} this morning"  # seen 40 times
    fr: "{coast} ce matin"
  - en: "{chance-g} then a mix of sun and cloud"  # seen 38 times
    fr: "{chance-g} alternance de soleil et de nuages par la suite"
  - en: "{windy-or-flurries} [{afternoon-or-or}]"  # seen 36 times
    fr: "{windy-or-flurries} [{afternoon-or-or}]"
  - en: "risk of {showers-or-afternoon-or-rain}"  # seen 29 times
    fr: "risque de {showers-or-afternoon-or-rain}"
  - en: "snow level {bottom-or-afternoon}"  # seen 27 times
    fr: "niveau d'enneigement {bottom-or-afternoon}"
  - en: "periods of light [{blowing}] snow"  # seen 23 times
    fr: "faible neige intermittente [{blowing}]"
  - en: "[{pellet}] amount {measure-range}"  # seen 21 times
    fr: "accumulation [{pellet}] de {measure-range}"
    where: [measure-range.unit = cm]
  - en: "periods of light snow {afternoon-or-cloud-or-chance}"  # seen 21 times
    fr: "faible neige intermittente {afternoon-or-cloud-or-chance}"
  - en: "{chance-f} and risk of {thunderstorm-or-early}"  # seen 20 times
    fr: "{chance-f} et risque de {thunderstorm-or-early}"
  - en: "{cloudy-or-sunny} {early-or-afternoon} then a mix of sun and cloud with {percent} {chance-phrase}"  # seen 19 times
    fr: "{cloudy-or-sunny} {early-or-afternoon}. devenant alternance de soleil et de nuages avec {percent} de {chance-phrase}"
  - en: "[{cloudy-b}] {percent} {afternoon-or-chance}"  # seen 18 times
    fr: "[{cloudy-b}] {percent} de {afternoon-or-chance}"
  - en: "becoming {then-e} {periods}"  # seen 18 times
    fr: "devenant {then-e} {periods}"
  - en: "{percent-or-few} {afternoon-or-late-phrase} {afternoon-or-then}"  # seen 17 times
    fr: "{percent-or-few} {afternoon-or-late-phrase} {afternoon-or-then}"
  - en: "local blowing snow [{overnight}]"  # seen 17 times
    fr: "poudrerie par endroits [{overnight}]"
  - en: "overcast"  # seen 16 times
    fr: "couvert"
  - en: "[{showers-d}] {clearing-or-cloudiness}"  # seen 16 times
    fr: "[{showers-d}] {clearing-or-cloudiness}"
  - en: "[{then-i}] {percent-or-few}"  # seen 15 times
    fr: "[{then-i}] {percent-or-few}"
  - en: "periods of rain or drizzle {early-or-then-or-afternoon}"  # seen 14 times
    fr: "pluie ou bruine intermittente {early-or-then-or-afternoon}"
  - en: "{changing-or-then-phrase} {percent} {afternoon-or-chance}"  # seen 14 times
    fr: "{changing-or-then-phrase} {percent} de {afternoon-or-chance}"
  - en: "local amount {measure-or-heaviest}"  # seen 13 times
    fr: "hauteur prévue de {measure-or-heaviest} par endroits"
  - en: "{cloudy-or-sunny} in the morning [{early-or-then}] then a mix of sun and cloud with {percent-or-few} {afternoon-or-late-phrase}"  # seen 13 times
    fr: "{cloudy-or-sunny} le matin [{early-or-then}]. devenant alternance de soleil et de nuages avec {percent-or-few} {afternoon-or-late-phrase}"
  - en: "flurries or {showers-or-snow} showers [{early-or-then-or-afternoon}]"  # seen 11 times
    fr: "averses de neige ou de {showers-or-snow} [{early-or-then-or-afternoon}]"
  - en: "high {number} with temperature falling to {afternoon-or-measure-phrase}"  # seen 11 times
    fr: "maximum {number}. températures à la baisse pour atteindre {afternoon-or-measure-phrase}"
  - en: "a few {showers-or-snow} showers {afternoon-or-snow}"  # seen 10 times
    fr: "quelques averses de {showers-or-snow} {afternoon-or-snow}"
  - en: "{rain-phrase}"  # seen 9 times
    fr: "{rain-phrase}"
  - en: "[{showers-c}] {showers-or-clearing}"  # seen 9 times
    fr: "[{showers-c}] {showers-or-clearing}"
  - en: "low {minus-or-afternoon} except {minus-or-afternoon2} in low {areas}"  # seen 9 times
    fr: "minimum {minus-or-afternoon} sauf {minus-or-afternoon2} en terrains {areas}"
  - en: "{amount} over higher terrain"  # seen 9 times
    fr: "{amount} en terrains élevés"
  - en: "{wind} {measure} {gusting-or-lawrence}"  # seen 9 times
    fr: "{wind} de {measure} {gusting-or-lawrence}"
    where: [measure.unit = km-h]
  - en: "temperature rising to [{plus-or-minus}] {number} by morning"  # seen 8 times
    fr: "températures à la hausse pour atteindre [{plus-or-minus}] {number} au cours de la nuit"
  - en: "snowfall amount {inland-phrase}"  # seen 8 times
    fr: "accumulation de neige de {inland-phrase}"
  - en: "{early-or-chance-phrase} in the morning and {early-or-late} afternoon"  # seen 8 times
    fr: "{early-or-chance-phrase} le matin et {early-or-late} en après-midi"
  - en: "temperature falling to [{plus-or-minus}] {number} this morning then rising"  # seen 7 times
    fr: "températures à la baisse pour atteindre [{plus-or-minus}] {number} ce matin puis à la hausse"
  - en: "{ending} in the morning {then} with {percent} chance {afternoon-or-late}"  # seen 6 times
    fr: "{ending} le matin. {then} avec {percent} de probabilité {afternoon-or-late}"
  - en: "local blowing {snow}"  # seen 6 times
    fr: "poudrerie par endroits {snow}"
  - en: "periods of snow or rain"  # seen 5 times
    fr: "neige ou pluie intermittente"
  - en: "{low-or-high} {number} except {minus-or-afternoon} {inland-or-sections}"  # seen 5 times
    fr: "{low-or-high} {number} sauf {minus-or-afternoon} {inland-or-sections}"
  - en: "{measure-or-wind} gusting to {number} {becoming-or-increasing} {number2} {afternoon-or-early}"  # seen 5 times
    fr: "{measure-or-wind} avec rafales à {number} {becoming-or-increasing} {number2} {afternoon-or-early}"
  - en: "{amount-or-showers} over southern sections"  # seen 5 times
    fr: "{amount-or-showers} sur le secteur sud"
  - en: "{windy-or-flurries} {inland-or-sections}"  # seen 3 times
    fr: "{windy-or-flurries} {inland-or-sections}"
  - en: "{high-or-low} except {minus-or-afternoon} along the coast"  # seen 3 times
    fr: "{high-or-low} sauf {minus-or-afternoon} le long de la côte"
  - en: "temperature falling to {minus} then steady"  # seen 3 times
    fr: "températures à la baisse pour atteindre {minus} puis stables"
  - en: "{percent-d} chance of {showers-or-snow}"  # seen 3 times
    fr: "{percent-d} de probabilité de {showers-or-snow}"
  - en: "periods of rain or snow"  # seen 2 times
    fr: "pluie ou neige intermittente"
  - en: "{percent} chance of [{wet}] {flurries-or-pellets} or {showers-or-snow} showers {changing-or-then} {percent2} chance of {showers-or-snow2} this morning"  # seen 2 times
    fr: "{percent} de probabilité d'averses de {flurries-or-pellets} [{wet}] ou de {showers-or-snow} {changing-or-then} {percent2} de probabilité de {showers-or-snow2} ce matin"
  - en: "{amount-or-except} except {measure} over {sections}"  # seen 2 times
    fr: "{amount-or-except} sauf {measure} sur {sections}"
    where: [measure.unit = cm]
  - en: "{rain-or-snow-phrase} mixed with {showers-or-snow}"  # seen 2 times
    fr: "{rain-or-snow-phrase} mêlée de {showers-or-snow}"
  - en: "becoming {then-e} [{mixed-phrase}] {showers-or-snow}"  # seen 2 times
    fr: "devenant {then-e} de [{mixed-phrase}] {showers-or-snow}"
  - en: "{showers-j} and {afternoon-phrase} {then}"  # seen 2 times
    fr: "{showers-j} et {afternoon-phrase}. {then}"
  - en: "{rain-or-snow} and {clearing-or-cloudiness} with {early-or-becoming-phrase}"
    fr: "{rain-or-snow} et {clearing-or-cloudiness} avec {early-or-becoming-phrase}"
  - en: "a few {flurries-or-pellets} and {showers-or-snow} showers {afternoon-or-early-or-or}"
    fr: "quelques averses de {flurries-or-pellets} et de {showers-or-snow} {afternoon-or-early-or-or}"
  - en: "rain showers {afternoon-or-early-or-or} then {changing-or-then} flurries overnight"
    fr: "averses de pluie {afternoon-or-early-or-or} puis {changing-or-then} averses de neige au cours de la nuit"
  - en: "rain showers or a few {flurries-or-pellets}"
    fr: "averses de pluie ou quelques averses de {flurries-or-pellets}"
  - en: "periods of snow or freezing drizzle {afternoon-or-early-or-or}"
    fr: "neige ou bruine verglaçante intermittente {afternoon-or-early-or-or}"
  - en: "a few {showers-or-snow} showers {changing-or-then} a few {flurries-or-pellets} this evening"
    fr: "quelques averses de {showers-or-snow} {changing-or-then} quelques averses de {flurries-or-pellets} ce soir"
  - en: "periods of {rain-or-snow} or rain {afternoon-or-cloud-or-chance}"
    fr: "{rain-or-snow} ou pluie intermittente {afternoon-or-cloud-or-chance}"

wind-phrase:
  - en: "{wind-phrase} {measure-phrase}"  # seen 249 times
    fr: "{wind-phrase} {measure-phrase}"
  - en: "{wind} {measure}"  # seen 98 times
    fr: "{wind} de {measure}"
    where: [measure.unit = km-h]

northwest-or-west:
  - en: "{northwest-or-southwest}"  # seen 1591 times
    fr: "du {northwest-or-southwest}"
  - en: "{west-or-east}"  # seen 2 times
    fr: "{west-or-east}"

west-or-east:
  - en: "{northwest-or-southwest}"  # seen 1577 times
    fr: "du {northwest-or-southwest}"

showers:
  - en: "{showers-or-rain} this evening"  # seen 46 times
    fr: "{showers-or-rain} ce soir"
  - en: "{showers-or-clearing} this morning"  # seen 35 times
    fr: "{showers-or-clearing} ce matin"
  - en: "{showers-or-clearing} in the morning"
    fr: "{showers-or-clearing} le matin"

showers-or-rain:
  - en: "{showers-or-clearing}"  # seen 80 times
    fr: "{showers-or-clearing}"
  - en: "{showers-or-snow} {early-or-afternoon}"  # seen 80 times
    fr: "{showers-or-snow} {early-or-afternoon}"
  - en: "{rain-or-snow}"  # seen 24 times
    fr: "{rain-or-snow}"

showers-phrase:
  - en: "{showers-or-clearing} {early-or-late}"  # seen 162 times
    fr: "{showers-or-clearing} {early-or-late}"
  - en: "{showers-or-snow} [{late}]"  # seen 9 times
    fr: "{showers-or-snow} [{late}]"
  - en: "{showers-or-snow} {early-or-late}"
    fr: "{showers-or-snow} {early-or-late}"

showers-or-snow:
  - en: "{showers-or-rain} [{late}]"  # seen 344 times
    fr: "{showers-or-rain} [{late}]"
  - en: "{wet} {showers-or-snow}"  # seen 196 times
    fr: "{showers-or-snow} {wet}"
  - en: "{showers-or-snow} {early-or-late}"  # seen 2 times
    fr: "{showers-or-snow} {early-or-late}"
  - en: "wet {showers-or-snow}"
    fr: "{showers-or-snow} fondante"

showers-or-clearing:
  - en: "becoming {cloudy-or-sunny}"  # seen 205 times
    fr: "devenant {cloudy-or-sunny}"
  - en: "{showers-or-rain} {early-or-late}"  # seen 160 times
    fr: "{showers-or-rain} {early-or-late}"
  - en: "{showers-or-clearing} {early-or-late}"  # seen 135 times
    fr: "{showers-or-clearing} {early-or-late}"
  - en: "{clearing-or-cloudiness} dissipating"  # seen 8 times
    fr: "{clearing-or-cloudiness} se dissipant"
  - en: "{showers-or-snow} {inland-or-sections}"  # seen 4 times
    fr: "{showers-or-snow} {inland-or-sections}"

cloudy-or-mainly:
  - en: "mainly {cloudy-or-sunny}"  # seen 790 times
    fr: "généralement {cloudy-or-sunny}"
  - en: "partly {cloudy-or-sunny}"  # seen 406 times
    fr: "partiellement {cloudy-or-sunny}"
  - en: "mainly {cloudy-or-mainly}"  # seen 46 times
    fr: "généralement {cloudy-or-mainly}"
  - en: "partly {cloudy-or-mainly}"  # seen 8 times
    fr: "partiellement {cloudy-or-mainly}"

cloudy-or-sunny:
  - en: "{cloudy-or-mainly}"  # seen 81 times
    fr: "{cloudy-or-mainly}"
  - en: "{showers-or-clearing}"  # seen 18 times
    fr: "{showers-or-clearing}"
  - en: "{showers-or-afternoon-or-rain}"  # seen 4 times
    fr: "{showers-or-afternoon-or-rain}"

showers-or-thunderstorm-or-or:
  - en: "of {showers-or-clearing}"  # seen 1128 times
    fr: "de {showers-or-clearing}"
  - en: "of {showers-or-rain}"  # seen 81 times
    fr: "de {showers-or-rain}"
  - en: "of {thunderstorm-or-early}"  # seen 30 times
    fr: "de {thunderstorm-or-early}"
  - en: "of {showers-or-snow} [{or-or-flurries}]"  # seen 11 times
    fr: "de {showers-or-snow} [{or-or-flurries}]"
  - en: "of {rain-or-snow}"  # seen 5 times
    fr: "de {rain-or-snow}"
  - en: "of {showers-or-snow}"  # seen 4 times
    fr: "de {showers-or-snow}"

moderate-or-high:
  - en: "very {moderate-or-high}"  # seen 20 times
    fr: "très {moderate-or-high}"

afternoon-or-gusting-or-overnight:
  - en: "{afternoon-or-gusting-phrase}"  # seen 1042 times
    fr: "{afternoon-or-gusting-phrase}"
  - en: "gusting to {number} {then-or-coast}"  # seen 16 times
    fr: "avec rafales à {number} {then-or-coast}"
  - en: "{gusting-or-measure} this evening then {light-or-measure} gusting to {number} overnight"  # seen 3 times
    fr: "{gusting-or-measure} ce soir puis {light-or-measure} avec rafales à {number} au cours de la nuit"
  - en: "{becoming-or-increasing} {measure} gusting to {number} {then-or-overnight}"  # seen 2 times
    fr: "{becoming-or-increasing} {measure} avec rafales à {number} {then-or-overnight}"
    where: [measure.unit = km-h]

afternoon-or-gusting-phrase:
  - en: "{afternoon-or-gusting-or-up}"  # seen 1002 times
    fr: "{afternoon-or-gusting-or-up}"
  - en: "becoming {northwest-or-west} {measure} gusting to {number} {early-or-afternoon}"  # seen 16 times
    fr: "devenant {northwest-or-west} à {measure} avec rafales à {number} {early-or-afternoon}"
    where: [measure.unit = km-h]
  - en: "[{gusting-or-changing}] {becoming-or-increasing} {number} {afternoon-or-gusting}"  # seen 11 times
    fr: "[{gusting-or-changing}] {becoming-or-increasing} {number} {afternoon-or-gusting}"
  - en: "{becoming} {minus-or-afternoon} gusting to {number} this evening"  # seen 7 times
    fr: "{becoming} {minus-or-afternoon} avec rafales à {number} ce soir"
  - en: "{light-or-measure} except {southern-or-afternoon}"  # seen 4 times
    fr: "{light-or-measure} sauf {southern-or-afternoon}"
  - en: "{becoming-or-increasing-phrase} {measure} in the morning {except-or-then}"  # seen 2 times
    fr: "{becoming-or-increasing-phrase} {measure} le matin {except-or-then}"
    where: [measure.unit = km-h]

wind:
  - en: "wind {northwest-or-southwest}"  # seen 931 times
    fr: "vents du {northwest-or-southwest}"
  - en: "{wind-phrase} {west-or-east}"  # seen 829 times
    fr: "{wind-phrase} {west-or-east}"
  - en: "{wind-phrase} {west-or-east-phrase}"  # seen 96 times
    fr: "{wind-phrase} de {west-or-east-phrase}"

minus-or-afternoon:
  - en: "minus {number}"  # seen 884 times
    fr: "moins {number}"
  - en: "{measure} [{afternoon-or-noon}]"  # seen 337 times
    fr: "{measure} [{afternoon-or-noon}]"
    where: [measure.unit = km-h]
  - en: "plus {number}"  # seen 95 times
    fr: "plus {number}"
  - en: "{number} this morning"  # seen 69 times
    fr: "{number} ce matin"
  - en: "{number}"  # seen 33 times
    fr: "{number}"

gusting-or-becoming:
  - en: "{measure} {gusting-c}"  # seen 838 times
    fr: "{measure} {gusting-c}"
    where: [measure.unit = km-h]
  - en: "{measure} [{becoming-d}]"  # seen 755 times
    fr: "{measure} [{becoming-d}]"
    where: [measure.unit = km-h]
  - en: "{measure} gusting to {number} {gusting-or-afternoon-phrase}"  # seen 6 times
    fr: "{measure} avec rafales à {number} {gusting-or-afternoon-phrase}"
    where: [measure.unit = km-h]

west-or-wind:
  - en: "{wind-phrase} {west-or-east}"  # seen 833 times
    fr: "{wind-phrase} {west-or-east}"
  - en: "{wind}"  # seen 47 times
    fr: "{wind}"
  - en: "{wind-phrase} {northwest-or-southwest}"  # seen 18 times
    fr: "{wind-phrase} du {northwest-or-southwest}"

gusting-c:
  - en: "{gusting-b}"  # seen 833 times
    fr: "{gusting-b}"
  - en: "except [{number-phrase}] gusting to {number} {afternoon-or-then}"  # seen 5 times
    fr: "sauf [{number-phrase}] avec rafales à {number} {afternoon-or-then}"

light-or-measure:
  - en: "{west-or-east} {measure}"  # seen 245 times
    fr: "{west-or-east} à {measure}"
    where: [measure.unit = km-h]
  - en: "{northwest-or-southwest} {number}"  # seen 71 times
    fr: "du {northwest-or-southwest} à {number}"
  - en: "{west-or-east} {number}"  # seen 31 times
    fr: "{west-or-east} à {number}"
  - en: "{light-or-measure} {early-or-late}"  # seen 22 times
    fr: "{light-or-measure} {early-or-late}"

becoming-or-increasing-phrase:
  - en: "becoming {west-or-east}"  # seen 797 times
    fr: "devenant {west-or-east} à"
  - en: "{west-or-east}"
    fr: "{west-or-east} de"

early-or-late:
  - en: "or {rain-or-snow}"  # seen 5 times
    fr: "ou de {rain-or-snow}"

afternoon-or-noon:
  - en: "{early-or-late} this evening"  # seen 387 times
    fr: "{early-or-late} ce soir"
  - en: "{early-or-late} this morning"  # seen 227 times
    fr: "{early-or-late} ce matin"
  - en: "or {showers-or-rain}"  # seen 7 times
    fr: "ou de {showers-or-rain}"
  - en: "or {rain-or-snow}"  # seen 6 times
    fr: "ou de {rain-or-snow}"
  - en: "or {thunderstorm-or-early}"
    fr: "ou de {thunderstorm-or-early}"

becoming-phrase:
  - en: "becoming {light-or-measure}"  # seen 779 times
    fr: "devenant {light-or-measure}"
  - en: "becoming {west}"  # seen 66 times
    fr: "devenant {west}"
  - en: "{becoming-or-increasing} {number}"  # seen 60 times
    fr: "{becoming-or-increasing} {number}"
  - en: "{becoming-or-increasing-phrase} {number}"  # seen 2 times
    fr: "{becoming-or-increasing-phrase} {number}"

afternoon-or-showers-c:
  - en: "{afternoon-or-showers-b}"  # seen 773 times
    fr: "{afternoon-or-showers-b}"
  - en: "{showers-or-afternoon-or-early} this morning"  # seen 2 times
    fr: "{showers-or-afternoon-or-early} ce matin"

gusting-b:
  - en: "{gusting-or-afternoon}"  # seen 763 times
    fr: "{gusting-or-afternoon}"
  - en: "gusting to {number} {afternoon-or-becoming}"  # seen 58 times
    fr: "avec rafales à {number} {afternoon-or-becoming}"
  - en: "{becoming-or-gusting} {number} {afternoon-or-gusting}"  # seen 12 times
    fr: "{becoming-or-gusting} {number} {afternoon-or-gusting}"

becoming:
  - en: "becoming {west-or-east}"  # seen 761 times
    fr: "devenant {west-or-east} à"
  - en: "[{measure-phrase}] {becoming-or-increasing}"  # seen 75 times
    fr: "[{measure-phrase}] {becoming-or-increasing}"
  - en: "becoming {northwest-or-southwest}"  # seen 25 times
    fr: "devenant du {northwest-or-southwest} à"
  - en: "[{measure-phrase}] {becoming-or-increasing-phrase}"  # seen 12 times
    fr: "[{measure-phrase}] {becoming-or-increasing-phrase}"

afternoon-or-showers-b:
  - en: "{afternoon-or-showers}"  # seen 735 times
    fr: "{afternoon-or-showers}"
  - en: "of {showers}"  # seen 31 times
    fr: "de {showers}"
  - en: "of {afternoon} and {early-or-afternoon}"  # seen 4 times
    fr: "de {afternoon} et {early-or-afternoon}"
  - en: "of {showers-or-snow} {or-or-flurries} this evening"  # seen 3 times
    fr: "de {showers-or-snow} {or-or-flurries} ce soir"

gusting-or-afternoon:
  - en: "gusting to {number} [{becoming-or-early-or-minus}]"  # seen 734 times
    fr: "avec rafales à {number} [{becoming-or-early-or-minus}]"
  - en: "{becoming-phrase} {afternoon-or-gusting}"  # seen 100 times
    fr: "{becoming-phrase} {afternoon-or-gusting}"
  - en: "{becoming-or-then} {afternoon-or-early}"  # seen 13 times
    fr: "{becoming-or-then} {afternoon-or-early}"
  - en: "{becoming-or-increasing} {number} {afternoon-or-early}"  # seen 7 times
    fr: "{becoming-or-increasing} {number} {afternoon-or-early}"

clearing-or-cloudiness:
  - en: "{showers-or-clearing} {early-or-late}"  # seen 142 times
    fr: "{showers-or-clearing} {early-or-late}"
  - en: "becoming {cloudy-or-mainly}"  # seen 81 times
    fr: "devenant {cloudy-or-mainly}"
  - en: "{showers-or-snow} {inland-or-sections}"  # seen 7 times
    fr: "{showers-or-snow} {inland-or-sections}"
  - en: "becoming {showers-or-clearing}"  # seen 3 times
    fr: "devenant {showers-or-clearing}"
  - en: "{showers-or-snow} {early-or-late}"  # seen 2 times
    fr: "{showers-or-snow} {early-or-late}"

afternoon-or-gusting-or-up:
  - en: "{becoming} {afternoon-or-measure-phrase}"  # seen 608 times
    fr: "{becoming} {afternoon-or-measure-phrase}"
  - en: "{becoming-phrase} {afternoon-or-early}"  # seen 150 times
    fr: "{becoming-phrase} {afternoon-or-early}"
  - en: "gusting to {number} {afternoon-or-number}"  # seen 138 times
    fr: "avec rafales à {number} {afternoon-or-number}"
  - en: "{becoming-phrase} {afternoon-or-gusting}"  # seen 91 times
    fr: "{becoming-phrase} {afternoon-or-gusting}"
  - en: "up to {measure}"  # seen 15 times
    fr: "jusqu'à {measure}"
    where: [measure.unit = km-h]

afternoon-i:
  - en: "[{early-or-late}] this morning"  # seen 229 times
    fr: "[{early-or-late}] ce matin"
  - en: "[{late}] {afternoon-or-noon}"  # seen 99 times
    fr: "[{late}] {afternoon-or-noon}"
  - en: "{changing-or-then} {becoming-or-increasing} [{gusting}] {number} {afternoon-or-noon}"  # seen 2 times
    fr: "{changing-or-then} {becoming-or-increasing} [{gusting}] {number} {afternoon-or-noon}"
  - en: "this morning and {early-or-afternoon}"
    fr: "ce matin et {early-or-afternoon}"

afternoon-or-gusting:
  - en: "gusting to {number-or-afternoon-or-early}"  # seen 170 times
    fr: "avec rafales à {number-or-afternoon-or-early}"
  - en: "{afternoon-or-noon}"  # seen 9 times
    fr: "{afternoon-or-noon}"

afternoon-or-late-phrase:
  - en: "[{late}] {afternoon-or-noon}"  # seen 97 times
    fr: "[{late}] {afternoon-or-noon}"
  - en: "[{late}] in the morning"  # seen 36 times
    fr: "[{late}] le matin"
  - en: "{or-d}"  # seen 5 times
    fr: "{or-d}"

afternoon-or-showers-or-early:
  - en: "{showers-or-thunderstorm-or-or} [{afternoon-or-noon}]"  # seen 531 times
    fr: "{showers-or-thunderstorm-or-or} [{afternoon-or-noon}]"
  - en: "of flurries or {showers-or-snow} showers"  # seen 60 times
    fr: "d'averses de neige ou de {showers-or-snow}"
  - en: "{afternoon-or-late}"  # seen 18 times
    fr: "{afternoon-or-late}"
  - en: "{showers-or-thunderstorm-or-or} [{early-or-late}]"  # seen 16 times
    fr: "{showers-or-thunderstorm-or-or} [{early-or-late}]"
  - en: "of {showers-or-snow} {or-or-flurries}"  # seen 14 times
    fr: "de {showers-or-snow} {or-or-flurries}"
  - en: "{showers-or-thunderstorm-or-or}"  # seen 11 times
    fr: "{showers-or-thunderstorm-or-or}"

chance:
  - en: "chance {showers-or-thunderstorm-or-or}"  # seen 294 times
    fr: "probabilité {showers-or-thunderstorm-or-or}"
  - en: "chance of {showers-or-snow} {or-or-flurries}"  # seen 11 times
    fr: "probabilité de {showers-or-snow} {or-or-flurries}"

cloudy:
  - en: "{cloudy-or-mainly} with"  # seen 482 times
    fr: "{cloudy-or-mainly} avec"

afternoon-or-than-or-showers:
  - en: "{afternoon-or-then-or-georgia}"  # seen 482 times
    fr: "{afternoon-or-then-or-georgia}"
  - en: "with visibilities at times less than {afternoon-q}"  # seen 16 times
    fr: "avec visibilité parfois réduite à moins de {afternoon-q}"
  - en: "in the morning with {percent} {afternoon-r}"  # seen 5 times
    fr: "le matin suivi de {percent} de {afternoon-r}"
  - en: "in the afternoon with {percent-or-few} later in the afternoon"  # seen 2 times
    fr: "en après-midi suivi de {percent-or-few}"
  - en: "this afternoon with {percent} {chance} later this afternoon"  # seen 2 times
    fr: "cet après-midi suivi de {percent} de {chance}"
  - en: "this morning with a few {flurries-or-pellets} or {showers-or-snow} showers"
    fr: "ce matin suivi de quelques averses de {flurries-or-pellets} ou de {showers-or-snow}"

gusting-or-coast:
  - en: "{gusting-or-area}"  # seen 475 times
    fr: "{gusting-or-area}"
  - en: "{gusting-d} gusting to {number}"  # seen 79 times
    fr: "{gusting-d} avec rafales à {number}"
  - en: "{becoming-or-gusting-b} gusting to {number} except gusting to {number2} along parts of the coast"  # seen 6 times
    fr: "{becoming-or-gusting-b} avec rafales à {number} sauf rafales à {number2} dans certain secteurs le long de la côte"
  - en: "{cloudy-or-sunny} this morning {cloud-b}"  # seen 4 times
    fr: "{cloudy-or-sunny} ce matin{cloud-b}"
  - en: "{wind-phrase} {becoming-or-increasing} {number} gusting to {number2} then {becoming} {number3} gusting to {number4} except gusting to {number5} along parts of the coast"
    fr: "{wind-phrase} {becoming-or-increasing} {number} avec rafales à {number2} puis {becoming} {number3} avec rafales à {number4} sauf rafales à {number5} dans certain secteurs le long de la côte"
  - en: "a few {showers-or-snow} showers {afternoon-phrase} {then} with {percent} chance of {showers-or-snow2} {changing-or-then} {percent2} {chance-phrase}"
    fr: "quelques averses de {showers-or-snow} {afternoon-phrase}. {then} avec {percent} de probabilité de {showers-or-snow2} {changing-or-then} {percent2} de {chance-phrase}"

afternoon-or-showers:
  - en: "{showers-or-thunderstorm-or-or} [{afternoon-or-noon}]"  # seen 473 times
    fr: "{showers-or-thunderstorm-or-or} [{afternoon-or-noon}]"
  - en: "of {showers}"  # seen 136 times
    fr: "de {showers}"
  - en: "{showers-or-thunderstorm-or-or} [{early-or-afternoon}]"  # seen 82 times
    fr: "{showers-or-thunderstorm-or-or} [{early-or-afternoon}]"
  - en: "{showers-or-thunderstorm-or-or} this evening"  # seen 62 times
    fr: "{showers-or-thunderstorm-or-or} ce soir"
  - en: "{showers-or-thunderstorm-or-or} [{early}]"  # seen 21 times
    fr: "{showers-or-thunderstorm-or-or} [{early}]"
  - en: "{showers-or-thunderstorm-or-or} this morning"  # seen 9 times
    fr: "{showers-or-thunderstorm-or-or} ce matin"
  - en: "of {showers-or-snow}"  # seen 8 times
    fr: "de {showers-or-snow}"
  - en: "{showers-or-thunderstorm-or-or}"
    fr: "{showers-or-thunderstorm-or-or}"

gusting-or-area:
  - en: "{gusting-or-early}"  # seen 453 times
    fr: "{gusting-or-early}"
  - en: "{becoming-or-measure} gusting to {number} except gusting to {number2} in the Wreckhouse area"  # seen 4 times
    fr: "{becoming-or-measure} avec rafales à {number} sauf rafales à {number2} dans le secteur de Wreckhouse"
  - en: "{rain-or-few} [{early-or-late}] this evening and ending {afternoon-or-noon} then {percent-or-few}"  # seen 3 times
    fr: "{rain-or-few} [{early-or-late}] ce soir et cessant {afternoon-or-noon} puis {percent-or-few}"
  - en: "{percent} chance of {chance-or-wet-or-afternoon}"  # seen 3 times
    fr: "{percent} de probabilité de {chance-or-wet-or-afternoon}"
  - en: "{showers-or-clearing} this evening then {periods} {afternoon-or-early-or-or} and ending"  # seen 2 times
    fr: "{showers-or-clearing} ce soir suivi {periods} {afternoon-or-early-or-or} et cessant"
  - en: "{then-or-percent} {percent} chance of {showers-phrase}"  # seen 2 times
    fr: "{then-or-percent} {percent} de probabilité de {showers-phrase}"
  - en: "{cloudy-or-mainly} with {percent} {chance-phrase} in the morning and {percent2} chance of {showers-or-snow}"
    fr: "{cloudy-or-mainly} avec {percent} de {chance-phrase} le matin et {percent2} de probabilité de {showers-or-snow}"
  - en: "{showers-or-snow} with {showers-or-snow2} this morning and with {rain-or-snow}"
    fr: "{showers-or-snow} avec {showers-or-snow2} ce matin et avec {rain-or-snow}"
  - en: "{wind-phrase} {becoming-or-increasing} {number} gusting to {number2} {changing-or-then} {becoming-or-increasing2} {number3}"
    fr: "{wind-phrase} {becoming-or-increasing} {number} avec rafales à {number2} {changing-or-then} {becoming-or-increasing2} {number3}"

afternoon-or-then-or-georgia:
  - en: "{afternoon-or-early-or-coastal}"  # seen 447 times
    fr: "{afternoon-or-early-or-coastal}"
  - en: "{early-or-late} in the morning {then-h}"  # seen 5 times
    fr: "{early-or-late} le matin {then-h}"
  - en: "{afternoon-or-noon} then {percent} {chance} overnight"  # seen 4 times
    fr: "{afternoon-or-noon} suivi de {percent} de {chance} au cours de la nuit"
  - en: "this morning with {percent} chance {afternoon-k}"  # seen 3 times
    fr: "ce matin suivi de {percent} de probabilité {afternoon-k}"
  - en: "in the morning with {few-phrase}"  # seen 2 times
    fr: "le matin suivi de {few-phrase}"
  - en: "with a few {thunderstorm-or-early} {afternoon-or-percent}"  # seen 2 times
    fr: "avec quelques {thunderstorm-or-early} {afternoon-or-percent}"
  - en: "{afternoon-or-noon} then {percent-or-few} {afternoon-or-noon2} and overnight"
    fr: "{afternoon-or-noon} puis {percent-or-few} {afternoon-or-noon2} et au cours de la nuit"

early-or-afternoon:
  - en: "[{early-or-late}] this evening"  # seen 435 times
    fr: "[{early-or-late}] ce soir"
  - en: "{early-phrase} afternoon"  # seen 308 times
    fr: "{early-phrase} après-midi"
  - en: "[{early-or-late}] this morning"  # seen 265 times
    fr: "[{early-or-late}] ce matin"
  - en: "or {showers-or-rain}"  # seen 54 times
    fr: "ou {showers-or-rain}"
  - en: "[{early-or-late}] {afternoon-or-noon}"  # seen 44 times
    fr: "[{early-or-late}] {afternoon-or-noon}"
  - en: "[{late}] {afternoon-or-noon}"  # seen 39 times
    fr: "[{late}] {afternoon-or-noon}"
  - en: "[{late}] this morning"  # seen 3 times
    fr: "[{late}] ce matin"
  - en: "{early-or-afternoon} {early-or-afternoon2}"
    fr: "{early-or-afternoon} {early-or-afternoon2}"

chance-or-overnight:
  - en: "{chance-e}"  # seen 431 times
    fr: "{chance-e}"
  - en: "{chance} {changing-or-then} {percent} chance of {showers-or-snow} {afternoon-or-late-phrase}"  # seen 13 times
    fr: "{chance} {changing-or-then} {percent} de probabilité de {showers-or-snow} {afternoon-or-late-phrase}"
  - en: "chance of {late-or-showers} then {percent} {chance} overnight"  # seen 5 times
    fr: "probabilité de {late-or-showers} puis {percent} de {chance} au cours de la nuit"

chance-e:
  - en: "{chance-or-afternoon-or-early}"  # seen 413 times
    fr: "{chance-or-afternoon-or-early}"
  - en: "chance of {afternoon-or-over}"  # seen 16 times
    fr: "probabilité de {afternoon-or-over}"
  - en: "{chance} {afternoon-or-island} {afternoon-or-noon}"  # seen 2 times
    fr: "{chance} {afternoon-or-island} {afternoon-or-noon}"

ending-or-early:
  - en: "{early-or-afternoon} {ending-or-early}"  # seen 15 times
    fr: "{early-or-afternoon} {ending-or-early}"
  - en: "{ending-or-early} {late}"  # seen 14 times
    fr: "{ending-or-early} {late}"

early:
  - en: "[{early-or-late}] this evening"  # seen 397 times
    fr: "[{early-or-late}] ce soir"
  - en: "[{early-or-late}] in the morning"  # seen 35 times
    fr: "[{early-or-late}] le matin"
  - en: "{changing-or-then} {showers-or-snow} {afternoon-or-noon}"  # seen 6 times
    fr: "{changing-or-then} {showers-or-snow} {afternoon-or-noon}"

afternoon-or-early-or-coastal:
  - en: "{afternoon-or-then}"  # seen 392 times
    fr: "{afternoon-or-then}"
  - en: "{then-or-afternoon} {percent-or-few} [{early-or-afternoon}]"  # seen 25 times
    fr: "{then-or-afternoon} de {percent-or-few} [{early-or-afternoon}]"
  - en: "{then-or-afternoon} {percent-or-few} {afternoon-or-late-phrase}"  # seen 9 times
    fr: "{then-or-afternoon} de {percent-or-few} {afternoon-or-late-phrase}"
  - en: "over exposed coastal {sections-c}"  # seen 9 times
    fr: "dans les secteurs exposés de la {sections-c}"
  - en: "near Juan de {strait}"  # seen 7 times
    fr: "près du détroit de Juan de {strait}"
  - en: "{changing-or-then} {changing-or-then2} {showers-b} afternoon"  # seen 2 times
    fr: "{changing-or-then} {changing-or-then2} {showers-b} après-midi"
  - en: "{then-or-afternoon} {periods}"
    fr: "{then-or-afternoon} {periods}"
  - en: "{afternoon-or-noon} with {few-phrase}"
    fr: "{afternoon-or-noon} suivi de {few-phrase}"

early-or-afternoon-b:
  - en: "[{early-or-late}] this evening"  # seen 390 times
    fr: "[{early-or-late}] ce soir"
  - en: "this evening and {afternoon-or-noon}"  # seen 2 times
    fr: "ce soir et {afternoon-or-noon}"

early-or-or:
  - en: "{early-or-late} this evening"  # seen 388 times
    fr: "{early-or-late} ce soir"
  - en: "or {showers-or-rain}"  # seen 56 times
    fr: "ou {showers-or-rain}"
  - en: "or {showers-or-snow}"  # seen 5 times
    fr: "ou {showers-or-snow}"
  - en: "and {showers-or-clearing}"  # seen 3 times
    fr: "et {showers-or-clearing}"

then-or-early:
  - en: "{afternoon-or-noon} [{then-c}]"  # seen 380 times
    fr: "{afternoon-or-noon} [{then-c}]"
  - en: "[{hope}] {early-or-afternoon}"  # seen 33 times
    fr: "[{hope}] {early-or-afternoon}"
  - en: "{early-or-afternoon}"  # seen 2 times
    fr: "{early-or-afternoon}"
  - en: "{inland-or-near}"
    fr: "{inland-or-near}"

gusting-or-early:
  - en: "{gusting-or-rain}"  # seen 362 times
    fr: "{gusting-or-rain}"
  - en: "{wind-phrase} gusting to {number} {gusting-or-then}"  # seen 16 times
    fr: "{wind-phrase} avec rafales à {number} {gusting-or-then}"
  - en: "{percent-or-inland} {early-or-late} in the morning and"  # seen 12 times
    fr: "{percent-or-inland} {early-or-late} le matin et"
  - en: "{percent} {chance-b} then {percent2} chance of {showers-or-snow}"  # seen 10 times
    fr: "{percent} de {chance-b} puis {percent2} de probabilité de {showers-or-snow}"
  - en: "high {minus-or-number} with temperature falling to {minus-or-afternoon}"  # seen 9 times
    fr: "maximum {minus-or-number}. températures à la baisse pour atteindre {minus-or-afternoon}"
  - en: "{showers-or-clearing} [{late}] in the morning with {percent-or-few}"  # seen 5 times
    fr: "{showers-or-clearing} [{late}] le matin suivi de {percent-or-few}"
  - en: "{showers-or-early} in the evening and"  # seen 5 times
    fr: "{showers-or-early} en soirée et"
  - en: "{cloudy-or-sunny} {early-or-afternoon-b} then {cloudy-or-mainly} with {percent-or-few}"  # seen 4 times
    fr: "{cloudy-or-sunny} {early-or-afternoon-b}. devenant {cloudy-or-mainly} avec {percent-or-few}"
  - en: "{wind-phrase} {becoming-or-increasing} {measure} {afternoon-or-gusting} then {light-or-measure}"  # seen 4 times
    fr: "{wind-phrase} {becoming-or-increasing} {measure} {afternoon-or-gusting} puis {light-or-measure}"
    where: [measure.unit = km-h]
  - en: "{wind} {measure-range} {becoming-or-increasing} {number} {changing-or-then} [{becoming-b}] {light-or-measure}"  # seen 3 times
    fr: "{wind} de {measure-range} {becoming-or-increasing} {number} {changing-or-then} [{becoming-b}] {light-or-measure}"
    where: [measure-range.unit = km-h]
  - en: "periods of rain {changing-or-then} snow"  # seen 2 times
    fr: "pluie intermittente {changing-or-then} neige intermittente"
  - en: "{rain-or-few} and {clearing-or-cloudiness} {changing-or-then} {rain-or-few2}"  # seen 2 times
    fr: "{rain-or-few} et {clearing-or-cloudiness} {changing-or-then} {rain-or-few2}"
  - en: "rain showers [{part}] {changing-or-then} flurries"  # seen 2 times
    fr: "averses de pluie [{part}] {changing-or-then} averses de neige"
  - en: "a few {flurries-or-pellets} {changing-or-then} a few {showers-or-snow} showers"  # seen 2 times
    fr: "quelques averses de {flurries-or-pellets} {changing-or-then} quelques averses de {showers-or-snow}"
  - en: "flurries and {showers-or-snow} showers [{late}]"  # seen 2 times
    fr: "averses de neige et de {showers-or-snow} [{late}]"
  - en: "{percent-or-few} near the Alberta border"  # seen 2 times
    fr: "{percent-or-few} près de la frontière de l'Alberta"
  - en: "{showers-or-clearing} this evening with {percent} {chance-or-afternoon-phrase}"  # seen 2 times
    fr: "{showers-or-clearing} ce soir suivi de {percent} de {chance-or-afternoon-phrase}"
  - en: "{showers-or-clearing} {then-or-afternoon} {showers-or-snow} mixed with {showers-or-clearing2}"
    fr: "{showers-or-clearing} {then-or-afternoon} de {showers-or-snow} mêlée de {showers-or-clearing2}"
  - en: "periods of snow {changing-or-then} rain"
    fr: "neige intermittente {changing-or-then} pluie intermittente"

rain-or-snow:
  - en: "freezing rain [{early-or-late}]"  # seen 40 times
    fr: "pluie verglaçante [{early-or-late}]"
  - en: "{rain-or-snow} {early-or-late}"
    fr: "{rain-or-snow} {early-or-late}"

early-or-gusting:
  - en: "{early-or-or-phrase}"  # seen 355 times
    fr: "{early-or-or-phrase}"
  - en: "{measure-or-showers} gusting to {number} [{early-or-late}]"  # seen 61 times
    fr: "{measure-or-showers} avec rafales à {number} [{early-or-late}]"
  - en: "{percent} {chance-phrase} {changing-or-then} {percent2} chance of {showers-or-snow}"  # seen 2 times
    fr: "{percent} de {chance-phrase} {changing-or-then} {percent2} de probabilité de {showers-or-snow}"
  - en: "{showers-or-snow} {changing-or-then} a few {showers-or-snow2} showers {or-or-flurries}"
    fr: "{showers-or-snow} {changing-or-then} quelques averses de {showers-or-snow2} {or-or-flurries}"

early-or-or-phrase:
  - en: "{early-or-chance}"  # seen 352 times
    fr: "{early-or-chance}"
  - en: "{showers-or-snow} {changing-or-then} {rain-or-few} [{or-e}]"  # seen 3 times
    fr: "{showers-or-snow} {changing-or-then} {rain-or-few} [{or-e}]"

becoming-d:
  - en: "becoming {light}"  # seen 347 times
    fr: "devenant {light}"

becoming-or-number-or-measure:
  - en: "{becoming-phrase}"  # seen 342 times
    fr: "{becoming-phrase}"
  - en: "{becoming-or-increasing} {number}"  # seen 71 times
    fr: "{becoming-or-increasing} {number}"
  - en: "{becoming} {measure}"  # seen 22 times
    fr: "{becoming} {measure}"
    where: [measure.unit = km-h]
  - en: "{becoming} {number}"  # seen 20 times
    fr: "{becoming} {number}"
  - en: "{becoming-or-gusting-phrase} {number}"  # seen 3 times
    fr: "{becoming-or-gusting-phrase} {number}"

early-or-chance:
  - en: "{early-or-becoming}"  # seen 340 times
    fr: "{early-or-becoming}"
  - en: "[{then-b}] {percent} {chance}"  # seen 7 times
    fr: "[{then-b}] {percent} de {chance}"
  - en: "{showers-or-snow} [{beginning-or-except}] {early-or-late}"  # seen 5 times
    fr: "{showers-or-snow} [{beginning-or-except}] {early-or-late}"

afternoon-or-measure-phrase:
  - en: "{measure} {afternoon-or-noon}"  # seen 331 times
    fr: "{measure} {afternoon-or-noon}"
    where: [measure.unit = km-h]
  - en: "{measure-or-early} afternoon"  # seen 194 times
    fr: "{measure-or-early} après-midi"
  - en: "{number} {afternoon-or-noon}"  # seen 68 times
    fr: "{number} {afternoon-or-noon}"
  - en: "{measure} this morning"  # seen 63 times
    fr: "{measure} ce matin"
    where: [measure.unit = km-h]
  - en: "{measure} this evening"  # seen 13 times
    fr: "{measure} ce soir"
    where: [measure.unit = km-h]
  - en: "[{plus-or-minus}] {number-or-afternoon-or-early}"  # seen 8 times
    fr: "[{plus-or-minus}] {number-or-afternoon-or-early}"

beginning-or-except:
  - en: "except {showers-or-clearing}"  # seen 2 times
    fr: "sauf {showers-or-clearing}"

afternoon-or-or:
  - en: "{early-phrase} afternoon"  # seen 315 times
    fr: "{early-phrase} après-midi"
  - en: "or {afternoon}"  # seen 4 times
    fr: "ou de {afternoon}"
  - en: "{afternoon-or-noon} {afternoon-or-noon2}"  # seen 2 times
    fr: "{afternoon-or-noon} {afternoon-or-noon2}"
  - en: "or {showers}"
    fr: "ou {showers}"

afternoon-or-early-or-or:
  - en: "{early-phrase} afternoon"  # seen 310 times
    fr: "{early-phrase} après-midi"
  - en: "{early-or-late} {afternoon-or-noon}"  # seen 41 times
    fr: "{early-or-late} {afternoon-or-noon}"
  - en: "{or-or-flurries} {early-or-afternoon}"  # seen 39 times
    fr: "{or-or-flurries} {early-or-afternoon}"
  - en: "{or-or-flurries}"  # seen 24 times
    fr: "{or-or-flurries}"
  - en: "or {showers-or-snow}"  # seen 9 times
    fr: "ou {showers-or-snow}"

chance-or-then-or-afternoon:
  - en: "with {percent} {chance-phrase}"  # seen 302 times
    fr: "avec {percent} de {chance-phrase}"
  - en: "{percent-phrase} this evening {then}"  # seen 17 times
    fr: "{percent-phrase} ce soir. {then}"
  - en: "with {percent-or-few} {afternoon-n}"  # seen 4 times
    fr: "avec {percent-or-few} {afternoon-n}"

early-or-becoming:
  - en: "{measure-or-showers} [{early-or-late}]"  # seen 292 times
    fr: "{measure-or-showers} [{early-or-late}]"
  - en: "{wind} {measure} {becoming-or-number-or-measure}"  # seen 28 times
    fr: "{wind} de {measure} {becoming-or-number-or-measure}"
    where: [measure.unit = km-h]
  - en: "risk of {rain-or-snow}"  # seen 20 times
    fr: "risque de {rain-or-snow}"
  - en: "{rain-or-few} [{late}]"  # seen 8 times
    fr: "{rain-or-few} [{late}]"
  - en: "{showers-or-snow} {changing-or-then} {showers-or-snow2}"  # seen 5 times
    fr: "{showers-or-snow} {changing-or-then} {showers-or-snow2}"

chance-c:
  - en: "chance {showers-or-thunderstorm-or-or}"  # seen 286 times
    fr: "probabilité {showers-or-thunderstorm-or-or}"
  - en: "{chance}"  # seen 3 times
    fr: "{chance}"
  - en: "chance of {showers-or-snow}"  # seen 2 times
    fr: "probabilité de {showers-or-snow}"

risk-or-or:
  - en: "{risk-or-chance}"  # seen 268 times
    fr: "{risk-or-chance}"
  - en: "{afternoon-f} {then} with {percent} chance of drizzle or {showers-or-snow}"  # seen 3 times
    fr: "{afternoon-f}. {then} avec {percent} de probabilité de bruine ou de {showers-or-snow}"
  - en: "or flurries {early-or-afternoon} then {changing-or-then} {rain-or-snow} or rain showers overnight"
    fr: "ou averses de neige {early-or-afternoon} puis {changing-or-then} {rain-or-snow} ou averses de pluie au cours de la nuit"
  - en: "{ending-or-early} in the morning {then} with {showers-or-snow} and wet {flurries-or-pellets} {early-or-late} {early-or-afternoon}"
    fr: "{ending-or-early} le matin. {then} avec {showers-or-snow} et de {flurries-or-pellets} fondante {early-or-late} {early-or-afternoon}"

then:
  - en: "then [{mainly-or-partly}] cloudy"  # seen 241 times
    fr: "[{mainly-or-partly}] nuageux par la suite"
  - en: "then {showers-or-clearing}"  # seen 64 times
    fr: "{showers-or-clearing} par la suite"

early-phrase:
  - en: "{early-or-late} this"  # seen 240 times
    fr: "{early-or-late} cet"
  - en: "{early-or-late} in the"  # seen 170 times
    fr: "{early-or-late} en"

thunderstorm-or-early:
  - en: "{showers-or-clearing} {early-or-late}"  # seen 142 times
    fr: "{showers-or-clearing} {early-or-late}"
  - en: "thunderstorms [{early-or-late}]"  # seen 82 times
    fr: "orages [{early-or-late}]"
  - en: "{thunderstorm-or-early} {early-or-late}"  # seen 26 times
    fr: "{thunderstorm-or-early} {early-or-late}"
  - en: "thundershowers {early-or-late}"  # seen 4 times
    fr: "orages {early-or-late}"

cloud-or-afternoon:
  - en: "{cloud-phrase}"  # seen 235 times
    fr: "{cloud-phrase}"
  - en: "cloud this afternoon with {percent-or-few} later this afternoon"
    fr: "nuages cet après-midi suivi de {percent-or-few}"

chance-or-afternoon-or-early:
  - en: "chance {showers-g}"  # seen 226 times
    fr: "probabilité {showers-g}"
  - en: "{chance} {afternoon-or-early-phrase}"  # seen 105 times
    fr: "{chance} {afternoon-or-early-phrase}"
  - en: "chance {early-or-afternoon-or-showers} {afternoon-or-then}"  # seen 62 times
    fr: "probabilité {early-or-afternoon-or-showers} {afternoon-or-then}"
  - en: "{chance-phrase} {afternoon-or-early-phrase}"  # seen 13 times
    fr: "{chance-phrase} {afternoon-or-early-phrase}"
  - en: "{afternoon-or-chance} with {early-or-becoming-phrase}"  # seen 5 times
    fr: "{afternoon-or-chance} avec {early-or-becoming-phrase}"
  - en: "{chance-phrase} this evening"  # seen 2 times
    fr: "{chance-phrase} ce soir"

percent-or-few:
  - en: "{percent} {chance-c}"  # seen 224 times
    fr: "{percent} de {chance-c}"
  - en: "a few {showers-or-clearing}"  # seen 106 times
    fr: "quelques {showers-or-clearing}"
  - en: "[{few}] {showers-or-clearing}"  # seen 2 times
    fr: "[{few}] {showers-or-clearing}"

chance-phrase:
  - en: "{chance} [{early-or-afternoon}]"  # seen 219 times
    fr: "{chance} [{early-or-afternoon}]"
  - en: "chance {showers-or-afternoon-or-early}"  # seen 104 times
    fr: "probabilité {showers-or-afternoon-or-early}"
  - en: "chance {afternoon-or-late} {afternoon-or-noon}"  # seen 18 times
    fr: "probabilité {afternoon-or-late} {afternoon-or-noon}"
  - en: "{chance} and {early-or-becoming}"
    fr: "{chance} et {early-or-becoming}"

risk-or-chance:
  - en: "{risk-or-changing}"  # seen 218 times
    fr: "{risk-or-changing}"
  - en: "{afternoon-phrase} {then} with {percent} {chance-or-afternoon}"  # seen 24 times
    fr: "{afternoon-phrase}. {then} avec {percent} de {chance-or-afternoon}"
  - en: "[{becoming-b}] mixed with {showers-or-snow} {afternoon-or-early}"  # seen 9 times
    fr: "[{becoming-b}] mêlée de {showers-or-snow} {afternoon-or-early}"
  - en: "and local blowing snow [{early-or-afternoon}]"  # seen 5 times
    fr: "et poudrerie par endroits [{early-or-afternoon}]"
  - en: "and local blowing snow [{early-or-then-or-afternoon}]"  # seen 2 times
    fr: "et poudrerie par endroits [{early-or-then-or-afternoon}]"
  - en: "mixed with {rain-or-snow} {afternoon-phrase} {then} with {percent-or-few}"
    fr: "mêlée de {rain-or-snow} {afternoon-phrase}. {then} avec {percent-or-few}"
  - en: "{changing-or-then} {rain-or-snow-phrase} this morning and {afternoon-phrase} {then}"
    fr: "{changing-or-then} {rain-or-snow-phrase} ce matin et {afternoon-phrase}. {then}"
  - en: "{early-or-afternoon} then {changing-or-then} {rain-or-snow} overnight"
    fr: "{early-or-afternoon} puis {changing-or-then} {rain-or-snow} au cours de la nuit"

measure-phrase:
  - en: "{west-or-east} {measure}"  # seen 212 times
    fr: "{west-or-east} de {measure}"
    where: [measure.unit = km-h]

gusting-or-rain:
  - en: "{becoming-or-percent-or-number} gusting to {number}"  # seen 211 times
    fr: "{becoming-or-percent-or-number} avec rafales à {number}"
  - en: "{rain-or-few}"  # seen 67 times
    fr: "{rain-or-few}"
  - en: "{falling-or-afternoon}"  # seen 55 times
    fr: "{falling-or-afternoon}"
  - en: "[{cloudy}] {percent} {afternoon-or-chance} and"  # seen 5 times
    fr: "[{cloudy}] {percent} de {afternoon-or-chance} et"
  - en: "{showers-or-rain} {changing-or-then} {showers-or-snow}"  # seen 5 times
    fr: "{showers-or-rain} {changing-or-then} {showers-or-snow}"
  - en: "{early-or-becoming} {inland-or-sections}"  # seen 5 times
    fr: "{early-or-becoming} {inland-or-sections}"
  - en: "{midnight-or-showers} with {percent-or-few}"  # seen 4 times
    fr: "{midnight-or-showers} suivi de {percent-or-few}"
  - en: "{percent-or-few} {changing-or-then} {percent-or-few2}"  # seen 4 times
    fr: "{percent-or-few} {changing-or-then} {percent-or-few2}"
  - en: "{afternoon-or-then-phrase} {percent} {chance}"  # seen 4 times
    fr: "{afternoon-or-then-phrase} de {percent} de {chance}"
  - en: "{rain-or-snow-phrase} {changing-or-then} {rain-or-snow} {early-or-afternoon}"
    fr: "{rain-or-snow-phrase} {changing-or-then} {rain-or-snow} {early-or-afternoon}"

dissipating-b:
  - en: "{dissipating-or-afternoon}"  # seen 203 times
    fr: "{dissipating-or-afternoon}"
  - en: "{dissipating} and {dissipating-or-developing-phrase} {afternoon-or-noon}"  # seen 4 times
    fr: "{dissipating} et {dissipating-or-developing-phrase} {afternoon-or-noon}"

light:
  - en: "{light-or-measure} this evening"  # seen 202 times
    fr: "{light-or-measure} ce soir"
  - en: "{light-or-measure} {afternoon-or-noon}"  # seen 121 times
    fr: "{light-or-measure} {afternoon-or-noon}"
  - en: "{light-or-measure} this morning"  # seen 24 times
    fr: "{light-or-measure} ce matin"

snow-or-rain:
  - en: "{rain-or-snow}"
    fr: "de {rain-or-snow}"

afternoon-or-inland:
  - en: "{afternoon-or-noon}"  # seen 197 times
    fr: "{afternoon-or-noon}"
  - en: "[{inland}] this evening"  # seen 18 times
    fr: "[{inland}] ce soir"

dissipating-or-afternoon:
  - en: "{dissipating}"  # seen 196 times
    fr: "{dissipating}"
  - en: "{dissipating-phrase} afternoon"  # seen 7 times
    fr: "{dissipating-phrase} après-midi"

becoming-or-percent-or-number:
  - en: "{wind-phrase} {becoming-or-number-or-measure}"  # seen 196 times
    fr: "{wind-phrase} {becoming-or-number-or-measure}"
  - en: "{percent-or-inland}"  # seen 44 times
    fr: "{percent-or-inland}"
  - en: "{wind} {measure} {becoming} {number}"  # seen 18 times
    fr: "{wind} de {measure} {becoming} {number}"
    where: [measure.unit = km-h]

rain-or-few:
  - en: "a few {showers-or-clearing}"  # seen 99 times
    fr: "quelques {showers-or-clearing}"
  - en: "risk {showers-or-thunderstorm-or-or}"  # seen 35 times
    fr: "risque {showers-or-thunderstorm-or-or}"
  - en: "{wind} {measure} {becoming} {number}"  # seen 21 times
    fr: "{wind} de {measure} {becoming} {number}"
    where: [measure.unit = km-h]
  - en: "{west-or-wind} {measure} {becoming-phrase}"  # seen 17 times
    fr: "{west-or-wind} de {measure} {becoming-phrase}"
    where: [measure.unit = km-h]
  - en: "temperature falling to {minus-or-afternoon}"  # seen 6 times
    fr: "températures à la baisse pour atteindre {minus-or-afternoon}"
  - en: "{showers-or-snow}"  # seen 4 times
    fr: "{showers-or-snow}"
  - en: "local blowing snow [{late}]"  # seen 3 times
    fr: "poudrerie par endroits [{late}]"
  - en: "{wind-phrase} {becoming-c} {number}"  # seen 3 times
    fr: "{wind-phrase} {becoming-c} {number}"
  - en: "{windy-or-flurries}"  # seen 2 times
    fr: "{windy-or-flurries}"

rain-or-snow-phrase:
  - en: "{showers-or-rain}"  # seen 6 times
    fr: "{showers-or-rain}"
  - en: "{rain-or-few} [{afternoon-or-early-or-or}]"  # seen 4 times
    fr: "{rain-or-few} [{afternoon-or-early-or-or}]"
  - en: "{showers-or-snow} at times heavy"  # seen 3 times
    fr: "{showers-or-snow} parfois forte"
  - en: "amount [{except-phrase}] {measure}"  # seen 2 times
    fr: "accumulation de [{except-phrase}] {measure}"
    where: [measure.unit = cm]

becoming-or-increasing:
  - en: "becoming {west-or-east}"  # seen 178 times
    fr: "devenant {west-or-east} à"

measure-or-showers:
  - en: "{wind-phrase} {becoming} {measure}"  # seen 173 times
    fr: "{wind-phrase} {becoming} {measure}"
    where: [measure.unit = km-h]
  - en: "{showers-or-early}"  # seen 118 times
    fr: "{showers-or-early}"
  - en: "{wind} {measure} {becoming-or-gusting} {number}"  # seen 3 times
    fr: "{wind} de {measure} {becoming-or-gusting} {number}"
    where: [measure.unit = km-h]
  - en: "{rain-or-few}"
    fr: "{rain-or-few}"
  - en: "{showers-or-snow}"
    fr: "{showers-or-snow}"

afternoon-f:
  - en: "{ending-or-early} {afternoon-or-noon}"  # seen 168 times
    fr: "{ending-or-early} {afternoon-or-noon}"
  - en: "[{afternoon-or-early-or-or}] {afternoon-phrase}"  # seen 53 times
    fr: "[{afternoon-or-early-or-or}] {afternoon-phrase}"
  - en: "{early-b} afternoon"  # seen 12 times
    fr: "{early-b} après-midi"
  - en: "[{early-or-afternoon}] {afternoon-phrase}"  # seen 9 times
    fr: "[{early-or-afternoon}] {afternoon-phrase}"
  - en: "{ending-or-early} {afternoon-or-early}"  # seen 4 times
    fr: "{ending-or-early} {afternoon-or-early}"

afternoon-phrase:
  - en: "{ending-or-early} {afternoon-or-noon}"  # seen 165 times
    fr: "{ending-or-early} {afternoon-or-noon}"
  - en: "{ending-or-early} this morning"  # seen 49 times
    fr: "{ending-or-early} ce matin"
  - en: "{ending-or-early} this evening"  # seen 41 times
    fr: "{ending-or-early} ce soir"
  - en: "{early-b} afternoon"  # seen 25 times
    fr: "{early-b} après-midi"

changing-or-then:
  - en: "{afternoon-or-noon} then"  # seen 22 times
    fr: "{afternoon-or-noon} puis"

clouds-or-early-or-showers:
  - en: "{showers-or-clearing} {early-or-afternoon}"  # seen 43 times
    fr: "{showers-or-clearing} {early-or-afternoon}"
  - en: "{showers-or-clearing} this morning"  # seen 11 times
    fr: "{showers-or-clearing} ce matin"
  - en: "{showers-or-snow}"  # seen 9 times
    fr: "{showers-or-snow}"
  - en: "{thunderstorm-or-early} this evening"  # seen 8 times
    fr: "{thunderstorm-or-early} ce soir"

afternoon-or-then:
  - en: "this evening [{afternoon-e}]"  # seen 160 times
    fr: "ce soir [{afternoon-e}]"
  - en: "{afternoon-or-noon} [{then-c}]"  # seen 113 times
    fr: "{afternoon-or-noon} [{then-c}]"
  - en: "this morning [{cloudy-phrase}]"  # seen 102 times
    fr: "ce matin [{cloudy-phrase}]"
  - en: "with risk of {thunderstorm-or-early}"  # seen 84 times
    fr: "avec risque de {thunderstorm-or-early}"
  - en: "{then-or-afternoon} [{or}] {showers-or-snow}"  # seen 4 times
    fr: "{then-or-afternoon} de [{or}] {showers-or-snow}"
  - en: "{then-or-afternoon} {rain-or-few}"  # seen 3 times
    fr: "{then-or-afternoon} de {rain-or-few}"
  - en: "{ending-or-early} {near-or-after} midnight {then}"  # seen 2 times
    fr: "{ending-or-early} {near-or-after} minuit. {then}"
  - en: "this morning and {early-or-afternoon}"
    fr: "ce matin et {early-or-afternoon}"

cloud-phrase:
  - en: "{cloud}"  # seen 153 times
    fr: "{cloud}"
  - en: "cloud {afternoon-m}"  # seen 82 times
    fr: "nuages {afternoon-m}"

afternoon-or-early:
  - en: "{afternoon-or-noon}"  # seen 146 times
    fr: "{afternoon-or-noon}"
  - en: "[{sections-f}] {early-or-afternoon}"  # seen 85 times
    fr: "[{sections-f}] {early-or-afternoon}"
  - en: "[{late}] this evening"  # seen 28 times
    fr: "[{late}] ce soir"
  - en: "gusting to {number} this morning"  # seen 26 times
    fr: "avec rafales à {number} ce matin"
  - en: "or {snow-or-rain}"  # seen 2 times
    fr: "ou {snow-or-rain}"
  - en: "in the morning [{afternoon-d}]"  # seen 2 times
    fr: "le matin [{afternoon-d}]"

measure-or-heaviest:
  - en: "{measure-range}"  # seen 144 times
    fr: "{measure-range}"
    where: [measure-range.unit = mm]
  - en: "{measure} [{over}]"  # seen 90 times
    fr: "{measure} [{over}]"
    where: [measure.unit = mm]
  - en: "{measure}"  # seen 37 times
    fr: "{measure}"
    where: [measure.unit = mm]
  - en: "{measure-or-heaviest} except {measure} in areas of heaviest {showers-or-snow}"  # seen 14 times
    fr: "{measure-or-heaviest} sauf {measure} dans les secteurs avec forte {showers-or-snow}"
    where: [measure.unit = mm]

becoming-or-early-or-minus:
  - en: "{becoming-phrase} this evening"  # seen 144 times
    fr: "{becoming-phrase} ce soir"
  - en: "{becoming-phrase} this morning"  # seen 19 times
    fr: "{becoming-phrase} ce matin"
  - en: "{becoming-phrase} {early-or-afternoon}"  # seen 3 times
    fr: "{becoming-phrase} {early-or-afternoon}"
  - en: "{becoming-or-increasing-phrase} {minus-or-afternoon}"  # seen 2 times
    fr: "{becoming-or-increasing-phrase} {minus-or-afternoon}"

minus-or-number:
  - en: "{minus-or-afternoon}"  # seen 135 times
    fr: "{minus-or-afternoon}"
  - en: "[{plus-or-minus}] {number}"  # seen 3 times
    fr: "[{plus-or-minus}] {number}"
  - en: "{number} except high {number2} {inland-or-sections}"  # seen 2 times
    fr: "{number} sauf maximum {number2} {inland-or-sections}"

afternoon-or-number:
  - en: "{becoming-or-number-or-measure} {afternoon-or-noon}"  # seen 133 times
    fr: "{becoming-or-number-or-measure} {afternoon-or-noon}"
  - en: "{becoming} {number-or-afternoon-or-early}"  # seen 5 times
    fr: "{becoming} {number-or-afternoon-or-early}"

ending-b:
  - en: "{afternoon-p}"  # seen 129 times
    fr: "{afternoon-p}"
  - en: "{ending} in the evening"  # seen 6 times
    fr: "{ending} en soirée"
  - en: "{showers-or-drizzle} {ending-or-early} in the morning"  # seen 3 times
    fr: "{showers-or-drizzle} {ending-or-early} le matin"

measure-or-early:
  - en: "{measure} in the"  # seen 126 times
    fr: "{measure} en"
    where: [measure.unit = km-h]
  - en: "{measure} {early-phrase}"  # seen 68 times
    fr: "{measure} {early-phrase}"
    where: [measure.unit = km-h]

chance-or-afternoon:
  - en: "chance {afternoon-or-showers-or-early}"  # seen 125 times
    fr: "probabilité {afternoon-or-showers-or-early}"
  - en: "{chance} [{afternoon-j}]"  # seen 2 times
    fr: "{chance} [{afternoon-j}]"
  - en: "{chance-or-flurries}"  # seen 2 times
    fr: "{chance-or-flurries}"
  - en: "{chance}"  # seen 2 times
    fr: "{chance}"

showers-or-early:
  - en: "{showers-or-clearing}"  # seen 120 times
    fr: "{showers-or-clearing}"
  - en: "{showers-or-snow} [{early-or-or}]"  # seen 70 times
    fr: "{showers-or-snow} [{early-or-or}]"
  - en: "{showers-or-snow} mixed with {showers-or-snow2}"  # seen 6 times
    fr: "{showers-or-snow} mêlée de {showers-or-snow2}"
  - en: "[{cloudy}] {percent-or-few}"  # seen 4 times
    fr: "[{cloudy}] {percent-or-few}"
  - en: "{clearing-or-cloudiness}"
    fr: "{clearing-or-cloudiness}"

showers-g:
  - en: "{showers-e} {afternoon-or-noon}"  # seen 113 times
    fr: "{showers-e} {afternoon-or-noon}"
  - en: "{showers-or-thunderstorm-or-or} {early-or-then-or-afternoon}"  # seen 48 times
    fr: "{showers-or-thunderstorm-or-or} {early-or-then-or-afternoon}"
  - en: "{showers-or-thunderstorm-or-or} {afternoon-or-early} and {afternoon-or-noon}"  # seen 43 times
    fr: "{showers-or-thunderstorm-or-or} {afternoon-or-early} et {afternoon-or-noon}"
  - en: "of {showers-or-snow} {or-d}"  # seen 12 times
    fr: "de {showers-or-snow} {or-d}"
  - en: "of [{or-c}] {showers-or-snow} {afternoon-or-noon}"  # seen 4 times
    fr: "de [{or-c}] {showers-or-snow} {afternoon-or-noon}"
  - en: "{showers-or-thunderstorm-or-or} {early-or-afternoon-list}"  # seen 4 times
    fr: "{showers-or-thunderstorm-or-or} {early-or-afternoon-list}"
  - en: "of {showers-phrase} {afternoon-or-noon}"  # seen 2 times
    fr: "de {showers-phrase} {afternoon-or-noon}"

flurries-or-pellets:
  - en: "flurries [{afternoon-or-noon}]"  # seen 112 times
    fr: "neige [{afternoon-or-noon}]"
  - en: "{flurries-or-pellets} {afternoon-or-noon}"  # seen 3 times
    fr: "{flurries-or-pellets} {afternoon-or-noon}"

showers-e:
  - en: "of {showers-phrase}"  # seen 108 times
    fr: "de {showers-phrase}"
  - en: "of {showers-or-snow}"  # seen 5 times
    fr: "de {showers-or-snow}"

rain-or-percent:
  - en: "periods of [{freezing}] rain"  # seen 107 times
    fr: "pluie [{freezing}] intermittente"
  - en: "{percent-or-early-or-afternoon} and"  # seen 14 times
    fr: "{percent-or-early-or-afternoon} et"
  - en: "{wind-phrase} {number-or-then} gusting to {number}"  # seen 7 times
    fr: "{wind-phrase} {number-or-then} avec rafales à {number}"
  - en: "{cloudy-or-mainly} with {percent} chance of {rain-or-snow} {or-or-flurries} in the morning and"
    fr: "{cloudy-or-mainly} avec {percent} de probabilité de {rain-or-snow} {or-or-flurries} le matin et"
  - en: "{percent} chance of drizzle or {showers-or-snow} this morning and"
    fr: "{percent} de probabilité de bruine ou de {showers-or-snow} ce matin et"

cloud:
  - en: "cloud {afternoon-or-noon}"  # seen 106 times
    fr: "nuages {afternoon-or-noon}"

chance-or-afternoon-phrase:
  - en: "chance {showers-or-afternoon-or-early}"  # seen 105 times
    fr: "probabilité {showers-or-afternoon-or-early}"
  - en: "{afternoon-or-chance} and"
    fr: "{afternoon-or-chance} et"

early-or-strait:
  - en: "{early-or-becoming-phrase}"  # seen 105 times
    fr: "{early-or-becoming-phrase}"

percent-or-inland:
  - en: "{percent} {chance-or-afternoon}"  # seen 102 times
    fr: "{percent} de {chance-or-afternoon}"
  - en: "{showers-or-clearing} [{inland-or-near}]"  # seen 42 times
    fr: "{showers-or-clearing} [{inland-or-near}]"
  - en: "{clearing-or-cloudiness} {early-or-late}"  # seen 3 times
    fr: "{clearing-or-cloudiness} {early-or-late}"

thunderstorm:
  - en: "{thunderstorm-or-early} [{afternoon-or-noon}]"  # seen 99 times
    fr: "{thunderstorm-or-early} [{afternoon-or-noon}]"
  - en: "{thunderstorm-or-early} this evening"  # seen 28 times
    fr: "{thunderstorm-or-early} ce soir"
  - en: "{thunderstorm-or-early} this morning"  # seen 3 times
    fr: "{thunderstorm-or-early} ce matin"

percent-phrase:
  - en: "with {percent-or-inland}"  # seen 91 times
    fr: "avec {percent-or-inland}"
  - en: "[{early-or-afternoon}] with {percent-or-few}"  # seen 5 times
    fr: "[{early-or-afternoon}] avec {percent-or-few}"
  - en: "with {percent-or-few} {early-d}"  # seen 4 times
    fr: "avec {percent-or-few} {early-d}"

risk-or-afternoon:
  - en: "with risk of {thunderstorm-or-early}"  # seen 86 times
    fr: "avec risque de {thunderstorm-or-early}"
  - en: "{beginning-or-except} {afternoon-or-noon}"  # seen 42 times
    fr: "{beginning-or-except} {afternoon-or-noon}"
  - en: "{afternoon-phrase} {then-or-cloudy}"  # seen 29 times
    fr: "{afternoon-phrase}{then-or-cloudy}"
  - en: "mixed with {showers-or-snow} [{early-or-afternoon}]"  # seen 7 times
    fr: "mêlée de {showers-or-snow} [{early-or-afternoon}]"
  - en: "{early-or-afternoon} {early-or-late} {early-or-afternoon2}"  # seen 4 times
    fr: "{early-or-afternoon} {early-or-late} {early-or-afternoon2}"
  - en: "{afternoon-or-early-or-or} and {afternoon-phrase}"  # seen 4 times
    fr: "{afternoon-or-early-or-or} et {afternoon-phrase}"

risk-or-changing:
  - en: "{risk-or-afternoon}"  # seen 86 times
    fr: "{risk-or-afternoon}"
  - en: "{changing-or-then} {afternoon-or-rain-or-then}"  # seen 66 times
    fr: "{changing-or-then} {afternoon-or-rain-or-then}"
  - en: "{times-or-highlands}"  # seen 34 times
    fr: "{times-or-highlands}"
  - en: "{afternoon-h}"  # seen 31 times
    fr: "{afternoon-h}"
  - en: "at times {mixed-or-heavy}"  # seen 8 times
    fr: "parfois {mixed-or-heavy}"
  - en: "{ending-or-early} {afternoon-or-noon} {then}"  # seen 4 times
    fr: "{ending-or-early} {afternoon-or-noon}. {then}"
  - en: "{early-or-late} {afternoon-or-late-phrase}"  # seen 2 times
    fr: "{early-or-late} {afternoon-or-late-phrase}"
  - en: "{changing-or-then} {showers-or-snow} this evening"
    fr: "{changing-or-then} {showers-or-snow} ce soir"
  - en: "except {showers-or-snow} {inland-or-sections} {early-or-afternoon}"
    fr: "sauf {showers-or-snow} {inland-or-sections} {early-or-afternoon}"

minus-or-early-or-number:
  - en: "wind chill minus {number}"  # seen 83 times
    fr: "refroidissement éolien de moins {number}"
  - en: "{early-or-becoming-phrase} [{early-or-late}]"  # seen 17 times
    fr: "{early-or-becoming-phrase} [{early-or-late}]"
  - en: "{wind-phrase} {becoming-or-increasing} {number}"  # seen 3 times
    fr: "{wind-phrase} {becoming-or-increasing} {number}"

percent-or-risk:
  - en: "{percent-phrase}"  # seen 83 times
    fr: "{percent-phrase}"
  - en: "with {percent-or-few} {afternoon-or-noon} and risk of {thunderstorm-or-early}"
    fr: "avec {percent-or-few} {afternoon-or-noon} et risque de {thunderstorm-or-early}"

showers-or-afternoon-or-rain:
  - en: "{showers-or-snow} [{early-or-afternoon}]"  # seen 82 times
    fr: "{showers-or-snow} [{early-or-afternoon}]"
  - en: "{showers-or-snow} {afternoon-or-noon}"  # seen 20 times
    fr: "{showers-or-snow} {afternoon-or-noon}"
  - en: "{rain}"  # seen 11 times
    fr: "{rain}"
  - en: "{rain-or-snow} {afternoon-or-noon}"  # seen 11 times
    fr: "{rain-or-snow} {afternoon-or-noon}"
  - en: "{showers-or-snow} this evening"  # seen 3 times
    fr: "{showers-or-snow} ce soir"
  - en: "{showers-or-snow} this morning"  # seen 2 times
    fr: "{showers-or-snow} ce matin"
  - en: "{showers-or-clearing} {afternoon-or-noon}"
    fr: "{showers-or-clearing} {afternoon-or-noon}"

afternoon-m:
  - en: "{afternoon-or-late-phrase}"  # seen 81 times
    fr: "{afternoon-or-late-phrase}"
  - en: "{afternoon-or-noon} with {percent-or-few} {early-or-afternoon}"
    fr: "{afternoon-or-noon} suivi de {percent-or-few} {early-or-afternoon}"

gusting-d:
  - en: "{gusting-or-then-or-light}"  # seen 77 times
    fr: "{gusting-or-then-or-light}"
  - en: "{wind-phrase} gusting to {number} {gusting-or-then-phrase}"  # seen 2 times
    fr: "{wind-phrase} avec rafales à {number} {gusting-or-then-phrase}"

becoming-c:
  - en: "[{measure-phrase}] {becoming-or-increasing}"  # seen 76 times
    fr: "[{measure-phrase}] {becoming-or-increasing}"
  - en: "becoming {west-or-east-phrase}"  # seen 2 times
    fr: "devenant de {west-or-east-phrase} à"

dissipating:
  - en: "developing {afternoon-or-noon}"  # seen 57 times
    fr: "formant {afternoon-or-noon}"
  - en: "dissipating {afternoon-or-noon}"  # seen 40 times
    fr: "dissipant {afternoon-or-noon}"

number-or-afternoon-or-early:
  - en: "{number} this morning"  # seen 68 times
    fr: "{number} ce matin"
  - en: "{number} {afternoon-or-noon}"  # seen 58 times
    fr: "{number} {afternoon-or-noon}"
  - en: "{number} in the morning"  # seen 26 times
    fr: "{number} le matin"
  - en: "{number} this evening"  # seen 25 times
    fr: "{number} ce soir"
  - en: "{number} {early-or-afternoon}"  # seen 5 times
    fr: "{number} {early-or-afternoon}"
  - en: "{minus-or-afternoon}"  # seen 3 times
    fr: "{minus-or-afternoon}"

early-or-becoming-phrase:
  - en: "{percent} {chance-c} [{early-or-late}]"  # seen 68 times
    fr: "{percent} de {chance-c} [{early-or-late}]"
  - en: "{becoming-or-percent-or-number}"  # seen 47 times
    fr: "{becoming-or-percent-or-number}"
  - en: "{west-or-wind} {measure} {becoming-phrase}"  # seen 34 times
    fr: "{west-or-wind} de {measure} {becoming-phrase}"
    where: [measure.unit = km-h]
  - en: "risk of {showers-or-snow}"  # seen 30 times
    fr: "risque de {showers-or-snow}"
  - en: "{percent-or-few} [{early-or-late}]"  # seen 13 times
    fr: "{percent-or-few} [{early-or-late}]"
  - en: "risk of {thunderstorm-or-early} [{early-or-late}]"  # seen 7 times
    fr: "risque de {thunderstorm-or-early} [{early-or-late}]"
  - en: "{showers-or-snow} {early-or-late}"  # seen 2 times
    fr: "{showers-or-snow} {early-or-late}"

rain:
  - en: "{rain-or-snow} this morning"  # seen 3 times
    fr: "{rain-or-snow} ce matin"
  - en: "{rain-or-snow} this evening"  # seen 2 times
    fr: "{rain-or-snow} ce soir"

afternoon-or-early-phrase:
  - en: "[{afternoon-c}] {afternoon-or-noon}"  # seen 64 times
    fr: "[{afternoon-c}] {afternoon-or-noon}"
  - en: "[{early-or-late}] in the morning"  # seen 34 times
    fr: "[{early-or-late}] le matin"
  - en: "{late-or-early} afternoon"  # seen 15 times
    fr: "{late-or-early} après-midi"
  - en: "this morning [{early-or-then}]"  # seen 12 times
    fr: "ce matin [{early-or-then}]"
  - en: "[{early-or-late}] in the evening"  # seen 6 times
    fr: "[{early-or-late}] en soirée"
  - en: "with {early-or-becoming}"  # seen 2 times
    fr: "avec {early-or-becoming}"

amount-or-except:
  - en: "amount {measure}"  # seen 64 times
    fr: "accumulation de {measure}"
    where: [measure.unit = cm]
  - en: "high {minus-or-afternoon} except {number}"  # seen 2 times
    fr: "maximum {minus-or-afternoon} sauf {number}"
  - en: "{cloudy-or-mainly} except {cloudy-or-mainly2}"
    fr: "{cloudy-or-mainly} sauf {cloudy-or-mainly2}"

inland-or-near:
  - en: "near {lake-or-water}"  # seen 43 times
    fr: "près {lake-or-water}"
  - en: "{early-or-late}"  # seen 4 times
    fr: "{early-or-late}"

early-or-afternoon-or-showers:
  - en: "{showers-or-thunderstorm-or-or} {early-or-afternoon}"  # seen 62 times
    fr: "{showers-or-thunderstorm-or-or} {early-or-afternoon}"
  - en: "{afternoon-or-showers}"  # seen 27 times
    fr: "{afternoon-or-showers}"
  - en: "of {showers} and {afternoon-or-noon}"
    fr: "de {showers} et {afternoon-or-noon}"

inland-or-sections:
  - en: "[{late}] this evening and"  # seen 4 times
    fr: "[{late}] ce soir et"

lake-or-coast-phrase:
  - en: "{lake-or-winds}"  # seen 58 times
    fr: "{lake-or-winds}"
  - en: "[{plus-or-minus}] {number} along parts of the coast"  # seen 35 times
    fr: "[{plus-or-minus}] {number} dans certain secteurs le long de la côte"
  - en: "[{plus-or-minus}] {number} in onshore winds"  # seen 13 times
    fr: "[{plus-or-minus}] {number} dans les vents soufflant du large"

or-or-flurries:
  - en: "or {flurries-or-pellets}"  # seen 57 times
    fr: "ou de {flurries-or-pellets}"
  - en: "and {flurries-or-pellets}"
    fr: "et de {flurries-or-pellets}"
  - en: "and {clearing-or-cloudiness}"
    fr: "et {clearing-or-cloudiness}"

west:
  - en: "{west-or-east} {measure}"  # seen 57 times
    fr: "{west-or-east} à {measure}"
    where: [measure.unit = km-h]
  - en: "{west-or-east} {number}"  # seen 36 times
    fr: "{west-or-east} à {number}"
  - en: "{light-or-measure}"  # seen 4 times
    fr: "{light-or-measure}"

lake-or-winds:
  - en: "{number} {lake-or-coast}"  # seen 56 times
    fr: "{number} {lake-or-coast}"

afternoon-p:
  - en: "{showers-or-afternoon} {afternoon-phrase}"  # seen 56 times
    fr: "{showers-or-afternoon} {afternoon-phrase}"
  - en: "[{or-f}] {rain-or-few} {afternoon-f}"  # seen 39 times
    fr: "[{or-f}] {rain-or-few} {afternoon-f}"
  - en: "{ending-phrase} in the morning"  # seen 34 times
    fr: "{ending-phrase} le matin"

gusting-or-then-or-light:
  - en: "{measure-or-wind} gusting to {number} {becoming-phrase}"  # seen 54 times
    fr: "{measure-or-wind} avec rafales à {number} {becoming-phrase}"
  - en: "{west-or-wind} {measure} gusting to {number} {becoming} {number2}"  # seen 14 times
    fr: "{west-or-wind} de {measure} avec rafales à {number} {becoming} {number2}"
    where: [measure.unit = km-h]
  - en: "{wind-phrase} [{gusting-or-changing}] {becoming-phrase} {changing-or-then} {light-or-measure}"  # seen 2 times
    fr: "{wind-phrase} [{gusting-or-changing}] {becoming-phrase} {changing-or-then} {light-or-measure}"
  - en: "{wind-phrase} {becoming-or-increasing} {measure} gusting to {number} {then-or-number}"  # seen 2 times
    fr: "{wind-phrase} {becoming-or-increasing} {measure} avec rafales à {number} {then-or-number}"
    where: [measure.unit = km-h]

showers-or-afternoon-or-early:
  - en: "of flurries or {showers-or-snow} showers"  # seen 52 times
    fr: "d'averses de neige ou de {showers-or-snow}"
  - en: "of {showers-or-snow} {afternoon-or-early-or-or}"  # seen 44 times
    fr: "de {showers-or-snow} {afternoon-or-early-or-or}"
  - en: "of {or-phrase} {showers-or-snow}"  # seen 4 times
    fr: "de {or-phrase} {showers-or-snow}"
  - en: "{showers-or-thunderstorm-or-or} {afternoon-or-early}"  # seen 3 times
    fr: "{showers-or-thunderstorm-or-or} {afternoon-or-early}"
  - en: "of {showers} {early-or-then}"  # seen 2 times
    fr: "de {showers}{early-or-then}"

showers-or-afternoon:
  - en: "{showers-f}"  # seen 50 times
    fr: "{showers-f}"
  - en: "{rain-or-snow} {changing-or-then} {afternoon} and"  # seen 2 times
    fr: "{rain-or-snow} {changing-or-then} {afternoon} et"
  - en: "[{or-b}] {rain-or-few}"  # seen 2 times
    fr: "[{or-b}] {rain-or-few}"
  - en: "{showers-or-early}"  # seen 2 times
    fr: "{showers-or-early}"

lake-or-coast:
  - en: "{inland-or-near} [{lake}]"  # seen 46 times
    fr: "{inland-or-near} [{lake}]"
  - en: "along the [{atlantic-name}] coast"  # seen 7 times
    fr: "le long de la côte [{atlantic-name}]"

measure-or-amount:
  - en: "{measure-or-heaviest}"  # seen 40 times
    fr: "{measure-or-heaviest}"

measure-c:
  - en: "{measure}"  # seen 37 times
    fr: "{measure}"
    where: [measure.unit = cm]
  - en: "{measure-range}"  # seen 16 times
    fr: "{measure-range}"
    where: [measure-range.unit = cm]

early-or-then-or-afternoon:
  - en: "[{early-or-late}] {early-or-afternoon}"  # seen 37 times
    fr: "[{early-or-late}] {early-or-afternoon}"
  - en: "{afternoon-f} {then}"  # seen 32 times
    fr: "{afternoon-f}. {then}"
  - en: "{afternoon-or-early-or-or} [{afternoon-g}]"  # seen 15 times
    fr: "{afternoon-or-early-or-or} [{afternoon-g}]"
  - en: "{afternoon-or-or}"  # seen 11 times
    fr: "{afternoon-or-or}"
  - en: "{afternoon-phrase} {then}"  # seen 9 times
    fr: "{afternoon-phrase}. {then}"
  - en: "{early-or-afternoon} {early-or-afternoon2}"
    fr: "{early-or-afternoon} {early-or-afternoon2}"

measure-or-wind:
  - en: "{wind} {measure}"  # seen 37 times
    fr: "{wind} de {measure}"
    where: [measure.unit = km-h]
  - en: "{wind-phrase}"  # seen 18 times
    fr: "{wind-phrase}"
  - en: "{west-or-wind} {measure}"  # seen 4 times
    fr: "{west-or-wind} de {measure}"
    where: [measure.unit = km-h]

risk-or-percent:
  - en: "risk {showers-or-thunderstorm-or-or}"  # seen 37 times
    fr: "risque {showers-or-thunderstorm-or-or}"
  - en: "[{then-b}] {percent-or-few}"  # seen 4 times
    fr: "[{then-b}] {percent-or-few}"

risk-or-rising:
  - en: "with risk of {rain}"  # seen 36 times
    fr: "avec risque de {rain}"
  - en: "with temperature rising to {minus-or-afternoon} by morning"  # seen 5 times
    fr: ". températures à la hausse pour atteindre {minus-or-afternoon} au cours de la nuit"
  - en: "except {minus-or-afternoon} {times-or-highlands}"  # seen 2 times
    fr: "sauf {minus-or-afternoon} {times-or-highlands}"
  - en: "except {minus-or-afternoon} along parts of the coast"
    fr: "sauf {minus-or-afternoon} dans certain secteurs le long de la côte"

coast:
  - en: "{minus-or-early-or-number}"  # seen 36 times
    fr: "{minus-or-early-or-number}"
  - en: "{clearing-or-cloudiness} along parts of the coast"  # seen 2 times
    fr: "{clearing-or-cloudiness} dans certain secteurs le long de la côte"

chance-g:
  - en: "{chance-or-afternoon-b}"  # seen 36 times
    fr: "{chance-or-afternoon-b}."

early-d:
  - en: "[{early-or-late}] in the morning"  # seen 35 times
    fr: "[{early-or-late}] le matin"
  - en: "in the morning {early-or-then}"  # seen 2 times
    fr: "le matin{early-or-then}"
  - en: "this morning and {early-or-afternoon}"
    fr: "ce matin et {early-or-afternoon}"

chance-or-afternoon-b:
  - en: "{chance-or-snow}"  # seen 34 times
    fr: "{chance-or-snow}"
  - en: "{showers-or-snow} {changing-or-then} {showers-or-snow2} {or-or-flurries} {afternoon-or-noon} and {ending-or-early} {afternoon-or-noon2}"  # seen 2 times
    fr: "{showers-or-snow} {changing-or-then} {showers-or-snow2} {or-or-flurries} {afternoon-or-noon} et {ending-or-early} {afternoon-or-noon2}"

afternoon-or-chance:
  - en: "{chance} this evening"  # seen 33 times
    fr: "{chance} ce soir"
  - en: "{chance} {afternoon-or-noon}"  # seen 21 times
    fr: "{chance} {afternoon-or-noon}"
  - en: "chance of {afternoon}"  # seen 2 times
    fr: "probabilité de {afternoon}"
  - en: "chance of {showers-or-snow} {afternoon-or-or}"
    fr: "probabilité de {showers-or-snow} {afternoon-or-or}"

ending:
  - en: "{rain-or-few} {ending-or-early}"  # seen 33 times
    fr: "{rain-or-few} {ending-or-early}"
  - en: "{showers-or-snow} [{mixed-b}] {ending-or-early} {early-or-late}"  # seen 8 times
    fr: "{showers-or-snow} [{mixed-b}] {ending-or-early} {early-or-late}"

percent-c:
  - en: "{percent} {chance-or-early}"  # seen 33 times
    fr: "{percent} de {chance-or-early}"
  - en: "{percent-or-few} {afternoon-or-early-phrase}"  # seen 17 times
    fr: "{percent-or-few} {afternoon-or-early-phrase}"

becoming-or-measure:
  - en: "{wind} {measure} {becoming-or-number-or-measure}"  # seen 32 times
    fr: "{wind} de {measure} {becoming-or-number-or-measure}"
    where: [measure.unit = km-h]
  - en: "{wind-phrase} {becoming-or-increasing-phrase} {measure}"  # seen 5 times
    fr: "{wind-phrase} {becoming-or-increasing-phrase} {measure}"
    where: [measure.unit = km-h]

chance-or-snow:
  - en: "{chance-or-early-phrase}"  # seen 32 times
    fr: "{chance-or-early-phrase}"
  - en: "{snow-or-showers} in the morning"  # seen 2 times
    fr: "{snow-or-showers} le matin"

cloud-or-percent:
  - en: "[{then-d}] a mix of sun and cloud with {percent}"  # seen 32 times
    fr: "[{then-d}] alternance de soleil et de nuages avec {percent}"
  - en: "{afternoon-or-showers-or-drizzle} {then} with {percent}"  # seen 11 times
    fr: "{afternoon-or-showers-or-drizzle}. {then} avec {percent}"
  - en: "a few {flurries} with {percent}"  # seen 4 times
    fr: "quelques averses de {flurries} avec {percent}"

few-phrase:
  - en: "{clouds-or-early-or-showers}"  # seen 10 times
    fr: "{clouds-or-early-or-showers}"

except-b:
  - en: "except {number} {inland-or-sections}"  # seen 31 times
    fr: "sauf {number} {inland-or-sections}"

afternoon-or-becoming:
  - en: "{becoming-or-number-or-measure} {afternoon-or-gusting}"  # seen 30 times
    fr: "{becoming-or-number-or-measure} {afternoon-or-gusting}"
  - en: "{becoming} {number} {afternoon-or-gusting}"  # seen 22 times
    fr: "{becoming} {number} {afternoon-or-gusting}"
  - en: "{becoming-phrase} in the morning"  # seen 6 times
    fr: "{becoming-phrase} le matin"

then-or-afternoon:
  - en: "{afternoon-or-noon} with"  # seen 16 times
    fr: "{afternoon-or-noon} suivi"

early-or-risk:
  - en: "{early-or-afternoon-or-or}"  # seen 28 times
    fr: "{early-or-afternoon-or-or}"
  - en: "{risk-or-changing}"  # seen 16 times
    fr: "{risk-or-changing}"
  - en: "{afternoon-phrase} {then} with {percent} chance {afternoon-or-showers}"  # seen 13 times
    fr: "{afternoon-phrase}. {then} avec {percent} de probabilité {afternoon-or-showers}"
  - en: "{changing-or-then} {late-or-showers}"  # seen 4 times
    fr: "{changing-or-then} {late-or-showers}"
  - en: "{ending-or-early} {early-or-late} in the morning {then} with {percent-or-few}"  # seen 2 times
    fr: "{ending-or-early} {early-or-late} le matin. {then} avec {percent-or-few}"

afternoon-h:
  - en: "{afternoon-f} {then}"  # seen 27 times
    fr: "{afternoon-f}. {then}"
  - en: "[{afternoon-or-early-or-or}] {afternoon-or-early-or-or2}"  # seen 14 times
    fr: "[{afternoon-or-early-or-or}] {afternoon-or-early-or-or2}"

falling-or-afternoon:
  - en: "temperature falling to {minus-or-afternoon}"  # seen 26 times
    fr: "températures à la baisse pour atteindre {minus-or-afternoon}"
  - en: "{rain-or-few} {afternoon-or-noon} and"  # seen 8 times
    fr: "{rain-or-few} {afternoon-or-noon} et"
  - en: "{wind} {measure} {becoming} {number}"  # seen 6 times
    fr: "{wind} de {measure} {becoming} {number}"
    where: [measure.unit = km-h]
  - en: "{showers-or-clearing} {afternoon-or-noon} {ending-or-then}"  # seen 3 times
    fr: "{showers-or-clearing} {afternoon-or-noon} {ending-or-then}"
  - en: "snow or {showers-or-clearing}"
    fr: "neige ou {showers-or-clearing}"

chance-or-early-phrase:
  - en: "{cloudy-or-mainly} with {percent} {chance-d}"  # seen 26 times
    fr: "{cloudy-or-mainly} avec {percent} de {chance-d}"
  - en: "{cloudy-or-mainly} with {percent-or-few} in the morning [{early-or-then}]"  # seen 3 times
    fr: "{cloudy-or-mainly} avec {percent-or-few} le matin [{early-or-then}]"
  - en: "{showers-or-snow} {changing-or-then} {showers-or-snow2} {early-or-afternoon} [{afternoon-or-noon}] and {afternoon-phrase}"  # seen 2 times
    fr: "{showers-or-snow} {changing-or-then} {showers-or-snow2} {early-or-afternoon} [{afternoon-or-noon}] et {afternoon-phrase}"
  - en: "a few {flurries-or-pellets} or {showers-or-snow} showers {afternoon-phrase}"
    fr: "quelques averses de {flurries-or-pellets} ou de {showers-or-snow} {afternoon-phrase}"

early-b:
  - en: "{ending-or-early} in the"  # seen 25 times
    fr: "{ending-or-early} en"
  - en: "{ending-or-early} {early-phrase}"  # seen 9 times
    fr: "{ending-or-early} {early-phrase}"
  - en: "{ending-or-early} this"  # seen 3 times
    fr: "{ending-or-early} cet"

then-or-cloudy:
  - en: "{then}"  # seen 25 times
    fr: ". {then}"
  - en: "then {mainly-or-partly-phrase} cloudy"  # seen 4 times
    fr: "{mainly-or-partly-phrase} nuageux par la suite"

ending-phrase:
  - en: "[{or-g}] {rain-or-snow-phrase} {ending-or-early}"  # seen 25 times
    fr: "[{or-g}] {rain-or-snow-phrase} {ending-or-early}"
  - en: "{percent-or-few} {ending-or-early} [{early-or-late}]"  # seen 9 times
    fr: "{percent-or-few} {ending-or-early} [{early-or-late}]"

showers-f:
  - en: "{showers-or-snow}"  # seen 24 times
    fr: "{showers-or-snow}"
  - en: "{showers-or-rain}"  # seen 22 times
    fr: "{showers-or-rain}"
  - en: "[{few}] {showers-or-clearing}"  # seen 8 times
    fr: "[{few}] {showers-or-clearing}"
  - en: "{rain-phrase}"
    fr: "{rain-phrase}"

lake-or-water:
  - en: "Lake {name-like-ontario}"  # seen 23 times
    fr: "du lac {name-like-ontario}"

early-or-then:
  - en: "and {early-or-afternoon}"  # seen 21 times
    fr: "et {early-or-afternoon}"

showers-h:
  - en: "{showers-or-snow} {afternoon-or-noon}"  # seen 21 times
    fr: "{showers-or-snow} {afternoon-or-noon}"
  - en: "{showers-or-snow} this morning"  # seen 2 times
    fr: "{showers-or-snow} ce matin"
  - en: "{showers-or-snow}"
    fr: "{showers-or-snow}"

chance-or-early:
  - en: "chance of {showers} [{afternoon-e}]"  # seen 20 times
    fr: "probabilité de {showers} [{afternoon-e}]"
  - en: "{chance} {early-or-afternoon-phrase}"  # seen 13 times
    fr: "{chance} {early-or-afternoon-phrase}"

afternoon-or-rain-or-then:
  - en: "{afternoon-or-rain-or-wet}"  # seen 19 times
    fr: "{afternoon-or-rain-or-wet}"
  - en: "{rain-phrase}"  # seen 19 times
    fr: "{rain-phrase}"
  - en: "{cloudy-or-showers} and {afternoon-phrase} {then}"  # seen 11 times
    fr: "{cloudy-or-showers} et {afternoon-phrase}. {then}"
  - en: "{showers-or-snow} {afternoon-or-noon}"  # seen 6 times
    fr: "{showers-or-snow} {afternoon-or-noon}"
  - en: "{rain-or-few} {afternoon-or-noon}"  # seen 3 times
    fr: "{rain-or-few} {afternoon-or-noon}"
  - en: "{showers-or-snow} [{mixed}] {afternoon-or-noon}"  # seen 3 times
    fr: "{showers-or-snow} [{mixed}] {afternoon-or-noon}"
  - en: "{percent-or-few} {afternoon-or-noon}"  # seen 2 times
    fr: "{percent-or-few} {afternoon-or-noon}"
  - en: "{showers-f} in the morning"  # seen 2 times
    fr: "{showers-f} le matin"
  - en: "{rain-or-snow-phrase} this evening"
    fr: "{rain-or-snow-phrase} ce soir"

afternoon-or-cloud-or-chance:
  - en: "{afternoon-or-chance-or-then}"  # seen 19 times
    fr: "{afternoon-or-chance-or-then}"
  - en: "{afternoon-phrase} then a mix of sun and cloud"  # seen 4 times
    fr: "{afternoon-phrase}. alternance de soleil et de nuages par la suite"
  - en: "{ending-or-early} {early-or-late} in the morning {then} with {percent} {chance}"
    fr: "{ending-or-early} {early-or-late} le matin. {then} avec {percent} de {chance}"

chance-d:
  - en: "chance {early-or-showers}"  # seen 18 times
    fr: "probabilité {early-or-showers}"
  - en: "{chance} [{early-or-late}] this morning"  # seen 8 times
    fr: "{chance} [{early-or-late}] ce matin"

afternoon-or-late:
  - en: "{afternoon-or-showers}"  # seen 17 times
    fr: "{afternoon-or-showers}"
  - en: "{showers-or-thunderstorm-or-or}"  # seen 12 times
    fr: "{showers-or-thunderstorm-or-or}"
  - en: "{showers-or-thunderstorm-or-or} [{late}]"  # seen 8 times
    fr: "{showers-or-thunderstorm-or-or} [{late}]"
  - en: "{showers-or-thunderstorm-or-or} [{early-or-late}]"  # seen 5 times
    fr: "{showers-or-thunderstorm-or-or} [{early-or-late}]"

early-or-showers:
  - en: "{early-c}"  # seen 17 times
    fr: "{early-c}"
  - en: "{showers-or-afternoon-or-early} in the morning"
    fr: "{showers-or-afternoon-or-early} le matin"

frost-or-rain:
  - en: "with {rain}"  # seen 14 times
    fr: "avec {rain}"

ending-or-afternoon-or-early:
  - en: "{ending} in the morning"  # seen 16 times
    fr: "{ending} le matin"
  - en: "{few-phrase} {afternoon-phrase}"  # seen 12 times
    fr: "{few-phrase} {afternoon-phrase}"
  - en: "{ending} {early-or-afternoon}"  # seen 6 times
    fr: "{ending} {early-or-afternoon}"
  - en: "{ending} {afternoon-or-noon}"  # seen 4 times
    fr: "{ending} {afternoon-or-noon}"
  - en: "{showers-f} {afternoon-phrase}"  # seen 3 times
    fr: "{showers-f} {afternoon-phrase}"
  - en: "{early-or-becoming} {early-or-afternoon} and {afternoon-phrase}"
    fr: "{early-or-becoming} {early-or-afternoon} et {afternoon-phrase}"
  - en: "{showers-or-clearing} {times-or-highlands} {afternoon-phrase}"
    fr: "{showers-or-clearing} {times-or-highlands} {afternoon-phrase}"

early-c:
  - en: "{early-or-afternoon-or-showers}"  # seen 15 times
    fr: "{early-or-afternoon-or-showers}"
  - en: "of {showers} and {early-or-afternoon}"
    fr: "de {showers} et {early-or-afternoon}"
  - en: "of {showers-or-snow} {or-or-flurries} this morning"
    fr: "de {showers-or-snow} {or-or-flurries} ce matin"

rain-phrase:
  - en: "{showers-or-afternoon-or-rain}"  # seen 15 times
    fr: "{showers-or-afternoon-or-rain}"
  - en: "{rain-or-few} [{early-or-afternoon}]"  # seen 11 times
    fr: "{rain-or-few} [{early-or-afternoon}]"
  - en: "{rain-or-few} {afternoon-or-noon}"  # seen 7 times
    fr: "{rain-or-few} {afternoon-or-noon}"
  - en: "{rain-or-few} this morning"
    fr: "{rain-or-few} ce matin"
  - en: "{showers-or-snow} this morning"
    fr: "{showers-or-snow} ce matin"

chance-f:
  - en: "{cloudy-or-mainly} with {percent} chance {early-or-afternoon-or-showers}"  # seen 15 times
    fr: "{cloudy-or-mainly} avec {percent} de probabilité {early-or-afternoon-or-showers}"
  - en: "[{mainly-or-partly}] {cloudy-or-mainly} with {percent} chance of {showers}"  # seen 5 times
    fr: "[{mainly-or-partly}] {cloudy-or-mainly} avec {percent} de probabilité de {showers}"

gusting-or-then:
  - en: "{becoming-phrase} [{gusting-phrase}]"  # seen 14 times
    fr: "{becoming-phrase} [{gusting-phrase}]"

then-i:
  - en: "{showers-or-afternoon-phrase} {then} with"  # seen 14 times
    fr: "{showers-or-afternoon-phrase}. {then} avec"

afternoon-q:
  - en: "{afternoon-l}"  # seen 14 times
    fr: "{afternoon-l}"
  - en: "{measure} in the morning and {early-or-afternoon}"
    fr: "{measure} le matin et {early-or-afternoon}"
    where: [measure.unit = km]
  - en: "{measure} {early-or-late} in the morning and {afternoon-or-noon}"
    fr: "{measure} {early-or-late} le matin et {afternoon-or-noon}"
    where: [measure.unit = km]

then-or-coast:
  - en: "{becoming-phrase} {then-or-gusting-phrase}"  # seen 14 times
    fr: "{becoming-phrase} {then-or-gusting-phrase}"

afternoon:
  - en: "{rain-or-snow} {afternoon-or-noon}"  # seen 13 times
    fr: "{rain-or-snow} {afternoon-or-noon}"
  - en: "{showers-or-rain} this morning"  # seen 5 times
    fr: "{showers-or-rain} ce matin"
  - en: "{showers-or-rain} {afternoon-or-noon}"  # seen 3 times
    fr: "{showers-or-rain} {afternoon-or-noon}"
  - en: "{rain-or-snow} this evening"
    fr: "{rain-or-snow} ce soir"
  - en: "{rain-or-snow} this morning"
    fr: "{rain-or-snow} ce matin"

then-or-gusting-phrase:
  - en: "in the evening [{then-f}]"  # seen 13 times
    fr: "en soirée [{then-f}]"

changing-or-then-phrase:
  - en: "{percent-or-few} {changing-or-then}"  # seen 13 times
    fr: "{percent-or-few} {changing-or-then}"

late-or-early:
  - en: "[{late}] in the"  # seen 12 times
    fr: "[{late}] en"
  - en: "{early-phrase}"  # seen 3 times
    fr: "{early-phrase}"

early-or-afternoon-or-or:
  - en: "{early-or-then-or-afternoon}"  # seen 12 times
    fr: "{early-or-then-or-afternoon}"
  - en: "{early-or-afternoon-phrase} and {afternoon-phrase}"  # seen 7 times
    fr: "{early-or-afternoon-phrase} et {afternoon-phrase}"
  - en: "or {rain-or-snow-phrase} {afternoon-or-early-or-or}"  # seen 4 times
    fr: "ou {rain-or-snow-phrase} {afternoon-or-early-or-or}"
  - en: "{afternoon-or-noon} {afternoon-or-then}"  # seen 3 times
    fr: "{afternoon-or-noon} {afternoon-or-then}"
  - en: "ending {then-phrase} mainly cloudy"  # seen 2 times
    fr: "cessant {then-phrase} généralement nuageux par la suite"

becoming-or-gusting:
  - en: "{becoming}"  # seen 11 times
    fr: "{becoming}"
  - en: "gusting to {number} {becoming-or-gusting}"  # seen 11 times
    fr: "avec rafales à {number} {becoming-or-gusting}"
  - en: "{becoming-or-increasing}"  # seen 4 times
    fr: "{becoming-or-increasing}"

or-d:
  - en: "{or-or-flurries} {afternoon-or-noon}"  # seen 11 times
    fr: "{or-or-flurries} {afternoon-or-noon}"
  - en: "[{or-or-flurries}] this morning"  # seen 6 times
    fr: "[{or-or-flurries}] ce matin"

showers-or-afternoon-phrase:
  - en: "{showers-i}"  # seen 11 times
    fr: "{showers-i}"
  - en: "{ending} {afternoon-i}"  # seen 3 times
    fr: "{ending} {afternoon-i}"

afternoon-e:
  - en: "and {afternoon-or-noon}"  # seen 10 times
    fr: "et {afternoon-or-noon}"

then-e:
  - en: "cloudy {afternoon-or-noon} then"  # seen 10 times
    fr: "nuageux {afternoon-or-noon} suivi"
  - en: "cloudy {near-or-after} midnight then"  # seen 2 times
    fr: "nuageux {near-or-after} minuit suivi"

periods:
  - en: "{showers-or-snow} [{early-e}]"  # seen 7 times
    fr: "de {showers-or-snow} [{early-e}]"

percent-or-early-or-afternoon:
  - en: "{percent-or-chance-or-windy} in the morning"  # seen 10 times
    fr: "{percent-or-chance-or-windy} le matin"
  - en: "{early-or-becoming} this morning"  # seen 3 times
    fr: "{early-or-becoming} ce matin"
  - en: "{percent-or-few} {changing-or-then} {percent-or-few2} {afternoon-or-noon}"
    fr: "{percent-or-few} {changing-or-then} {percent-or-few2} {afternoon-or-noon}"

afternoon-or-over:
  - en: "{showers-or-snow} {changing-or-then} {percent} {afternoon-or-chance-phrase}"  # seen 10 times
    fr: "{showers-or-snow} {changing-or-then} {percent} de {afternoon-or-chance-phrase}"
  - en: "{over-or-then-or-times}"  # seen 6 times
    fr: "{over-or-then-or-times}"

afternoon-or-chance-or-then:
  - en: "{afternoon-h}"  # seen 10 times
    fr: "{afternoon-h}"
  - en: "{afternoon-phrase} {then} with {percent} {chance-or-afternoon}"  # seen 5 times
    fr: "{afternoon-phrase}. {then} avec {percent} de {chance-or-afternoon}"
  - en: "{ending-or-early} in the morning {then}"  # seen 3 times
    fr: "{ending-or-early} le matin. {then}"
  - en: "{early-or-late} {early-or-late2} in the morning and {afternoon-phrase}"
    fr: "{early-or-late} {early-or-late2} le matin et {afternoon-phrase}"

chance-b:
  - en: "{chance} in the morning"  # seen 9 times
    fr: "{chance} le matin"
  - en: "{chance} this morning"
    fr: "{chance} ce matin"

bottom-or-afternoon:
  - en: "{measure} [{bottom}]"  # seen 9 times
    fr: "{measure} [{bottom}]"
    where: [measure.unit = m]
  - en: "{lowering-or-rising-phrase} to {measure} {afternoon-or-noon}"  # seen 7 times
    fr: "{lowering-or-rising-phrase} à {measure} {afternoon-or-noon}"
    where: [measure.unit = m]
  - en: "lowering to {measure-b}"  # seen 6 times
    fr: "descendant à {measure-b}"
  - en: "[{measure}] rising to {measure-d}"  # seen 5 times
    fr: "[{measure}] montant à {measure-d}"
    where: [measure.unit = m]

afternoon-or-chance-phrase:
  - en: "{afternoon-or-chance} [{afternoon-e}]"  # seen 9 times
    fr: "{afternoon-or-chance} [{afternoon-e}]"
  - en: "{chance-phrase} this evening"
    fr: "{chance-phrase} ce soir"

early-or-afternoon-phrase:
  - en: "[{early-or-late}] in the morning"  # seen 8 times
    fr: "[{early-or-late}] le matin"
  - en: "and {early-or-becoming-phrase}"  # seen 5 times
    fr: "et {early-or-becoming-phrase}"
  - en: "{afternoon-or-noon}"  # seen 4 times
    fr: "{afternoon-or-noon}"
  - en: "{afternoon-or-early}"  # seen 4 times
    fr: "{afternoon-or-early}"

afternoon-or-rain-or-wet:
  - en: "{showers-or-snow} {afternoon-or-noon}"  # seen 8 times
    fr: "{showers-or-snow} {afternoon-or-noon}"
  - en: "{rain-or-few} {afternoon-or-noon}"  # seen 6 times
    fr: "{rain-or-few} {afternoon-or-noon}"
  - en: "{rain-or-snow} {afternoon-or-noon}"  # seen 3 times
    fr: "{rain-or-snow} {afternoon-or-noon}"
  - en: "{rain-or-few} this morning"  # seen 2 times
    fr: "{rain-or-few} ce matin"

gusting-or-changing:
  - en: "gusting to {number}"  # seen 8 times
    fr: "avec rafales à {number}"
  - en: "{becoming-or-increasing} {measure} {changing-or-then}"
    fr: "{becoming-or-increasing} {measure} {changing-or-then}"
    where: [measure.unit = km-h]

cloudy-b:
  - en: "[{mainly-or-partly}] {cloudy-or-mainly} with"  # seen 8 times
    fr: "[{mainly-or-partly}] {cloudy-or-mainly} avec"

times-or-highlands:
  - en: "at times {heavy-phrase}"  # seen 8 times
    fr: "parfois {heavy-phrase}"
  - en: "or {rain-or-few}"  # seen 4 times
    fr: "ou {rain-or-few}"
  - en: "with {early-or-becoming}"  # seen 3 times
    fr: "avec {early-or-becoming}"
  - en: "[{or-or-flurries}] {afternoon-or-early-or-or}"  # seen 3 times
    fr: "[{or-or-flurries}] {afternoon-or-early-or-or}"
  - en: "mixed with {afternoon-or-showers-phrase}"  # seen 3 times
    fr: "mêlée de {afternoon-or-showers-phrase}"
  - en: "or {showers-or-snow}"  # seen 2 times
    fr: "ou {showers-or-snow}"
  - en: "{early-or-afternoon} and {afternoon-phrase}"  # seen 2 times
    fr: "{early-or-afternoon} et {afternoon-phrase}"
  - en: "{ending-or-early} {afternoon-or-noon} {then}"  # seen 2 times
    fr: "{ending-or-early} {afternoon-or-noon}. {then}"
  - en: "[{part}] {afternoon-or-early-or-or}"  # seen 2 times
    fr: "[{part}] {afternoon-or-early-or-or}"
  - en: "and {showers-or-snow} {early-or-afternoon}"
    fr: "et {showers-or-snow} {early-or-afternoon}"
  - en: "{inland-or-sections} {afternoon-or-noon}"
    fr: "{inland-or-sections} {afternoon-or-noon}"

afternoon-l:
  - en: "{afternoon-or-measure}"  # seen 8 times
    fr: "{afternoon-or-measure}"
  - en: "{measure} {afternoon-i}"  # seen 6 times
    fr: "{measure} {afternoon-i}"
    where: [measure.unit = km]

cloudy-or-showers:
  - en: "{cloudy-or-rain}"  # seen 8 times
    fr: "{cloudy-or-rain}"
  - en: "{showers-h}"  # seen 3 times
    fr: "{showers-h}"

afternoon-or-snow:
  - en: "{afternoon-or-then-or-early}"  # seen 8 times
    fr: "{afternoon-or-then-or-early}"
  - en: "{early-or-late} {early-or-late2} in the morning and {afternoon-phrase}"
    fr: "{early-or-late} {early-or-late2} le matin et {afternoon-phrase}"

heavy-phrase:
  - en: "{heavy}"  # seen 7 times
    fr: "{heavy}"
  - en: "heavy {afternoon-or-early-or-or}"
    fr: "forte {afternoon-or-early-or-or}"

becoming-or-then:
  - en: "{becoming-or-number-or-measure}"  # seen 7 times
    fr: "{becoming-or-number-or-measure}"
  - en: "{becoming-or-increasing} {number} [{then-or-number}]"  # seen 6 times
    fr: "{becoming-or-increasing} {number} [{then-or-number}]"

mixed-or-heavy:
  - en: "mixed with {showers-or-snow} {early}"  # seen 7 times
    fr: "mêlée de {showers-or-snow} {early}"

gusting-or-lawrence:
  - en: "gusting to {number} {coast-or-lawrence}"  # seen 7 times
    fr: "avec rafales à {number} {coast-or-lawrence}"
  - en: "{becoming} {number} gusting to {number2} except gusting to {number3} from Margaree Harbour to Bay St. Lawrence {early-or-late} in the morning and {afternoon-or-noon}"
    fr: "{becoming} {number} avec rafales à {number2} sauf rafales à {number3} de Margaree Harbour à la baie St. Lawrence {early-or-late} le matin et {afternoon-or-noon}"

or:
  - en: "{rain-or-snow} or"  # seen 6 times
    fr: "{rain-or-snow} ou"

afternoon-c:
  - en: "{afternoon-or-noon} and"  # seen 6 times
    fr: "{afternoon-or-noon} et"

afternoon-or-measure:
  - en: "{measure} [{afternoon-or-noon}]"  # seen 6 times
    fr: "{measure} [{afternoon-or-noon}]"
    where: [measure.unit = km]
  - en: "{measure} this evening"
    fr: "{measure} ce soir"
    where: [measure.unit = km]
  - en: "{measure} this morning"
    fr: "{measure} ce matin"
    where: [measure.unit = km]

showers-i:
  - en: "{showers-or-clearing} {ending-or-early} {early-or-afternoon}"  # seen 6 times
    fr: "{showers-or-clearing} {ending-or-early} {early-or-afternoon}"
  - en: "{showers-or-snow} {afternoon-f}"  # seen 3 times
    fr: "{showers-or-snow} {afternoon-f}"
  - en: "[{few}] {showers-or-clearing} {afternoon-phrase}"  # seen 2 times
    fr: "[{few}] {showers-or-clearing} {afternoon-phrase}"

inland-phrase:
  - en: "[{except}] {measure} {inland-or-sections}"  # seen 6 times
    fr: "[{except}] {measure} {inland-or-sections}"
    where: [measure.unit = cm]
  - en: "{measure} {inland-or-sections}"
    fr: "{measure} {inland-or-sections}"
    where: [measure.unit = cm]

amount:
  - en: "{rain-or-inland}"  # seen 6 times
    fr: "{rain-or-inland}"

early-or-chance-phrase:
  - en: "{risk-or-percent} {early-or-late}"  # seen 6 times
    fr: "{risk-or-percent} {early-or-late}"

coast-or-lawrence:
  - en: "{coast-or-gusting-or-then}"  # seen 6 times
    fr: "{coast-or-gusting-or-then}"

cloudy-or-rain:
  - en: "{cloudy-or-sunny}"  # seen 5 times
    fr: "{cloudy-or-sunny}"
  - en: "{rain-or-few} this evening"
    fr: "{rain-or-few} ce soir"
  - en: "snow or {showers-or-snow} this evening"
    fr: "neige ou {showers-or-snow} ce soir"
  - en: "{rain-or-snow} in the morning"
    fr: "{rain-or-snow} le matin"

becoming-or-gusting-b:
  - en: "{becoming-or-measure}"  # seen 5 times
    fr: "{becoming-or-measure}"
  - en: "{wind-phrase} gusting to {number} {becoming-or-increasing} {number2}"
    fr: "{wind-phrase} avec rafales à {number} {becoming-or-increasing} {number2}"

part:
  - en: "and {flurries-or-pellets}"  # seen 4 times
    fr: "et de {flurries-or-pellets}"

measure-b:
  - en: "{measure} {afternoon-or-noon}"  # seen 4 times
    fr: "{measure} {afternoon-or-noon}"
    where: [measure.unit = m]
  - en: "{measure} this morning"
    fr: "{measure} ce matin"
    where: [measure.unit = m]
  - en: "{measure} this evening"
    fr: "{measure} ce soir"
    where: [measure.unit = m]

showers-c:
  - en: "{showers-or-snow} and"  # seen 4 times
    fr: "{showers-or-snow} et"

low-or-high:
  - en: "low {plus-or-minus}"  # seen 4 times
    fr: "minimum {plus-or-minus}"

lowering-or-rising-phrase:
  - en: "{lowering-or-rising}"  # seen 4 times
    fr: "{lowering-or-rising}"
  - en: "{measure} rising"  # seen 3 times
    fr: "{measure} montant"
    where: [measure.unit = m]

dissipating-phrase:
  - en: "{dissipating-or-developing} in the"  # seen 4 times
    fr: "{dissipating-or-developing} en"
  - en: "dissipating {early-phrase}"  # seen 3 times
    fr: "dissipant {early-phrase}"

number-phrase:
  - en: "[{easterly}] {number}"  # seen 4 times
    fr: "[{easterly}] à {number}"

late-or-showers:
  - en: "{showers-or-snow} [{late}] this evening"  # seen 4 times
    fr: "{showers-or-snow} [{late}] ce soir"
  - en: "{showers-or-snow} [{mixed}] this evening"  # seen 3 times
    fr: "{showers-or-snow} [{mixed}] ce soir"

measure-d:
  - en: "{measure} {afternoon-or-noon}"  # seen 4 times
    fr: "{measure} {afternoon-or-noon}"
    where: [measure.unit = m]
  - en: "{measure} in the morning"
    fr: "{measure} le matin"
    where: [measure.unit = m]

strait:
  - en: "Fuca Strait [{early-or-afternoon}]"  # seen 4 times
    fr: "Fuca [{early-or-afternoon}]"

percent-or-chance-or-windy:
  - en: "[{mainly-or-partly}] {cloudy-or-mainly} with {percent-or-few}"  # seen 4 times
    fr: "[{mainly-or-partly}] {cloudy-or-mainly} avec {percent-or-few}"
  - en: "[{cloudy}] {percent} {chance}"  # seen 4 times
    fr: "[{cloudy}] {percent} de {chance}"
  - en: "{windy-or-flurries}"  # seen 2 times
    fr: "{windy-or-flurries}"

percent-b:
  - en: "with {percent-or-few}"  # seen 4 times
    fr: "avec {percent-or-few}"

rain-or-inland:
  - en: "{rain-or-snow-phrase}"  # seen 4 times
    fr: "{rain-or-snow-phrase}"
  - en: "{except-or-flurries} {inland-or-sections} and"  # seen 2 times
    fr: "{except-or-flurries} {inland-or-sections} et"

afternoon-or-showers-or-drizzle:
  - en: "{showers-or-snow} {afternoon-f}"  # seen 4 times
    fr: "{showers-or-snow} {afternoon-f}"
  - en: "{showers-or-early} {afternoon-phrase}"  # seen 4 times
    fr: "{showers-or-early} {afternoon-phrase}"
  - en: "a few {showers-or-snow} showers {or-or-flurries} {afternoon-phrase}"
    fr: "quelques averses de {showers-or-snow} {or-or-flurries} {afternoon-phrase}"
  - en: "periods of rain or drizzle {afternoon-phrase}"
    fr: "pluie ou bruine intermittente {afternoon-phrase}"
  - en: "{showers-or-snow} {changing-or-then} {showers-or-snow2} this evening and {afternoon-phrase}"
    fr: "{showers-or-snow} {changing-or-then} {showers-or-snow2} ce soir et {afternoon-phrase}"

afternoon-r:
  - en: "{chance} {early-or-late} in the morning and {afternoon-or-noon}"  # seen 4 times
    fr: "{chance} {early-or-late} le matin et {afternoon-or-noon}"
  - en: "{chance-phrase} in the morning and afternoon"
    fr: "{chance-phrase} le matin et en après-midi"

number-or-then:
  - en: "{then-j} {number}"  # seen 4 times
    fr: "{then-j} {number}"

amount-or-showers:
  - en: "{amount-or-except}"  # seen 4 times
    fr: "{amount-or-except}"

snow:
  - en: "snow in the morning [{early-or-then}]"  # seen 3 times
    fr: "le matin [{early-or-then}]"

heavy:
  - en: "heavy [{clearing}]"  # seen 3 times
    fr: "forte [{clearing}]"
  - en: "heavy {early-or-or}"  # seen 2 times
    fr: "forte {early-or-or}"

afternoon-or-showers-phrase:
  - en: "{showers-or-clearing} {afternoon-or-noon}"  # seen 3 times
    fr: "{showers-or-clearing} {afternoon-or-noon}"
  - en: "{showers-or-clearing} this evening"
    fr: "{showers-or-clearing} ce soir"
  - en: "{flurries-or-pellets} this morning"
    fr: "{flurries-or-pellets} ce matin"
  - en: "{rain-or-snow} {early-or-afternoon}"
    fr: "{rain-or-snow} {early-or-afternoon}"

over-or-then-or-times:
  - en: "{showers} {times-or-highlands}"
    fr: "{showers} {times-or-highlands}"
  - en: "{showers-or-snow} {afternoon-or-noon} {times-or-highlands}"
    fr: "{showers-or-snow} {afternoon-or-noon} {times-or-highlands}"

afternoon-or-then-or-early:
  - en: "[{part}] {afternoon-or-early-or-or}"  # seen 3 times
    fr: "[{part}] {afternoon-or-early-or-or}"
  - en: "[{or-or-flurries}] {afternoon-or-ending} {then}"  # seen 3 times
    fr: "[{or-or-flurries}] {afternoon-or-ending}. {then}"
  - en: "{early}"  # seen 2 times
    fr: "{early}"

afternoon-or-then-phrase:
  - en: "{afternoon-or-showers-phrase} with"  # seen 3 times
    fr: "{afternoon-or-showers-phrase} suivi"
  - en: "{showers-or-clearing} {then-or-afternoon}"
    fr: "{showers-or-clearing} {then-or-afternoon}"

afternoon-o:
  - en: "{changing-or-then} {showers-or-rain} {afternoon-or-noon}"  # seen 3 times
    fr: "{changing-or-then} {showers-or-rain} {afternoon-or-noon}"

gusting-or-afternoon-phrase:
  - en: "{becoming} {number} gusting to {number2} {afternoon-i}"  # seen 3 times
    fr: "{becoming} {number} avec rafales à {number2} {afternoon-i}"
  - en: "{becoming-or-increasing} {number} {gusting-or-light} {afternoon-or-noon}"  # seen 3 times
    fr: "{becoming-or-increasing} {number} {gusting-or-light} {afternoon-or-noon}"

noon-phrase:
  - en: "{cloudy-or-sunny} [{noon}]"  # seen 2 times
    fr: "{cloudy-or-sunny} [{noon}]"
  - en: "{cloudy-or-sunny} this morning"
    fr: "{cloudy-or-sunny} ce matin"

then-or-number:
  - en: "{changing-or-then} {becoming} {number}"
    fr: "{changing-or-then} {becoming} {number}"

high-or-low:
  - en: "high {number}"  # seen 2 times
    fr: "maximum {number}"
  - en: "low {minus-or-afternoon}"
    fr: "minimum {minus-or-afternoon}"

over:
  - en: "over {sections-phrase}"  # seen 2 times
    fr: "sur {sections-phrase}"

ending-or-then:
  - en: "and {ending-or-early}"  # seen 2 times
    fr: "et {ending-or-early}"

afternoon-g:
  - en: "and {afternoon-phrase}"  # seen 2 times
    fr: "et {afternoon-phrase}"

lake:
  - en: "and {lake-or-water}"  # seen 2 times
    fr: "et {lake-or-water}"

becoming-or-gusting-phrase:
  - en: "{becoming-or-increasing-phrase}"  # seen 2 times
    fr: "{becoming-or-increasing-phrase}"
  - en: "gusting to {number} {becoming}"
    fr: "avec rafales à {number} {becoming}"

gusting-or-measure:
  - en: "gusting to {number} {becoming-phrase}"  # seen 2 times
    fr: "avec rafales à {number} {becoming-phrase}"
  - en: "{becoming-or-increasing} {measure}"
    fr: "{becoming-or-increasing} {measure}"
    where: [measure.unit = km-h]

midnight-or-showers:
  - en: "{showers-or-clearing} {near-or-after} midnight"  # seen 2 times
    fr: "{showers-or-clearing} {near-or-after} minuit"
  - en: "{showers-or-clearing} this evening"
    fr: "{showers-or-clearing} ce soir"

mixed:
  - en: "mixed with {showers-or-snow}"  # seen 2 times
    fr: "mêlée de {showers-or-snow}"

gusting-phrase:
  - en: "gusting to {number} [{late}]"  # seen 2 times
    fr: "avec rafales à {number} [{late}]"

afternoon-k:
  - en: "{showers-or-thunderstorm-or-or} [{afternoon-b}]"  # seen 2 times
    fr: "{showers-or-thunderstorm-or-or} [{afternoon-b}]"
  - en: "{showers-or-thunderstorm-or-or} {afternoon-or-noon-list}"
    fr: "{showers-or-thunderstorm-or-or} {afternoon-or-noon-list}"

minus:
  - en: "{minus-or-afternoon} this morning"  # seen 2 times
    fr: "{minus-or-afternoon} ce matin"
  - en: "{minus-or-afternoon} in the morning"
    fr: "{minus-or-afternoon} le matin"

afternoon-or-ending:
  - en: "{afternoon-phrase}"  # seen 2 times
    fr: "{afternoon-phrase}"
  - en: "{ending-or-early} in the morning"
    fr: "{ending-or-early} le matin"

or-f:
  - en: "{rain-or-few} or"  # seen 2 times
    fr: "{rain-or-few} ou"

bottom:
  - en: "lowering {valley} bottom {afternoon-or-noon}"  # seen 2 times
    fr: "descendant {valley} de la vallée {afternoon-or-noon}"

or-g:
  - en: "{rain-or-few} or"  # seen 2 times
    fr: "{rain-or-few} ou"

afternoon-n:
  - en: "in the morning [{afternoon-d}]"  # seen 2 times
    fr: "le matin [{afternoon-d}]"
  - en: "{early-or-afternoon-phrase}"
    fr: "{early-or-afternoon-phrase}"
  - en: "{afternoon-or-noon} and {percent-or-few} {afternoon-or-noon2}"
    fr: "{afternoon-or-noon} et {percent-or-few} {afternoon-or-noon2}"

southern-or-afternoon:
  - en: "{light-or-measure} over southern {sections-b}"  # seen 2 times
    fr: "{light-or-measure} sur le {sections-b}"
  - en: "{light-or-measure} {afternoon-or-then} {afternoon-or-noon}"
    fr: "{light-or-measure} {afternoon-or-then} {afternoon-or-noon}"

then-j:
  - en: "{becoming} {measure} gusting to {number} {changing-or-then} {becoming2}"  # seen 2 times
    fr: "{becoming} {measure} avec rafales à {number} {changing-or-then} {becoming2}"
    where: [measure.unit = km-h]

showers-or-drizzle:
  - en: "a few {flurries-or-pellets} or {showers-or-snow} showers"  # seen 2 times
    fr: "quelques averses de {flurries-or-pellets} ou de {showers-or-snow}"

southern:
  - en: "except {cloudy-or-mainly} over southern {sections-b}"  # seen 2 times
    fr: "sauf {cloudy-or-mainly} sur le {sections-b}"

gusting-or-light:
  - en: "gusting to {number} {then-or-gusting}"  # seen 2 times
    fr: "avec rafales à {number} {then-or-gusting}"
  - en: "{changing-or-then} {light-or-measure}"
    fr: "{changing-or-then} {light-or-measure}"

coast-or-gusting-or-then:
  - en: "{becoming-or-increasing-phrase} {number} gusting to {number2} except gusting to {number3} {afternoon-or-inland}"
    fr: "{becoming-or-increasing-phrase} {number} avec rafales à {number2} sauf rafales à {number3} {afternoon-or-inland}"

flurries:
  - en: "{flurries-or-pellets} {afternoon-or-cloud-or-chance}"  # seen 2 times
    fr: "{flurries-or-pellets} {afternoon-or-cloud-or-chance}"
  - en: "{showers-or-snow} showers {or-or-flurries} {changing-or-then} flurries and {afternoon-phrase} {then}"  # seen 2 times
    fr: "{showers-or-snow} {or-or-flurries} {changing-or-then} averses de neige et {afternoon-phrase}. {then}"

percent-d:
  - en: "{percent-or-few-phrase}"  # seen 2 times
    fr: "{percent-or-few-phrase}"
  - en: "{rain-or-snow} {ending-or-early} in the morning {then} with {percent}"
    fr: "{rain-or-snow} {ending-or-early} le matin. {then} avec {percent}"

showers-b:
  - en: "{showers-or-snow} in the"
    fr: "{showers-or-snow} en"
  - en: "{showers-or-snow} this"
    fr: "{showers-or-snow} cet"

except:
  - en: "{measure-range} except"
    fr: "{measure-range} sauf"
    where: [measure-range.unit = cm]

except-phrase:
  - en: "{measure} except"
    fr: "{measure} sauf"
    where: [measure.unit = cm]

clearing:
  - en: "and {clearing-or-cloudiness}"
    fr: "et {clearing-or-cloudiness}"

showers-d:
  - en: "{showers-or-snow} and"
    fr: "{showers-or-snow} et"

or-b:
  - en: "{showers-or-snow} or"
    fr: "{showers-or-snow} ou"

clearing-or-wet:
  - en: "{clearing-or-cloudiness} and"
    fr: "{clearing-or-cloudiness} et"
  - en: "wet {showers-or-snow}"
    fr: "{showers-or-snow} fondante"

gusting:
  - en: "{number} gusting to"
    fr: "{number} avec rafales à"

afternoon-j:
  - en: "{afternoon-or-noon-list}"
    fr: "{afternoon-or-noon-list}"

or-e:
  - en: "or {rain-or-few}"
    fr: "ou {rain-or-few}"

chance-or-flurries:
  - en: "chance of {showers-or-snow}"
    fr: "probabilité de {showers-or-snow}"

except-or-flurries:
  - en: "{rain-or-snow} except {rain-or-few}"
    fr: "{rain-or-snow} sauf {rain-or-few}"
  - en: "showers {afternoon-or-early-or-or} except flurries"
    fr: "averses {afternoon-or-early-or-or} sauf averses de neige"

afternoon-or-percent:
  - en: "{afternoon-or-early-or-or}"
    fr: "{afternoon-or-early-or-or}"
  - en: "{afternoon-phrase} {then} with {percent-or-few}"
    fr: "{afternoon-phrase}. {then} avec {percent-or-few}"

afternoon-or-island:
  - en: "{changing-or-then} {percent-or-few} {afternoon-or-early-or-or}"
    fr: "{changing-or-then} {percent-or-few} {afternoon-or-early-or-or}"

except-c:
  - en: "except {minus-or-afternoon} {lake-or-coast}"
    fr: "sauf {minus-or-afternoon} {lake-or-coast}"

snow-phrase:
  - en: "{snow} and {afternoon-phrase} {then}"
    fr: "{snow} et {afternoon-phrase}. {then}"

except-or-then:
  - en: "except {number} {afternoon-or-then} {afternoon-or-noon}"
    fr: "sauf à {number} {afternoon-or-then} {afternoon-or-noon}"

early-e:
  - en: "{early-or-afternoon} {early}"
    fr: "{early-or-afternoon} {early}"

then-or-gusting:
  - en: "{changing-or-then} {light-or-measure} gusting to {number}"
    fr: "{changing-or-then} {light-or-measure} avec rafales à {number}"

snow-or-showers:
  - en: "a few {showers-or-snow} showers {or-or-flurries} {ending-or-early}"
    fr: "quelques averses de {showers-or-snow} {or-or-flurries} {ending-or-early}"

chance-or-wet-or-afternoon:
  - en: "{showers-or-snow} {afternoon-or-noon} {changing-or-then} {percent-or-few} {afternoon-or-noon2}"
    fr: "{showers-or-snow} {afternoon-or-noon} {changing-or-then} {percent-or-few} {afternoon-or-noon2}"

mixed-phrase:
  - en: "{showers-or-snow} at times mixed with"
    fr: "{showers-or-snow} parfois mêlée de"

percent-or-few-phrase:
  - en: "{showers-or-snow-list} {afternoon-phrase} {then} with {percent}"
    fr: "{showers-or-snow-list} {afternoon-phrase}. {then} avec {percent}"

mixed-b:
  - en: "mixed with {flurries-or-pellets}"
    fr: "mêlée de {flurries-or-pellets}"

showers-j:
  - en: "flurries {afternoon-or-early-or-or} {changing-or-then} rain showers {early-or-afternoon} {afternoon-or-noon}"
    fr: "averses de neige {afternoon-or-early-or-or} {changing-or-then} averses de pluie {early-or-afternoon} {afternoon-or-noon}"
  - en: "{rain-or-snow} {changing-or-then} {showers-or-snow} in the morning"
    fr: "{rain-or-snow} {changing-or-then} {showers-or-snow} le matin"

then-or-overnight:
  - en: "this evening then {becoming} {number} gusting to {number2} overnight"
    fr: "ce soir puis {becoming} {number} avec rafales à {number2} au cours de la nuit"

gusting-or-then-phrase:
  - en: "{becoming-or-increasing-phrase} {number} gusting to {number2} {changing-or-then} {becoming} {number3}"
    fr: "{becoming-or-increasing-phrase} {number} avec rafales à {number2} {changing-or-then} {becoming} {number3}"

then-or-percent:
  - en: "{cloudy-or-mainly} with {percent-or-few} this morning and"
    fr: "{cloudy-or-mainly} avec {percent-or-few} ce matin et"
