# Rules that the pairs do not bear out. What they match goes to review, until you remove 'trusted: no'.

sentence:
  - en: "fog retreating to the coast"  # seen 3 times
    fr: "brouillard se retirant vers la côte"
    trusted: no
  - en: "{cloudy-or-sunny} {early-or-late} in the morning then a mix of sun and cloud with {percent-or-few} [{afternoon-i}]"  # seen 3 times
    fr: "{cloudy-or-sunny} {early-or-late} le matin. devenant alternance de soleil et de nuages avec {percent-or-few} [{afternoon-i}]"
    trusted: no
  - en: "a mix of sun and cloud {early-or-afternoon} with {percent-or-few}"  # seen 2 times
    fr: "alternance de soleil et de nuages {early-or-afternoon} avec {percent-or-few} par la suite"
    trusted: no
  - en: "{showers-or-afternoon-or-rain} then {early}"  # seen 2 times
    fr: "{showers-or-afternoon-or-rain} puis {early}"
    trusted: no
  - en: "showers over southwestern sections"
    fr: "averses de pluie sur le secteur sud-ouest"
    trusted: no
  - en: "{rain-or-snow} {changing-or-then} a few {showers-or-snow} showers {or-or-flurries} in the morning then to {showers-or-snow2} at times {risk-or-afternoon}"
    fr: "{rain-or-snow} {changing-or-then} quelques averses de {showers-or-snow} {or-or-flurries} le matin puis en {showers-or-snow2} parfois {risk-or-afternoon}"
    trusted: no
  - en: "otherwise clear"
    fr: "dégagé par la suite"
    trusted: no

afternoon-or-gusting-or-overnight:
  - en: "{becoming-or-increasing-phrase} {measure} gusting to {number} in the morning then {becoming-or-increasing} {number2} gusting to {number3}"  # seen 3 times
    fr: "{becoming-or-increasing-phrase} {measure} avec rafales à {number} le matin puis {becoming-or-increasing} {number2} avec rafales à {number3}"
    where: [measure.unit = km-h]
    trusted: no

afternoon-i:
  - en: "{early-or-late} in the evening"  # seen 3 times
    fr: "{early-or-late} en soirée"
    trusted: no
  - en: "{early-phrase} evening and {afternoon-or-noon}"
    fr: "{early-phrase} soirée et {afternoon-or-noon}"
    trusted: no

gusting-or-coast:
  - en: "a few {showers-or-snow} showers {afternoon-or-early-or-or} then {changing-or-then} flurries and {flurries-or-pellets} this morning and ending"
    fr: "quelques averses de {showers-or-snow} {afternoon-or-early-or-or} puis {changing-or-then} averses de neige et {flurries-or-pellets} ce matin et cessant"
    trusted: no
  - en: "{percent} {chance} {early-or-late} in the morning then {percent2} chance of {showers-phrase} in the morning and"
    fr: "{percent} de {chance} {early-or-late} le matin puis {percent2} de probabilité de {showers-phrase} le matin et"
    trusted: no
  - en: "a few {flurries-or-pellets} or {showers-or-snow} showers ending this morning then {percent} chance of {showers-or-snow2}"
    fr: "quelques averses de {flurries-or-pellets} ou de {showers-or-snow} cessant ce matin puis {percent} de probabilité de {showers-or-snow2}"
    trusted: no

gusting-or-area:
  - en: "{cloudy-or-sunny} {afternoon-or-noon} then {cloudy-or-mainly} with {percent-or-few} {afternoon-or-noon2} and"  # seen 2 times
    fr: "{cloudy-or-sunny} {afternoon-or-noon}. devenant {cloudy-or-mainly} avec {percent-or-few} {afternoon-or-noon2} et"
    trusted: no
  - en: "{showers-or-snow} {or-or-flurries} changing to periods of light snow mixed with {showers-or-snow2}"
    fr: "{showers-or-snow} {or-or-flurries} se changeant en faible neige intermittente mêlée de {showers-or-snow2}"
    trusted: no
  - en: "{showers-or-snow} {early-or-afternoon} then {changing-or-then} {percent-or-few} {afternoon-or-noon} and ending"
    fr: "{showers-or-snow} {early-or-afternoon} puis {changing-or-then} {percent-or-few} {afternoon-or-noon} et cessant"
    trusted: no
  - en: "{wind} {measure} except easterly {number} gusting to {number2} {afternoon-or-then} {afternoon-or-noon} and"
    fr: "{wind} de {measure} sauf du secteur est à {number} avec rafales à {number2} {afternoon-or-then} {afternoon-or-noon} et"
    where: [measure.unit = km-h]
    trusted: no

afternoon-or-then-or-georgia:
  - en: "[{early-or-late}] {afternoon-or-noon} then {percent-or-few} {early-or-afternoon}"  # seen 10 times
    fr: "[{early-or-late}] {afternoon-or-noon} suivi de {percent-or-few} {early-or-afternoon}"
    trusted: no
  - en: "{early-phrase} evening then {percent-or-few} overnight"
    fr: "{early-phrase} soirée suivi de {percent-or-few} au cours de la nuit"
    trusted: no
  - en: "{early-or-afternoon} and {afternoon-phrase} then {percent-or-few}"
    fr: "{early-or-afternoon} et {afternoon-phrase} puis {percent-or-few} par la suite"
    trusted: no
  - en: "and over higher terrain {early-or-afternoon}"
    fr: "et en terrains élevés {early-or-afternoon}"
    trusted: no

chance-or-overnight:
  - en: "{afternoon-or-chance} then {percent} chance of {showers-h}"  # seen 2 times
    fr: "{afternoon-or-chance} puis {percent} de probabilité de {showers-h}"
    trusted: no

afternoon-or-early-or-coastal:
  - en: "overnight with {percent-or-few} before morning"
    fr: "au cours de la nuit suivi de {percent-or-few} en fin de nuit"
    trusted: no

gusting-or-early:
  - en: "{showers} then {percent-or-few}"  # seen 5 times
    fr: "{showers} suivi de {percent-or-few}"
    trusted: no
  - en: "wind chill {minus-or-afternoon} this morning and {minus-or-afternoon2}"
    fr: "refroidissement éolien de {minus-or-afternoon} ce matin et de {minus-or-afternoon2}"
    trusted: no
  - en: "{showers-or-clearing} becoming mixed with a few {thunderstorm-or-early}"
    fr: "{showers-or-clearing} devenant mêlées de quelques {thunderstorm-or-early}"
    trusted: no

early-or-gusting:
  - en: "{showers-or-clearing} and local blowing snow {early-or-late}"
    fr: "{showers-or-clearing} et poudrerie par endroits {early-or-late}"
    trusted: no
  - en: "{clearing-or-cloudiness} and over higher terrain {early-or-late}"
    fr: "{clearing-or-cloudiness} et en terrains élevés {early-or-late}"
    trusted: no

early-or-becoming:
  - en: "{showers-or-clearing} over exposed areas"
    fr: "{showers-or-clearing} sur les endroits à découvert"
    trusted: no

risk-or-or:
  - en: "changing to periods of {showers-or-snow} or drizzle this morning"
    fr: "se changeant en {showers-or-snow} ou bruine intermittente ce matin"
    trusted: no
  - en: "{early-or-afternoon} and {ending-or-early} this afternoon then {percent-or-few} later this afternoon"
    fr: "{early-or-afternoon} et {ending-or-early} cet après-midi puis {percent-or-few} par la suite"
    trusted: no
  - en: "and wet {flurries-or-pellets} {changing-or-then} {showers-or-snow} in the evening and {afternoon-phrase} {then}"
    fr: "et de {flurries-or-pellets} fondante {changing-or-then} {showers-or-snow} en soirée et {afternoon-phrase}. {then}"
    trusted: no

risk-or-chance:
  - en: "changing to periods of light {snow-phrase}"  # seen 2 times
    fr: "se changeant en faible neige intermittente {snow-phrase}"
    trusted: no
  - en: "{early-or-afternoon} and ending {afternoon-or-noon} then {percent-or-few} {early-or-afternoon2}"
    fr: "{early-or-afternoon} et cessant {afternoon-or-noon} puis {percent-or-few} {early-or-afternoon2}"
    trusted: no
  - en: "{afternoon-phrase} then a few {flurries-or-pellets} or {showers-or-snow} showers"
    fr: "{afternoon-phrase}. quelques averses de {flurries-or-pellets} ou de {showers-or-snow} par la suite"
    trusted: no
  - en: "and local blowing snow {afternoon-phrase} {then}"
    fr: "et poudrerie par endroits {afternoon-phrase}. {then}"
    trusted: no
  - en: "{early-or-late} {early-phrase} evening then {changing-or-then} {afternoon-or-rain-or-wet}"
    fr: "{early-or-late} {early-phrase} soirée puis {changing-or-then} {afternoon-or-rain-or-wet}"
    trusted: no
  - en: "{changing-or-then} {showers-or-snow} and local blowing snow {afternoon-or-noon}"
    fr: "{changing-or-then} {showers-or-snow} et poudrerie par endroits {afternoon-or-noon}"
    trusted: no

gusting-or-rain:
  - en: "{early-or-becoming-phrase} {early-phrase} evening and"
    fr: "{early-or-becoming-phrase} {early-phrase} soirée et"
    trusted: no

rain-or-few:
  - en: "a few {flurries-or-pellets}"  # seen 28 times
    fr: "quelques averses de {flurries-or-pellets}"
    trusted: no

afternoon-or-then:
  - en: "over southern sections {early-or-afternoon}"
    fr: "sur le secteur sud {early-or-afternoon}"
    trusted: no

afternoon-or-early:
  - en: "{early-phrase} evening"  # seen 3 times
    fr: "{early-phrase} soirée"
    trusted: no

rain-or-percent:
  - en: "{noon-phrase} then a mix of sun and cloud with {percent-or-few}"  # seen 3 times
    fr: "{noon-phrase}. devenant alternance de soleil et de nuages avec {percent-or-few}"
    trusted: no
  - en: "{wind-phrase} {light-or-measure} except {light-or-measure2} over exposed coastal {sections-d}"  # seen 2 times
    fr: "{wind-phrase} {light-or-measure} sauf {light-or-measure2} dans les secteurs exposés de la {sections-d}"
    trusted: no

early-or-strait:
  - en: "{wind-phrase} except {light-or-measure} near Juan de Fuca Strait"
    fr: "{wind-phrase} sauf {light-or-measure} près du détroit de Juan de Fuca"
    trusted: no

risk-or-changing:
  - en: "{afternoon-phrase} then {rain-or-snow-phrase}"
    fr: "{afternoon-phrase}. {rain-or-snow-phrase} par la suite"
    trusted: no

early-or-becoming-phrase:
  - en: "{showers-or-clearing} over southern sections"
    fr: "{showers-or-clearing} sur le secteur sud"
    trusted: no

afternoon-or-early-phrase:
  - en: "{early-phrase} evening and {afternoon-or-noon}"
    fr: "{early-phrase} soirée et {afternoon-or-noon}"
    trusted: no

early-or-afternoon-or-showers:
  - en: "{showers-or-thunderstorm-or-or} in the evening"  # seen 2 times
    fr: "{showers-or-thunderstorm-or-or} en soirée"
    trusted: no

lake-or-coast-phrase:
  - en: "{number} along the Bay of Chaleur coast"
    fr: "{number} le long de la côte de la Baie des Chaleurs"
    trusted: no

lake-or-winds:
  - en: "{number} in onshore winds"  # seen 2 times
    fr: "{number} sous les vents du large"
    trusted: no

gusting-or-then-or-light:
  - en: "{wind-phrase} {becoming-or-increasing-phrase} {measure} {afternoon-or-early} then {becoming-or-increasing} {number}"  # seen 3 times
    fr: "{wind-phrase} {becoming-or-increasing-phrase} {measure} {afternoon-or-early} puis {becoming-or-increasing} {number}"
    where: [measure.unit = km-h]
    trusted: no
  - en: "{wind-phrase} {becoming-phrase} {afternoon-or-early} then {west-or-east} {number}"  # seen 2 times
    fr: "{wind-phrase} {becoming-phrase} {afternoon-or-early} puis {west-or-east} à {number}"
    trusted: no

showers-or-afternoon-or-early:
  - en: "{showers-or-thunderstorm-or-or} in the evening"  # seen 3 times
    fr: "{showers-or-thunderstorm-or-or} en soirée"
    trusted: no

measure-or-amount:
  - en: "{measure-range} except snowfall amount {measure} {times-or-highlands}"  # seen 2 times
    fr: "{measure-range} sauf accumulation de neige de {measure} {times-or-highlands}"
    where: [measure-range.unit = mm, measure.unit = cm]
    trusted: no

chance-g:
  - en: "{cloudy-or-mainly} with {percent} {chance} in the morning then {percent2} chance of {showers-phrase} in the morning and {early-or-late} afternoon"
    fr: "{cloudy-or-mainly} avec {percent} de {chance} le matin puis {percent2} de probabilité de {showers-phrase} le matin et {early-or-late} en après-midi."
    trusted: no
  - en: "{cloudy-or-mainly} with {percent-or-few} in the morning then {early-or-becoming-phrase} in the morning and {early-or-late} afternoon"
    fr: "{cloudy-or-mainly} avec {percent-or-few} le matin puis {early-or-becoming-phrase} le matin et {early-or-late} en après-midi."
    trusted: no

cloud-or-percent:
  - en: "flurries {afternoon-phrase} {then} with {percent}"
    fr: "averses de neige {afternoon-phrase}. {then} avec {percent}"
    trusted: no

few-phrase:
  - en: "a few {flurries-or-pellets}"  # seen 31 times
    fr: "quelques averses de {flurries-or-pellets}"
    trusted: no

then-or-afternoon:
  - en: "{afternoon-or-noon} then"  # seen 28 times
    fr: "{afternoon-or-noon} suivi"
    trusted: no

falling-or-afternoon:
  - en: "{wind-phrase} {becoming-or-early-or-minus} then {light-or-measure}"  # seen 3 times
    fr: "{wind-phrase} {becoming-or-early-or-minus} puis {light-or-measure}"
    trusted: no
  - en: "{windy-or-flurries} over southern sections"  # seen 2 times
    fr: "{windy-or-flurries} sur le secteur sud"
    trusted: no
  - en: "{clearing-or-wet} over higher terrain"  # seen 2 times
    fr: "{clearing-or-wet} en terrains élevés"
    trusted: no
  - en: "{showers-or-clearing} near the border"
    fr: "{showers-or-clearing} près de la frontière"
    trusted: no
  - en: "{showers-or-clearing} over exposed areas"
    fr: "{showers-or-clearing} sur les endroits à découvert"
    trusted: no
  - en: "fog patches becoming {clearing-or-cloudiness}"
    fr: "nappes de brouillard se changeant en {clearing-or-cloudiness}"
    trusted: no
  - en: "{showers-or-clearing} becoming widespread smoke"
    fr: "{showers-or-clearing} se changeant en fumée généralisée"
    trusted: no

early-or-then:
  - en: "then {cloudy-or-sunny}"  # seen 2 times
    fr: ". {cloudy-or-sunny} par la suite"
    trusted: no

showers-h:
  - en: "{showers-or-snow} {early-phrase} evening"
    fr: "{showers-or-snow} {early-phrase} soirée"
    trusted: no

gusting-or-then:
  - en: "{becoming-or-increasing} {number-or-afternoon-or-early} then {becoming-phrase}"  # seen 2 times
    fr: "{becoming-or-increasing} {number-or-afternoon-or-early} puis {becoming-phrase}"
    trusted: no

then-or-coast:
  - en: "except gusting to {number} along parts of the coast [{early-or-afternoon-b}]"  # seen 2 times
    fr: "sauf rafales à {number} dans certain secteurs le long de la côte [{early-or-afternoon-b}]"
    trusted: no

then-or-gusting-phrase:
  - en: "gusting to {number} in the evening"
    fr: "avec rafales à {number} en soirée"
    trusted: no

changing-or-then-phrase:
  - en: "{cloudy-or-sunny} this evening then {cloudy-or-mainly} with"
    fr: "{cloudy-or-sunny} ce soir. devenant {cloudy-or-mainly} avec"
    trusted: no

then-e:
  - en: "cloudy {early-phrase} evening then"
    fr: "nuageux {early-phrase} soirée suivi"
    trusted: no

afternoon-or-rain-or-wet:
  - en: "periods of wet {snow}"  # seen 2 times
    fr: "neige fondante intermittente {snow}"
    trusted: no

sections-c:
  - en: "sections [{afternoon-or-noon}]"  # seen 8 times
    fr: "côte [{afternoon-or-noon}]"
    trusted: no

times-or-highlands:
  - en: "over mountainous terrain {afternoon-or-noon}"  # seen 2 times
    fr: "en terrains montagneux {afternoon-or-noon}"
    trusted: no
  - en: "{afternoon-phrase} then {showers-or-snow}"
    fr: "{afternoon-phrase}. {showers-or-snow} par la suite"
    trusted: no

afternoon-or-snow:
  - en: "changing to periods of light snow {risk-or-afternoon}"
    fr: "se changeant en faible neige intermittente {risk-or-afternoon}"
    trusted: no

mixed-or-heavy:
  - en: "heavy {early-or-afternoon} and {afternoon-phrase}"
    fr: "fortes {early-or-afternoon} et {afternoon-phrase}"
    trusted: no

gusting-or-lawrence:
  - en: "except gusting to {number} from Margaree Harbour to Bay St. Lawrence this evening and {afternoon-or-noon}"
    fr: "sauf rafales à {number} de Margaree Harbour à la baie St. Lawrence ce soir et {afternoon-or-noon}"
    trusted: no

inland-phrase:
  - en: "{measure} over mountainous terrain"
    fr: "{measure} en terrains montagneux"
    where: [measure.unit = cm]
    trusted: no

amount:
  - en: "rainfall amount {measure} except snowfall amount {measure2}"  # seen 2 times
    fr: "hauteur de pluie prévue de {measure} sauf accumulation de neige de {measure2}"
    where: [measure.unit = mm, measure2.unit = cm]
    trusted: no
  - en: "snowfall amount {measure} except {measure2} {inland-or-sections} and"
    fr: "accumulation de neige de {measure} sauf {measure2} {inland-or-sections} et"
    where: [measure.unit = cm, measure2.unit = cm]
    trusted: no

early-or-chance-phrase:
  - en: "{percent} {chance} in the morning then {percent2} chance of {showers-phrase}"  # seen 2 times
    fr: "{percent} de {chance} le matin puis {percent2} de probabilité de {showers-phrase}"
    trusted: no

coast-or-lawrence:
  - en: "except gusting to {number} from Margaree Harbour to Bay St. Lawrence in the morning"
    fr: "sauf rafales à {number} de Margaree Harbour à la baie St. Lawrence le matin"
    trusted: no

late-or-showers:
  - en: "{showers-or-snow} in the evening"  # seen 2 times
    fr: "{showers-or-snow} en soirée"
    trusted: no

then-h:
  - en: "then {percent-or-few} {afternoon-or-late-phrase}"  # seen 4 times
    fr: "suivi de {percent-or-few} {afternoon-or-late-phrase}"
    trusted: no
  - en: "then {changing-or-then} {afternoon-or-rain-or-wet}"
    fr: "puis {changing-or-then} {afternoon-or-rain-or-wet}"
    trusted: no

number-or-then:
  - en: "{becoming-or-increasing-phrase} {measure} [{gusting-or-changing}] this morning then {light-or-measure}"  # seen 3 times
    fr: "{becoming-or-increasing-phrase} {measure} [{gusting-or-changing}] ce matin puis {light-or-measure}"
    where: [measure.unit = km-h]
    trusted: no

amount-or-showers:
  - en: "a few {flurries-or-pellets} {early-or-afternoon} except a few showers"
    fr: "quelques averses de {flurries-or-pellets} {early-or-afternoon} sauf quelques averses de pluie"
    trusted: no

then-b:
  - en: "{showers-or-clearing} then"  # seen 3 times
    fr: "{showers-or-clearing} suivi de"
    trusted: no

snow:
  - en: "snow {afternoon-or-then} [{early}]"  # seen 2 times
    fr: "{afternoon-or-then} [{early}]"
    trusted: no
  - en: "snow {early-or-or} {afternoon-or-noon}"
    fr: "{early-or-or} {afternoon-or-noon}"
    trusted: no

over-or-then-or-times:
  - en: "showers over {sections-e}"  # seen 3 times
    fr: "averses de pluie sur {sections-e}"
    trusted: no
  - en: "{showers} then {percent} {afternoon-or-chance}"
    fr: "{showers} puis {percent} de {afternoon-or-chance}"
    trusted: no

then-phrase:
  - en: "{afternoon-or-noon} then"  # seen 2 times
    fr: "{afternoon-or-noon}."
    trusted: no

then-or-number:
  - en: "then {light-or-measure}"  # seen 2 times
    fr: "puis {light-or-measure}"
    trusted: no

then-c:
  - en: "then {showers-or-clearing}"  # seen 2 times
    fr: "suivi de {showers-or-clearing}"
    trusted: no
  - en: "then {cloudy-or-sunny}"
    fr: "puis {cloudy-or-sunny}"
    trusted: no

sections-b:
  - en: "sections {afternoon-or-noon}"  # seen 2 times
    fr: "secteur sud {afternoon-or-noon}"
    trusted: no

ending-or-then:
  - en: "then {showers-or-clearing}"
    fr: "suivi de {showers-or-clearing}"
    trusted: no

then-d:
  - en: "{cloudy-or-sunny} {afternoon-or-noon} then"  # seen 2 times
    fr: "{cloudy-or-sunny} {afternoon-or-noon}. devenant"
    trusted: no

midnight-or-showers:
  - en: "{showers-or-clearing} in the evening"
    fr: "{showers-or-clearing} en soirée"
    trusted: no

sections-e:
  - en: "southern sections [{early-or-late}] this evening"  # seen 2 times
    fr: "le secteur sud [{early-or-late}] ce soir"
    trusted: no
  - en: "southwestern sections {afternoon-or-noon}"
    fr: "le secteur sud-ouest {afternoon-or-noon}"
    trusted: no

southern-or-afternoon:
  - en: "gusting to {measure} {afternoon-or-inland}"
    fr: "rafales à {measure} {afternoon-or-inland}"
    where: [measure.unit = km-h]
    trusted: no

then-j:
  - en: "{becoming-or-increasing} {measure} {afternoon-or-early} then {becoming}"
    fr: "{becoming-or-increasing} {measure} {afternoon-or-early} puis {becoming}"
    where: [measure.unit = km-h]
    trusted: no
  - en: "{becoming-or-increasing} {measure} in the morning then {becoming-or-increasing2}"
    fr: "{becoming-or-increasing} {measure} le matin puis {becoming-or-increasing2}"
    where: [measure.unit = km-h]
    trusted: no

coast-or-gusting-or-then:
  - en: "except gusting to {number} along parts of the coast this evening"  # seen 2 times
    fr: "sauf rafales à {number} dans certain secteurs le long de la côte ce soir"
    trusted: no
  - en: "{becoming-or-increasing-phrase} {number} {afternoon-or-early} then {becoming-or-increasing} {number2} gusting to {number3} {afternoon-or-noon}"  # seen 2 times
    fr: "{becoming-or-increasing-phrase} {number} {afternoon-or-early} puis {becoming-or-increasing} {number2} avec rafales à {number3} {afternoon-or-noon}"
    trusted: no
  - en: "{becoming-phrase} in the morning then {becoming-or-increasing} {number} {afternoon-or-gusting}"
    fr: "{becoming-phrase} le matin puis {becoming-or-increasing} {number} {afternoon-or-gusting}"
    trusted: no

cloud-b:
  - en: "then a mix of sun and cloud with {percent} {afternoon-or-chance} and"  # seen 2 times
    fr: ". devenant alternance de soleil et de nuages avec {percent} de {afternoon-or-chance} et"
    trusted: no
  - en: "and {early-or-afternoon} then a mix of sun and cloud with {percent-or-few} [{late}]"  # seen 2 times
    fr: "et {early-or-afternoon}. devenant alternance de soleil et de nuages avec {percent-or-few} [{late}]"
    trusted: no

then-f:
  - en: "then {light-or-measure} {afternoon-or-noon}"
    fr: "puis {light-or-measure} {afternoon-or-noon}"
    trusted: no

then-g:
  - en: "{showers-or-clearing} this morning then"
    fr: "{showers-or-clearing} ce matin puis"
    trusted: no

pellet:
  - en: "{showers-or-snow} and ice pellet"
    fr: "de {showers-or-snow} et de grésil"
    trusted: no

except-or-then:
  - en: "then {light-or-measure} {afternoon-or-gusting}"
    fr: "puis {light-or-measure} {afternoon-or-gusting}"
    trusted: no

then-or-gusting:
  - en: "in the evening then {light-or-measure}"
    fr: "en soirée puis {light-or-measure}"
    trusted: no

snow-or-showers:
  - en: "{showers-or-snow} and local blowing snow {ending-or-early}"
    fr: "{showers-or-snow} et poudrerie par endroits {ending-or-early}"
    trusted: no

chance-or-wet-or-afternoon:
  - en: "wet {flurries-or-pellets} {changing-or-then} {percent} chance of {showers-or-snow}"
    fr: "averses de {flurries-or-pellets} fondante {changing-or-then} {percent} de probabilité de {showers-or-snow}"
    trusted: no
  - en: "{showers-or-snow} {changing-or-then} {percent} chance of wet {flurries-or-pellets}"
    fr: "{showers-or-snow} {changing-or-then} {percent} de probabilité d'averses de {flurries-or-pellets} fondante"
    trusted: no

percent-or-few-phrase:
  - en: "a few {flurries-or-pellets} {afternoon-phrase} {then} with {percent}"
    fr: "quelques averses de {flurries-or-pellets} {afternoon-phrase}. {then} avec {percent}"
    trusted: no

then-or-overnight:
  - en: "in the morning then {becoming} {number} {afternoon-or-gusting}"
    fr: "le matin puis {becoming} {number} {afternoon-or-gusting}"
    trusted: no

gusting-or-then-phrase:
  - en: "{becoming} {number} {afternoon-or-early} then {becoming-phrase}"
    fr: "{becoming} {number} {afternoon-or-early} puis {becoming-phrase}"
    trusted: no

then-or-percent:
  - en: "{showers-or-clearing} in the morning and ending {afternoon-or-noon} then"
    fr: "{showers-or-clearing} le matin et cessant {afternoon-or-noon} puis"
    trusted: no
