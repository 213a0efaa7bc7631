# Learned rules, the commonest of each class first. Read these: what they match needs no review.

sentence:
  - en: "{weather-when}"  # seen 5536 times
    fr: "{weather-when}"
  - en: "{extreme} {number}"  # seen 5436 times
    fr: "{extreme} {number}"
  - en: "wind {wind}"  # seen 2893 times
    fr: "vents {wind}"
  - en: "{weather-phrase} [{sequel-when}]"  # seen 1822 times
    fr: "{weather-phrase} [{sequel-when}]"
  - en: "UV index {number} or moderate"  # seen 1116 times
    fr: "Indice UV de {number} ou modéré"
  - en: "a mix of sun and cloud"  # seen 578 times
    fr: "alternance de soleil et de nuages"
  - en: "UV index {number} or high"  # seen 483 times
    fr: "Indice UV de {number} ou élevé"
  - en: "{extreme} {degrees} [{frost-or-exception}]"  # seen 230 times
    fr: "{extreme} {degrees} [{frost-or-exception}]"
  - en: "[{modifier}] {weather-phrase} [{sequel}]"  # seen 213 times
    fr: "[{modifier}] {weather-phrase} [{sequel}]"
  - en: "amount {rainfall}"  # seen 202 times
    fr: "hauteur prévue de {rainfall}"
  - en: "{weather-phrase} this morning [{trend}]"  # seen 185 times
    fr: "{weather-phrase} ce matin [{trend}]"
  - en: "{modifier} a mix of sun and cloud {sequel-when}"  # seen 164 times
    fr: "{modifier} alternance de soleil et de nuages {sequel-when}"
  - en: "temperature steady near {steady-degrees}"  # seen 131 times
    fr: "températures stables près de {steady-degrees}"
  - en: "{weather} {fog-change}"  # seen 125 times
    fr: "{weather} se {fog-change}"
  - en: "{weather-phrase} [{ending-when}] then {weather-phrase2}"  # seen 113 times
    fr: "{weather-phrase} [{ending-when}]. {weather-phrase2} par la suite"
  - en: "a mix of sun and cloud [{period}] with {weather-phrase}"  # seen 93 times
    fr: "alternance de soleil et de nuages [{period}] avec {weather-phrase}"
  - en: "{weather-when} then {weather-phrase}"  # seen 90 times
    fr: "{weather-when}. {weather-phrase} par la suite"
  - en: "{weather-when} and {weather-phrase}"  # seen 88 times
    fr: "{weather-when} et {weather-phrase}"
  - en: "{sky-and-chance} of {weather}"  # seen 64 times
    fr: "{sky-and-chance} de {weather}"
  - en: "{weather-phrase} {then-weather}"  # seen 64 times
    fr: "{weather-phrase}. {then-weather}"
  - en: "{weather-when} then a mix of sun and cloud"  # seen 56 times
    fr: "{weather-when}. alternance de soleil et de nuages par la suite"
  - en: "{modifier} a mix of sun and cloud this morning"  # seen 47 times
    fr: "{modifier} alternance de soleil et de nuages ce matin"
  - en: "snowfall amount {snowfall}"  # seen 45 times
    fr: "accumulation de neige de {snowfall}"
  - en: "rainfall amount {rainfall-except}"  # seen 44 times
    fr: "hauteur de pluie prévue de {rainfall-except}"
  - en: "{extreme} {degrees-with-frost}"  # seen 41 times
    fr: "{extreme} {degrees-with-frost}"
  - en: "wind {direction} {speed} increasing to {later-speed-changing} to {later-speed-when}"  # seen 40 times
    fr: "vents {direction} de {speed} augmentant à {later-speed-changing} à {later-speed-when}"
  - en: "{weather-phrase} and [{when}] [{period}]"  # seen 37 times
    fr: "{weather-phrase} et [{when}] [{period}]"
  - en: "{weather-phrase} then a mix of sun and cloud with {weather-when}"  # seen 37 times
    fr: "{weather-phrase}. devenant alternance de soleil et de nuages avec {weather-when}"
  - en: "{weather-phrase} or {weather}"  # seen 36 times
    fr: "{weather-phrase} ou {weather}"
  - en: "{weather-when} and {weather}"  # seen 31 times
    fr: "{weather-when} et {weather}"
  - en: "[{modifier}] {weather-phrase} {sequel-when}"  # seen 31 times
    fr: "[{modifier}] {weather-phrase} {sequel-when}"
  - en: "{sky-and-chance} of flurries or {weather} showers [{when}]"  # seen 28 times
    fr: "{sky-and-chance} d'averses de neige ou de {weather} [{when}]"
  - en: "{modifier} a mix of sun and cloud in the morning"  # seen 24 times
    fr: "{modifier} alternance de soleil et de nuages le matin"
  - en: "{weather} periods"  # seen 22 times
    fr: "passages {weather}"
  - en: "amount {measure-range}"  # seen 20 times
    fr: "accumulation de {measure-range}"
    where: [measure-range.unit = cm]
  - en: "UV index {number} or very high"  # seen 20 times
    fr: "Indice UV de {number} ou très élevé"
  - en: "{extreme} {later-speed-at-a-time}"  # seen 16 times
    fr: "{extreme} {later-speed-at-a-time}"
  - en: "overcast"  # seen 16 times
    fr: "couvert"
  - en: "{weather-when} [{when}]"  # seen 16 times
    fr: "{weather-when} [{when}]"
  - en: "{weather-phrase-list} then {weather-phrase}"  # seen 15 times
    fr: "{weather-phrase-list}. {weather-phrase} par la suite"
  - en: "amount {rainfall} {exception} {measure} in areas of heaviest {weather}"  # seen 14 times
    fr: "hauteur prévue de {rainfall} {exception} {measure} dans les secteurs avec forte {weather}"
    where: [measure.unit = mm]
  - en: "{change-and-chance} of {weather-phrase} and {period}"  # seen 14 times
    fr: "{change-and-chance} de {weather-phrase} et {period}"
  - en: "local amount {rainfall}"  # seen 13 times
    fr: "hauteur prévue de {rainfall} par endroits"
  - en: "{weather-when} and {when}"  # seen 13 times
    fr: "{weather-when} et {when}"
  - en: "{extreme} {number} with {weather-when}"  # seen 12 times
    fr: "{extreme} {number}. {weather-when}"
  - en: "{chance-or-risk} of flurries or {weather} showers {period}"  # seen 12 times
    fr: "{chance-or-risk} d'averses de neige ou de {weather} {period}"
  - en: "{weather} with visibilities at times less than {speed-when}"  # seen 12 times
    fr: "{weather} avec visibilité parfois réduite à moins de {speed-when}"
  - en: "[{modifier}] {weather-phrase-list}"  # seen 12 times
    fr: "[{modifier}] {weather-phrase-list}"
  - en: "{weather-phrase} and {weather-when}"  # seen 10 times
    fr: "{weather-phrase} et {weather-when}"
  - en: "wind {direction} {speed} {later-wind}"  # seen 10 times
    fr: "vents {direction} de {speed} {later-wind}"
  - en: "{weather-phrase} along the coast"  # seen 9 times
    fr: "{weather-phrase} le long de la côte"
  - en: "flurries or {weather} showers [{period}]"  # seen 9 times
    fr: "averses de neige ou de {weather} [{period}]"
  - en: "{weather-phrase} or {weather-when}"  # seen 9 times
    fr: "{weather-phrase} ou {weather-when}"
  - en: "periods of {weather-list} [{period}]"  # seen 9 times
    fr: "{weather-list} intermittente [{period}]"
  - en: "{weather-when} and [{when}] {part-of-day}"  # seen 9 times
    fr: "{weather-when} et [{when}] en {part-of-day}"
  - en: "{weather-phrase} {sequel-when} and {ending-when} {then-weather}"  # seen 9 times
    fr: "{weather-phrase} {sequel-when} et {ending-when}. {then-weather}"
  - en: "local snowfall amount {snowfall}"  # seen 8 times
    fr: "accumulation de neige de {snowfall} par endroits"
  - en: "temperature rising to {degrees} by morning"  # seen 8 times
    fr: "températures à la hausse pour atteindre {degrees} au cours de la nuit"
  - en: "snow level {snow-level}"  # seen 8 times
    fr: "niveau d'enneigement {snow-level}"
  - en: "{weather-when} and {ending} {when}"  # seen 8 times
    fr: "{weather-when} et {ending} {when}"
  - en: "{weather-phrase-list} then a mix of sun and cloud"  # seen 8 times
    fr: "{weather-phrase-list}. alternance de soleil et de nuages par la suite"
  - en: "{weather} near Juan de Fuca Strait [{when}]"  # seen 7 times
    fr: "{weather} près du détroit de Juan de Fuca [{when}]"
  - en: "{weather} and {weather-phrase}"  # seen 7 times
    fr: "{weather} et {weather-phrase}"
  - en: "wind {direction-and-speed} {when} then increasing to {later-speed-when}"  # seen 7 times
    fr: "vents {direction-and-speed} {when} puis augmentant à {later-speed-when}"
  - en: "snow [{when}] and blowing snow"  # seen 6 times
    fr: "neige [{when}] et poudrerie"
  - en: "a mix of sun and cloud with {chance-or-risk} of flurries or {weather} showers"  # seen 5 times
    fr: "alternance de soleil et de nuages avec {chance-or-risk} d'averses de neige ou de {weather}"
  - en: "periods of snow or {weather}"  # seen 5 times
    fr: "neige ou {weather} intermittente"
  - en: "local {weather-phrase}"  # seen 5 times
    fr: "{weather-phrase} par endroits"
  - en: "{extreme} {degrees} with temperature rising to {degrees2} by morning"  # seen 5 times
    fr: "{extreme} {degrees}. températures à la hausse pour atteindre {degrees2} au cours de la nuit"
  - en: "{extreme} {degrees} with {weather-when}"  # seen 5 times
    fr: "{extreme} {degrees}. {weather-when}"
  - en: "{weather-when} {sequel-when}"  # seen 5 times
    fr: "{weather-when} {sequel-when}"
  - en: "{weather-phrase} then a mix of sun and cloud with {weather-phrase2}"  # seen 5 times
    fr: "{weather-phrase}. alternance de soleil et de nuages par la suite avec {weather-phrase2}"
  - en: "{change-and-chance} of {weather-phrase}"  # seen 4 times
    fr: "{change-and-chance} de {weather-phrase}"
  - en: "{weather-phrase} then {weather-phrase2} overnight"  # seen 4 times
    fr: "{weather-phrase}. devenant {weather-phrase2} au cours de la nuit"
  - en: "snow or {weather-phrase}"  # seen 4 times
    fr: "neige ou {weather-phrase}"
  - en: "periods of {weather-list} {ending-when} then {weather-phrase}"  # seen 4 times
    fr: "{weather-list} intermittente {ending-when}. {weather-phrase} par la suite"
  - en: "periods of {weather-list} {ending} {when} {then-weather}"  # seen 4 times
    fr: "{weather-list} intermittente {ending} {when}. {then-weather}"
  - en: "{weather} and {weather-phrase} {then-weather}"  # seen 3 times
    fr: "{weather} et {weather-phrase}. {then-weather}"
  - en: "{weather-phrase} {sequel-when} and {ending} {when} {then-weather}"  # seen 3 times
    fr: "{weather-phrase} {sequel-when} et {ending} {when}. {then-weather}"
  - en: "{extreme} {number} with temperature falling to {number2} {when}"  # seen 3 times
    fr: "{extreme} {number}. températures à la baisse pour atteindre {number2} {when}"
  - en: "{weather-when} and {period}"  # seen 3 times
    fr: "{weather-when} et {period}"
  - en: "{weather-phrase} in the morning and {ending-when}"  # seen 3 times
    fr: "{weather-phrase} le matin et {ending-when}"
  - en: "{chance-or-risk} of flurries or {weather} showers {period} and {when}"  # seen 3 times
    fr: "{chance-or-risk} d'averses de neige ou de {weather} {period} et {when}"
  - en: "{weather-phrase} {next-wind} {when} and {ending-when} {then-after} {weather-phrase2}"  # seen 3 times
    fr: "{weather-phrase} {next-wind} {when} et {ending-when} {then-after} {weather-phrase2}"
  - en: "{weather-phrase} {sequel-when} or {weather-phrase2} and {ending-when} then a mix of sun and cloud"  # seen 3 times
    fr: "{weather-phrase} {sequel-when} ou {weather-phrase2} et {ending-when}. alternance de soleil et de nuages par la suite"
  - en: "{weather-phrase} {sequel-when} or {weather-phrase2}"  # seen 3 times
    fr: "{weather-phrase} {sequel-when} ou {weather-phrase2}"
  - en: "{weather} with visibilities at times less than {speed-when} and {period}"  # seen 3 times
    fr: "{weather} avec visibilité parfois réduite à moins de {speed-when} et {period}"
  - en: "{weather-list} {ending} {when} {then-weather}"  # seen 3 times
    fr: "{weather-list} {ending} {when}. {then-weather}"
  - en: "{modifier} {weather-phrase} with {weather-phrase2}"  # seen 2 times
    fr: "{modifier} {weather-phrase} suivi de {weather-phrase2}"
  - en: "a mix of sun and cloud {period} with {weather-phrase}"  # seen 2 times
    fr: "alternance de soleil et de nuages {period} avec {weather-phrase} par la suite"
  - en: "{modifier} flurries or {weather} showers {ending-when} {then-weather}"  # seen 2 times
    fr: "{modifier} averses de neige ou de {weather} {ending-when}. {then-weather}"
  - en: "{weather-when} {then-weather}"  # seen 2 times
    fr: "{weather-when}. {then-weather}"
  - en: "flurries or {weather} showers {ending-when} then {weather-phrase}"  # seen 2 times
    fr: "averses de neige ou de {weather} {ending-when}. {weather-phrase} par la suite"
  - en: "{weather-phrase} in the afternoon with {weather-phrase2} later in the afternoon"  # seen 2 times
    fr: "{weather-phrase} en après-midi suivi de {weather-phrase2}"
  - en: "{weather-phrase} this afternoon with {weather-phrase2} later this afternoon"  # seen 2 times
    fr: "{weather-phrase} cet après-midi suivi de {weather-phrase2}"
  - en: "{weather} {fog-change} this morning"  # seen 2 times
    fr: "{weather} se {fog-change} ce matin"
  - en: "{weather} {period}"  # seen 2 times
    fr: "{weather} {period}"
  - en: "{weather-phrase} {then-after} {weather-phrase2} and {ending} {when}"  # seen 2 times
    fr: "{weather-phrase} {then-after} {weather-phrase2} et {ending} {when}"
  - en: "{weather} showers and flurries [{when}]"  # seen 2 times
    fr: "averses de {weather} et de neige [{when}]"
  - en: "{weather-phrase} {ending-when} {then-weather} or rain"  # seen 2 times
    fr: "{weather-phrase} {ending-when}. {then-weather} ou de pluie"
  - en: "{weather-phrase} {sequel-when} {when-list} {part-of-day} then a mix of sun and cloud"  # seen 2 times
    fr: "{weather-phrase} {sequel-when} {when-list} en {part-of-day}. alternance de soleil et de nuages par la suite"
  - en: "wind {direction} {measure} {new-direction} {later-speed-when} {period} {next-wind}"  # seen 2 times
    fr: "vents {direction} de {measure} {new-direction} à {later-speed-when} {period} {next-wind}"
    where: [measure.unit = km-h]
  - en: "{sky-and-chance} of flurries or {weather} showers this morning"  # seen 2 times
    fr: "{sky-and-chance} d'averses de neige ou de {weather} ce matin"
  - en: "{weather-phrase} and {period} then a mix of sun and cloud"  # seen 2 times
    fr: "{weather-phrase} et {period}. alternance de soleil et de nuages par la suite"
  - en: "a mix of sun and cloud with {weather-phrase-list}"  # seen 2 times
    fr: "alternance de soleil et de nuages avec {weather-phrase-list}"
  - en: "{chance-or-risk} of {weather-when}"  # seen 2 times
    fr: "{chance-or-risk} de {weather-when}"
  - en: "{weather-when} and {ending-when} then {weather-phrase}"  # seen 2 times
    fr: "{weather-when} et {ending-when}. {weather-phrase} par la suite"
  - en: "temperature falling to plus {later-speed-at-a-time} {trend}"
    fr: "températures à la baisse pour atteindre plus {later-speed-at-a-time} {trend}"
  - en: "{weather-phrase} and {ending} {then-after} {weather-phrase2}"
    fr: "{weather-phrase} et {ending} {then-after} {weather-phrase2}"
  - en: "periods of snow and blowing snow"
    fr: "neige intermittente et poudrerie"
  - en: "{weather} or {weather-phrase-list} and {ending} {when} {then-weather}"
    fr: "{weather} ou {weather-phrase-list} et {ending} {when}. {then-weather}"
  - en: "{weather} and {weather-when}"
    fr: "{weather} et {weather-when}"
  - en: "{sky-and-chance} of {weather} or {weather-phrase}"
    fr: "{sky-and-chance} de {weather} ou {weather-phrase}"
  - en: "{weather-phrase} {mixed} with {weather-phrase2} {then-weather}"
    fr: "{weather-phrase} {mixed} de {weather-phrase2}. {then-weather}"
  - en: "{weather-when} or {weather} and {ending-when} {then-weather}"
    fr: "{weather-when} ou {weather} et {ending-when}. {then-weather}"
  - en: "{weather} {fog-change} {sequel-when}"
    fr: "{weather} se {fog-change} {sequel-when}"
  - en: "{weather} {ending} {when} then {modifier} flurries or {weather2} showers"
    fr: "{weather} {ending} {when}. {modifier} averses de neige ou de {weather2} par la suite"
  - en: "{weather-phrase} or rain showers in the morning and {chance-or-risk} of rain showers {period}"
    fr: "{weather-phrase} ou de pluie le matin et {chance-or-risk} d'averses de pluie {period}"
  - en: "{weather-phrase} {then-weather} with {chance-or-risk} of flurries or {weather} showers"
    fr: "{weather-phrase}. {then-weather} avec {chance-or-risk} d'averses de neige ou de {weather}"
  - en: "{modifier} {weather-at-a-time} with {modifier2} flurries or {weather} showers"
    fr: "{modifier} {weather-at-a-time} de {modifier2} averses de neige ou de {weather}"
  - en: "{sky-and-chance} of flurries or {weather} showers {when} then {weather-phrase}"
    fr: "{sky-and-chance} d'averses de neige ou de {weather} {when}. {weather-phrase} par la suite"
  - en: "{modifier} flurries and {weather} showers {when}"
    fr: "{modifier} averses de neige et de {weather} {when}"
  - en: "a mix of sun and cloud {sequel-when} and {period}"
    fr: "alternance de soleil et de nuages {sequel-when} et {period}"
  - en: "{weather} with visibilities at times less than {measure} in the morning and {when}"
    fr: "{weather} avec visibilité parfois réduite à moins de {measure} le matin et {when}"
    where: [measure.unit = km]
  - en: "{weather-when} {then-weather} or rain"
    fr: "{weather-when}. {then-weather} ou de pluie"
  - en: "wind {direction} {speed-except} from Margaree Harbour to Bay St. Lawrence in the morning"
    fr: "vents {direction} de {speed-except} de Margaree Harbour à la baie St. Lawrence le matin"
  - en: "{weather-phrase} and {ending-when} {sequel-when}"
    fr: "{weather-phrase} et {ending-when} {sequel-when}"
  - en: "{sky-and-chance} of flurries or {weather} showers in the morning then a mix of sun and cloud"
    fr: "{sky-and-chance} d'averses de neige ou de {weather} le matin. alternance de soleil et de nuages par la suite"
  - en: "periods of {weather-list} {when} and {ending-when}"
    fr: "{weather-list} intermittente {when} et {ending-when}"
  - en: "{weather} with freezing {weather2} this morning and with freezing {weather3} {period}"
    fr: "{weather} avec {weather2} verglaçante ce matin et avec {weather3} verglaçante {period}"
  - en: "{weather} and {weather-phrase} then a mix of sun and cloud"
    fr: "{weather} et {weather-phrase}. alternance de soleil et de nuages par la suite"
  - en: "{modifier} {weather-phrase} or {weather-when}"
    fr: "{modifier} {weather-phrase} ou {weather-when}"
  - en: "wind {direction} {measure} {new-direction} {later-speed-changing} to {later-speed-at-a-time}"
    fr: "vents {direction} de {measure} {new-direction} à {later-speed-changing} à {later-speed-at-a-time}"
    where: [measure.unit = km-h]
  - en: "wind {direction} {measure} increasing to {later-speed} {period} from Margaree Harbour to Bay St. Lawrence {when} and {period2}"
    fr: "vents {direction} de {measure} augmentant à {later-speed} {period} de Margaree Harbour à la baie St. Lawrence {when} et {period2}"
    where: [measure.unit = km-h]
  - en: "a mix of sun and cloud with {weather-phrase} {then-weather}"
    fr: "alternance de soleil et de nuages avec {weather-phrase}. {then-weather}"
  - en: "{weather-when} or {modifier} {weather-phrase}"
    fr: "{weather-when} ou {modifier} {weather-phrase}"
  - en: "{change-and-chance} of flurries or {weather} showers in the morning and {part-of-day}"
    fr: "{change-and-chance} d'averses de neige ou de {weather} le matin et en {part-of-day}"
  - en: "{weather} {exception} {weather-when}"
    fr: "{weather} {exception} {weather-when}"
  - en: "{weather-phrase} and {ending} this afternoon then {percent} chance of {weather} later this afternoon"
    fr: "{weather-phrase} et {ending} cet après-midi puis {percent} de probabilité de {weather} par la suite"
  - en: "wind {direction} {measure-range} {easing-when} {then-after} {wind}"
    fr: "vents {direction} de {measure-range} {easing-when} {then-after} {wind}"
    where: [measure-range.unit = km-h]
  - en: "a mix of sun and cloud with {weather-phrase} or {weather}"
    fr: "alternance de soleil et de nuages avec {weather-phrase} ou de {weather}"
  - en: "{weather} showers and flurries {sequel-when}"
    fr: "averses de {weather} et de neige {sequel-when}"
  - en: "{weather-phrase} {sequel-when} and {ending-when}"
    fr: "{weather-phrase} {sequel-when} et {ending-when}"
  - en: "{weather-phrase-list} then a mix of sun and cloud with {weather-phrase}"
    fr: "{weather-phrase-list}. alternance de soleil et de nuages par la suite avec {weather-phrase}"
  - en: "{weather-phrase} and {ending} {when} then {weather-phrase2}"
    fr: "{weather-phrase} et {ending} {when} puis {weather-phrase2} par la suite"
  - en: "periods of {weather} or {weather-phrase} {when}"
    fr: "{weather} ou {weather-phrase} intermittente {when}"
  - en: "{weather-phrase} then {weather-phrase2} with {chance-or-risk} of rain {weather}"
    fr: "{weather-phrase}. {weather-phrase2} par la suite avec {chance-or-risk} de {weather} de pluie"
  - en: "wind {wind} {then-after} {new-direction} {number} {when}"
    fr: "vents {wind} {then-after} {new-direction} à {number} {when}"
  - en: "wind {direction} {measure} {period} from Margaree Harbour to Bay St. Lawrence {when-list}"
    fr: "vents {direction} de {measure} {period} de Margaree Harbour à la baie St. Lawrence {when-list}"
    where: [measure.unit = km-h]
  - en: "{chance-or-risk} of rain showers {sequel-when} or rain showers {when}"
    fr: "{chance-or-risk} d'averses de pluie {sequel-when} ou de pluie {when}"
  - en: "wind {light-wind} {exception} gusting to {measure} {when}"
    fr: "vents {light-wind} {exception} rafales à {measure} {when}"
    where: [measure.unit = km-h]
  - en: "a few {weather} showers {period}"
    fr: "quelques averses de {weather} {period}"
  - en: "{modifier} flurries or {weather} showers {ending-when} then a mix of sun and cloud"
    fr: "{modifier} averses de neige ou de {weather} {ending-when}. alternance de soleil et de nuages par la suite"
  - en: "{weather-phrase} or rain showers {ending-when} {then-after} {chance-or-risk} of rain showers {when}"
    fr: "{weather-phrase} ou de pluie {ending-when} {then-after} {chance-or-risk} d'averses de pluie {when}"
  - en: "periods of {weather-list} {ending-when} then a mix of sun and cloud"
    fr: "{weather-list} intermittente {ending-when}. alternance de soleil et de nuages par la suite"
  - en: "{weather-when} then {weather-phrase} with {chance-or-risk} of flurries or rain showers"
    fr: "{weather-when}. {weather-phrase} par la suite avec {chance-or-risk} d'averses de neige ou de pluie"
  - en: "{weather-when} and {ending-when} {then-weather}"
    fr: "{weather-when} et {ending-when}. {then-weather}"
  - en: "{frost-kind}"
    fr: "{frost-kind}"
  - en: "{weather-phrase} {then-after} a mix of sun and cloud"
    fr: "{weather-phrase} {then-after} alternance de soleil et de nuages"

weather-when:
  - en: "{weather-phrase} [{when}]"  # seen 4772 times
    fr: "{weather-phrase} [{when}]"
  - en: "{sky-and-chance} of {weather-phrase}"  # seen 1029 times
    fr: "{sky-and-chance} de {weather-phrase}"
  - en: "{weather-phrase} [{period}]"  # seen 96 times
    fr: "{weather-phrase} [{period}]"
  - en: "{weather-phrase}"  # seen 54 times
    fr: "{weather-phrase}"
  - en: "{chance-or-risk} of {weather-phrase}"  # seen 24 times
    fr: "{chance-or-risk} de {weather-phrase}"
  - en: "{weather} {changing} to {weather-phrase}"  # seen 24 times
    fr: "{weather} {changing} en {weather-phrase}"
  - en: "{modifier} {weather-at-a-time} with {weather-phrase}"  # seen 6 times
    fr: "{modifier} {weather-at-a-time} de {weather-phrase}"
  - en: "[{degree}] {weather-phrase}"  # seen 6 times
    fr: "[{degree}] {weather-phrase}"
  - en: "{weather-phrase} {then-after} {weather-phrase2} [{when}]"  # seen 6 times
    fr: "{weather-phrase} {then-after} {weather-phrase2} [{when}]"
  - en: "{weather-phrase} {ending} {when}"  # seen 5 times
    fr: "{weather-phrase} {ending} {when}"
  - en: "{weather} {then-after} {weather-phrase}"  # seen 3 times
    fr: "{weather} {then-after} {weather-phrase}"
  - en: "{weather} with {weather-phrase}"  # seen 2 times
    fr: "{weather} avec {weather-phrase}"
  - en: "{weather-phrase} {period} {then-after} {weather-phrase2}"  # seen 2 times
    fr: "{weather-phrase} {period} {then-after} {weather-phrase2}"
  - en: "wind {direction} {speed-except} {when} {when2}"
    fr: "vents {direction} de {speed-except} {when} {when2}"
  - en: "{weather} {mixed} with {weather-phrase}"
    fr: "{weather} {mixed} de {weather-phrase}"

weather:
  - en: "snowfall amount {measure}"  # seen 12 times
    fr: "accumulation de neige de {measure}"
    where: [measure.unit = cm]

weather-phrase:
  - en: "[{modifier}] {weather} [{when}]"  # seen 2660 times
    fr: "[{modifier}] {weather} [{when}]"
  - en: "[{degree}] {weather}"  # seen 1549 times
    fr: "[{degree}] {weather}"
  - en: "{weather} [{when}] [{when2}]"  # seen 1415 times
    fr: "{weather} [{when}] [{when2}]"
  - en: "{chance-or-risk} of {weather} [{when}] {when2}"  # seen 392 times
    fr: "{chance-or-risk} de {weather} [{when}] {when2}"
  - en: "{weather} [{when}]"  # seen 339 times
    fr: "{weather} [{when}]"
  - en: "periods of {weather} [{when}]"  # seen 235 times
    fr: "{weather} intermittente [{when}]"
  - en: "{chance-or-risk} of [{freezing}] {weather} [{when}]"  # seen 215 times
    fr: "{chance-or-risk} de {weather} [{freezing}] [{when}]"
  - en: "wind {direction} {speed} {easing}"  # seen 193 times
    fr: "vents {direction} de {speed} {easing}"
  - en: "[{freezing}] {weather} {when}"  # seen 178 times
    fr: "{weather} [{freezing}] {when}"
  - en: "{extreme} {number} {exception} {degrees}"  # seen 148 times
    fr: "{extreme} {number} {exception} {degrees}"
  - en: "{chance-or-risk} of {weather} [{when}]"  # seen 147 times
    fr: "{chance-or-risk} de {weather} [{when}]"
  - en: "wind {modifier} {direction} {any-speed}"  # seen 128 times
    fr: "vents {modifier} {direction} à {any-speed}"
  - en: "periods of {weather}"  # seen 118 times
    fr: "{weather} intermittente"
  - en: "{chance-or-risk} of {weather}"  # seen 117 times
    fr: "{chance-or-risk} de {weather}"
  - en: "[{freezing}] {weather} in the {part-of-day}"  # seen 115 times
    fr: "{weather} [{freezing}] en {part-of-day}"
  - en: "[{modifier}] {weather}"  # seen 110 times
    fr: "[{modifier}] {weather}"
  - en: "{weather} {weather2}"  # seen 103 times
    fr: "{weather2} de {weather}"
  - en: "[{freezing}] {weather}"  # seen 82 times
    fr: "{weather} [{freezing}]"
  - en: "{when}"  # seen 80 times
    fr: "{when}"
  - en: "{weather} [{when}] {when2} with {weather2}"  # seen 66 times
    fr: "{weather} [{when}] {when2} avec {weather2}"
  - en: "amount {measure}"  # seen 63 times
    fr: "accumulation de {measure}"
    where: [measure.unit = cm]
  - en: "{weather} this morning"  # seen 62 times
    fr: "{weather} ce matin"
  - en: "temperature falling to {degrees}"  # seen 58 times
    fr: "températures à la baisse pour atteindre {degrees}"
  - en: "{weather} {ending-when}"  # seen 58 times
    fr: "{weather} {ending-when}"
  - en: "[{freezing}] {weather} in the morning"  # seen 54 times
    fr: "{weather} [{freezing}] le matin"
  - en: "{weather} in the morning"  # seen 54 times
    fr: "{weather} le matin"
  - en: "[{degree}] {weather} with {chance-or-risk} of {weather2}"  # seen 47 times
    fr: "[{degree}] {weather} avec {chance-or-risk} de {weather2}"
  - en: "[{modifier}] {weather} {ending}"  # seen 47 times
    fr: "[{modifier}] {weather} {ending}"
  - en: "{weather}"  # seen 46 times
    fr: "{weather}"
  - en: "[{modifier}] {weather} {ending-when}"  # seen 33 times
    fr: "[{modifier}] {weather} {ending-when}"
  - en: "{weather} [{when}] this morning"  # seen 32 times
    fr: "{weather} [{when}] ce matin"
  - en: "{chance-or-risk} of {weather} showers"  # seen 32 times
    fr: "{chance-or-risk} d'averses de {weather}"
  - en: "{weather} with {chance-or-risk} of {weather2} [{when}]"  # seen 29 times
    fr: "{weather} avec {chance-or-risk} de {weather2} [{when}]"
  - en: "[{modifier}] {weather} {ending} {when}"  # seen 28 times
    fr: "[{modifier}] {weather} {ending} {when}"
  - en: "periods of {weather} {ending}"  # seen 27 times
    fr: "{weather} intermittente {ending}"
  - en: "{chance-or-risk} of {weather} in the morning"  # seen 26 times
    fr: "{chance-or-risk} de {weather} le matin"
  - en: "periods of {weather} {ending-when}"  # seen 21 times
    fr: "{weather} intermittente {ending-when}"
  - en: "{weather} {mixed} with {weather2} [{when}]"  # seen 19 times
    fr: "{weather} {mixed} de {weather2} [{when}]"
  - en: "{weather} in the {part-of-day}"  # seen 19 times
    fr: "{weather} en {part-of-day}"
  - en: "snow level {rising} to {measure}"  # seen 17 times
    fr: "niveau d'enneigement {rising} à {measure}"
    where: [measure.unit = m]
  - en: "{freezing} {weather} this morning"  # seen 16 times
    fr: "{weather} {freezing} ce matin"
  - en: "{chance-or-risk} of {weather} showers [{when}]"  # seen 14 times
    fr: "{chance-or-risk} d'averses de {weather} [{when}]"
  - en: "{weather} with {chance-or-risk} of {weather2} this morning"  # seen 14 times
    fr: "{weather} avec {chance-or-risk} de {weather2} ce matin"
  - en: "{weather} with {chance-or-risk} of {weather2}"  # seen 14 times
    fr: "{weather} avec {chance-or-risk} de {weather2}"
  - en: "periods of {weather} {mixed} with {weather2}"  # seen 14 times
    fr: "{weather} intermittente {mixed} de {weather2}|{weather} intermittente {mixed} de {weather2} intermittente"
  - en: "{weather} showers in the {part-of-day}"  # seen 12 times
    fr: "averses de {weather} en {part-of-day}"
  - en: "{weather} with {chance-or-risk} of {weather2} in the morning"  # seen 12 times
    fr: "{weather} avec {chance-or-risk} de {weather2} le matin"
  - en: "{weather} {fog-change-early-or-late}"  # seen 11 times
    fr: "{weather} se {fog-change-early-or-late}"
  - en: "{chance-or-risk} of [{freezing}] {weather} this morning"  # seen 11 times
    fr: "{chance-or-risk} de {weather} [{freezing}] ce matin"
  - en: "{weather} {when} then {weather2}"  # seen 10 times
    fr: "{weather} {when} suivi de {weather2}"
  - en: "{weather} showers in the morning"  # seen 9 times
    fr: "averses de {weather} le matin"
  - en: "periods of {weather} [{when}] {when2}"  # seen 9 times
    fr: "{weather} intermittente [{when}] {when2}"
  - en: "[{modifier}] {weather} showers"  # seen 9 times
    fr: "[{modifier}] averses de {weather}"
  - en: "{weather} showers {when}"  # seen 8 times
    fr: "averses de {weather} {when}"
  - en: "{chance-or-risk} of {weather} in the {part-of-day}"  # seen 8 times
    fr: "{chance-or-risk} de {weather} en {part-of-day}"
  - en: "{ending-when}"  # seen 8 times
    fr: "{ending-when}"
  - en: "{weather} [{when}] {when2} then"  # seen 7 times
    fr: "{weather} [{when}] {when2} puis"
  - en: "{modifier} {weather} {weather2}"  # seen 7 times
    fr: "{modifier} {weather2} de {weather}"
  - en: "{weather} changing to [{modifier}] {weather2}"  # seen 6 times
    fr: "{weather} se changeant en [{modifier}] {weather2}"
  - en: "periods of {weather} {ending} {when}"  # seen 6 times
    fr: "{weather} intermittente {ending} {when}"
  - en: "{freezing} {weather} {ending-when}"  # seen 6 times
    fr: "{weather} {freezing} {ending-when}"
  - en: "{weather} showers"  # seen 6 times
    fr: "averses de {weather}"
  - en: "wind {light-wind} {exception} {direction} {measure}"  # seen 5 times
    fr: "vents {light-wind} {exception} {direction} à {measure}"
    where: [measure.unit = km-h]
  - en: "{weather} showers this morning"  # seen 4 times
    fr: "averses de {weather} ce matin"
  - en: "periods of {weather} changing to {weather2}"  # seen 4 times
    fr: "{weather} intermittente se changeant en {weather2}"
  - en: "{weather} {when-then} {weather2}"  # seen 4 times
    fr: "{weather} {when-then} {weather2}"
  - en: "{chance-or-risk} of {weather} in the evening"  # seen 4 times
    fr: "{chance-or-risk} de {weather} en soirée"
  - en: "{weather} {mixed} with {weather2}"  # seen 4 times
    fr: "{weather} {mixed} de {weather2}"
  - en: "amount {measure} {exception} {measure2}"  # seen 3 times
    fr: "accumulation de {measure} {exception} {measure2}"
    where: [measure.unit = cm, measure2.unit = cm]
  - en: "[{modifier}] {weather} {mixed} with {weather2}"  # seen 3 times
    fr: "[{modifier}] {weather} {mixed} de {weather2}"
  - en: "{weather} {when} with {weather2}"  # seen 3 times
    fr: "{weather} {when} avec {weather2}"
  - en: "{weather} [{when}] {ending-when}"  # seen 3 times
    fr: "{weather} [{when}] {ending-when}"
  - en: "{weather} {exception} {weather2} {when}"  # seen 2 times
    fr: "{weather} {exception} {weather2} {when}"
  - en: "amount {measure}"  # seen 2 times
    fr: "hauteur prévue de {measure}"
    where: [measure.unit = mm]
  - en: "{weather} this morning then {weather2}"  # seen 2 times
    fr: "{weather} ce matin suivi de {weather2}"
  - en: "periods of {weather} in the morning"  # seen 2 times
    fr: "{weather} intermittente le matin"
  - en: "periods of {weather} this morning"  # seen 2 times
    fr: "{weather} intermittente ce matin"
  - en: "{weather} showers {when} then"  # seen 2 times
    fr: "averses de {weather} {when} puis"
  - en: "{weather} {mixed} with {weather2} {ending-when}"  # seen 2 times
    fr: "{weather} {mixed} de {weather2} {ending-when}"
  - en: "{modifier} {weather} {weather2} {when}"
    fr: "{modifier} {weather2} de {weather} {when}"
  - en: "{degree} {weather} {exception} {weather2}"
    fr: "{degree} {weather} {exception} {weather2}"
  - en: "{weather} this morning with {weather2}"
    fr: "{weather} ce matin avec {weather2}"
  - en: "{weather} {exception} {modifier} {weather2}"
    fr: "{weather} {exception} {modifier} {weather2}"
  - en: "{weather} {exception} {measure}"
    fr: "{weather} {exception} {measure}"
    where: [measure.unit = cm]
  - en: "{weather} {when} {exception} {weather2}"
    fr: "{weather} {when} {exception} {weather2}"
  - en: "{modifier} {weather} showers {ending}"
    fr: "{modifier} averses de {weather} {ending}"
  - en: "{weather} with {chance-or-risk} of snow"
    fr: "{weather} avec {chance-or-risk} de neige"
  - en: "{weather} with {chance-or-risk} of {weather2} in the {part-of-day}"
    fr: "{weather} avec {chance-or-risk} de {weather2} en {part-of-day}"
  - en: "{weather} showers {ending} {when}"
    fr: "averses de {weather} {ending} {when}"

chance-or-risk:
  - en: "{percent} chance"  # seen 2203 times
    fr: "{percent} de probabilité"

wind:
  - en: "{direction} {speed-change}"  # seen 1643 times
    fr: "{direction} de {speed-change}"
  - en: "{new-direction} {any-speed-when}"  # seen 1017 times
    fr: "{new-direction} à {any-speed-when}"
  - en: "{direction} {speed} {new-direction} {later-speed-when}"  # seen 157 times
    fr: "{direction} de {speed} {new-direction} à {later-speed-when}"
  - en: "{direction} {measure} {new-direction} {number} {next-wind}"  # seen 26 times
    fr: "{direction} de {measure} {new-direction} à {number} {next-wind}"
    where: [measure.unit = km-h]
  - en: "{new-direction} {speed-then} {new-direction2} {later-speed-when}"  # seen 16 times
    fr: "{new-direction} à {speed-then} {new-direction2} à {later-speed-when}"
  - en: "up to {measure}"  # seen 15 times
    fr: "jusqu'à {measure}"
    where: [measure.unit = km-h]
  - en: "{direction} {speed-then-direction} {period} {next-wind}"  # seen 7 times
    fr: "{direction} de {speed-then-direction} {period} {next-wind}"
  - en: "{new-direction} {speed-except} {next-wind}"  # seen 6 times
    fr: "{new-direction} à {speed-except} {next-wind}"
  - en: "{direction} {speed-except} {when} [{when2}]"  # seen 4 times
    fr: "{direction} de {speed-except} {when} [{when2}]"
  - en: "{modifier} {light-when}"  # seen 2 times
    fr: "{modifier} {light-when}"
  - en: "{new-direction} {measure} {period} {next-wind}"  # seen 2 times
    fr: "{new-direction} à {measure} {period} {next-wind}"
    where: [measure.unit = km-h]

when:
  - en: "gusting to {number}"  # seen 218 times
    fr: "avec rafales à {number}"
  - en: "gusting to {number} this morning"  # seen 69 times
    fr: "avec rafales à {number} ce matin"
  - en: "gusting to {number} in the afternoon"  # seen 37 times
    fr: "avec rafales à {number} en après-midi"
  - en: "gusting to {number} early"  # seen 14 times
    fr: "avec rafales à {number} tôt"
  - en: "gusting to {number} in the morning"  # seen 9 times
    fr: "avec rafales à {number} le matin"
  - en: "gusting to {number} late"  # seen 6 times
    fr: "avec rafales à {number} tard"

new-direction:
  - en: "{modifier} {direction}"  # seen 1241 times
    fr: "{modifier} {direction}"
  - en: "{direction}"  # seen 11 times
    fr: "{direction}"

speed:
  - en: "{measure} gusting to {number}"  # seen 1085 times
    fr: "{measure} avec rafales à {number}"
    where: [measure.unit = km-h]
  - en: "{measure}"  # seen 665 times
    fr: "{measure}"
    where: [measure.unit = km-h]
  - en: "{measure-range}"  # seen 2 times
    fr: "{measure-range}"
    where: [measure-range.unit = km-h]

speed-change:
  - en: "{speed}"  # seen 977 times
    fr: "{speed}"
  - en: "{measure} {modifier} {light-wind} {when}"  # seen 312 times
    fr: "{measure} {modifier} {light-wind} {when}"
    where: [measure.unit = km-h]
  - en: "{speed} {modifier} {light-when}"  # seen 292 times
    fr: "{speed} {modifier} {light-when}"
  - en: "{speed} diminishing to {later-speed} {when}"  # seen 30 times
    fr: "{speed} diminuant à {later-speed} {when}"
  - en: "{speed} {modifier} {direction} {later-speed-at-a-time}"  # seen 25 times
    fr: "{speed} {modifier} {direction} à {later-speed-at-a-time}"
  - en: "{measure} {exception} {when} {when2}"  # seen 5 times
    fr: "{measure} {exception} {when} {when2}"
    where: [measure.unit = km-h]
  - en: "{measure} diminishing to {later-speed-at-a-time}"  # seen 2 times
    fr: "{measure} diminuant à {later-speed-at-a-time}"
    where: [measure.unit = km-h]

any-speed:
  - en: "{measure}"  # seen 807 times
    fr: "{measure}"
    where: [measure.unit = km-h]
  - en: "{number}"  # seen 32 times
    fr: "{number}"

any-speed-when:
  - en: "{any-speed} [{when}] {when2}"  # seen 711 times
    fr: "{any-speed} [{when}] {when2}"
  - en: "{speed-at-a-time}"  # seen 221 times
    fr: "{speed-at-a-time}"
  - en: "{measure} gusting to {later-speed-at-a-time}"  # seen 82 times
    fr: "{measure} avec rafales à {later-speed-at-a-time}"
    where: [measure.unit = km-h]
  - en: "{speed} then {light-when}"  # seen 2 times
    fr: "{speed} puis {light-when}"

sky-and-chance:
  - en: "[{degree}] {weather} with {chance-or-risk}"  # seen 699 times
    fr: "[{degree}] {weather} avec {chance-or-risk}"
  - en: "{chance-or-risk}"  # seen 297 times
    fr: "{chance-or-risk}"
  - en: "{weather} periods with {chance-or-risk}"  # seen 77 times
    fr: "passages {weather} avec {chance-or-risk}"
  - en: "{weather} with {chance-or-risk}"  # seen 33 times
    fr: "{weather} avec {chance-or-risk}"
  - en: "{chance-or-risk} of {weather} changing to {chance-or-risk2}"  # seen 14 times
    fr: "{chance-or-risk} de {weather} se changeant en {chance-or-risk2}"
  - en: "{modifier} {weather} {when} with {chance-or-risk}"  # seen 5 times
    fr: "{modifier} {weather} {when} suivi de {chance-or-risk}"
  - en: "rain {weather} with {chance-or-risk}"
    fr: "{weather} de pluie avec {chance-or-risk}"

period:
  - en: "in the {part-of-day}"  # seen 423 times
    fr: "en {part-of-day}"
  - en: "{when}"  # seen 125 times
    fr: "{when}"
  - en: "[{when}] {when2}"  # seen 124 times
    fr: "[{when}] {when2}"
  - en: "{exception} gusting to {number}"  # seen 9 times
    fr: "{exception} rafales à {number}"
  - en: "with {weather}"  # seen 5 times
    fr: "avec {weather}"
  - en: "{mixed} with [{freezing}] {weather} {when}"  # seen 4 times
    fr: "{mixed} de {weather} [{freezing}] {when}"
  - en: "{exception} {weather} {when} {when2}"  # seen 2 times
    fr: "{exception} {weather} {when} {when2}"
  - en: "{mixed} with {weather} {when}"
    fr: "{mixed} de {weather} {when}"

sequel-when:
  - en: "[{sequel}] {period}"  # seen 341 times
    fr: "[{sequel}] {period}"
  - en: "{period}"  # seen 163 times
    fr: "{period}"
  - en: "[{when}] in the morning"  # seen 61 times
    fr: "[{when}] le matin"
  - en: "{changing} to {weather-phrase}"  # seen 58 times
    fr: "{changing} en {weather-phrase}"
  - en: "{then-after} {weather-phrase} [{when}]"  # seen 55 times
    fr: "{then-after} {weather-phrase} [{when}]"
  - en: "{sequel}"  # seen 27 times
    fr: "{sequel}"
  - en: "with {chance-or-risk} of {weather-phrase}"  # seen 21 times
    fr: "avec {chance-or-risk} de {weather-phrase}"
  - en: "{changing} to {weather-phrase} {period}"  # seen 21 times
    fr: "{changing} en {weather-phrase} {period}"
  - en: "{then-after} {chance-or-risk} of {weather-phrase}"  # seen 11 times
    fr: "{then-after} {chance-or-risk} de {weather-phrase}"
  - en: "over exposed coastal sections {period}"  # seen 10 times
    fr: "dans les secteurs exposés de la côte {period}"
  - en: "{then-after} {weather}"  # seen 3 times
    fr: "{then-after} {weather}"
  - en: "{when} {when2}"  # seen 2 times
    fr: "{when} {when2}"
  - en: "{when}"  # seen 2 times
    fr: "{when}"
  - en: "{mixed} with {weather}"
    fr: "{mixed} de {weather}"
  - en: "{then-after} {weather-phrase} this morning"
    fr: "{then-after} {weather-phrase} ce matin"
  - en: "{when} {sequel}"
    fr: "{when} {sequel}"

degrees:
  - en: "{number}"  # seen 154 times
    fr: "{number}"
  - en: "minus {number}"  # seen 114 times
    fr: "moins {number}"
  - en: "plus {number}"  # seen 89 times
    fr: "plus {number}"

exception:
  - en: "except {number}"  # seen 3 times
    fr: "sauf à {number}"

easing:
  - en: "diminishing to {number} late"  # seen 2 times
    fr: "diminuant à {number} tard"

rainfall:
  - en: "{measure-range}"  # seen 146 times
    fr: "{measure-range}"
    where: [measure-range.unit = mm]
  - en: "{measure}"  # seen 127 times
    fr: "{measure}"
    where: [measure.unit = mm]

steady-degrees:
  - en: "{degrees}"  # seen 129 times
    fr: "{degrees}"
  - en: "{number} {exception} {extreme} {number2} {when}"  # seen 2 times
    fr: "{number} {exception} {extreme} {number2} {when}"

speed-at-a-time:
  - en: "{measure} in the morning"  # seen 92 times
    fr: "{measure} le matin"
    where: [measure.unit = km-h]
  - en: "{measure} this morning"  # seen 64 times
    fr: "{measure} ce matin"
    where: [measure.unit = km-h]
  - en: "{measure} late in the morning"  # seen 26 times
    fr: "{measure} tard le matin"
    where: [measure.unit = km-h]
  - en: "{measure} late this morning"  # seen 21 times
    fr: "{measure} tard ce matin"
    where: [measure.unit = km-h]
  - en: "{measure} near midnight"  # seen 8 times
    fr: "{measure} vers minuit"
    where: [measure.unit = km-h]
  - en: "{measure} before morning"  # seen 8 times
    fr: "{measure} en fin de nuit"
    where: [measure.unit = km-h]
  - en: "{measure} early this morning"  # seen 5 times
    fr: "{measure} tôt ce matin"
    where: [measure.unit = km-h]
  - en: "{measure} in the evening"  # seen 2 times
    fr: "{measure} en soirée"
    where: [measure.unit = km-h]

then-after:
  - en: "{when} then"  # seen 8 times
    fr: "{when} puis"

later-speed-when:
  - en: "{number} gusting to {later-speed-at-a-time}"  # seen 82 times
    fr: "{number} avec rafales à {later-speed-at-a-time}"
  - en: "{number} [{when}] {when2}"  # seen 73 times
    fr: "{number} [{when}] {when2}"
  - en: "{later-speed-at-a-time}"  # seen 31 times
    fr: "{later-speed-at-a-time}"
  - en: "{later-speed} {when}"  # seen 17 times
    fr: "{later-speed} {when}"
  - en: "{later-speed} [{when}] {when2}"  # seen 13 times
    fr: "{later-speed} [{when}] {when2}"
  - en: "{later-speed-early} {when}"  # seen 8 times
    fr: "{later-speed-early} {when}"
  - en: "{later-speed}"  # seen 4 times
    fr: "{later-speed}"
  - en: "{later-speed-early} {when} then {light-when}"  # seen 3 times
    fr: "{later-speed-early} {when} puis {light-when}"

later-speed-at-a-time:
  - en: "{number} in the morning"  # seen 79 times
    fr: "{number} le matin"
  - en: "{number} this morning"  # seen 46 times
    fr: "{number} ce matin"
  - en: "{number} near noon"  # seen 25 times
    fr: "{number} en mi-journée"
  - en: "{number} in the afternoon"  # seen 21 times
    fr: "{number} en après-midi"
  - en: "{number} near midnight"  # seen 18 times
    fr: "{number} vers minuit"
  - en: "{number} before morning"  # seen 11 times
    fr: "{number} en fin de nuit"
  - en: "{number} late in the morning"  # seen 9 times
    fr: "{number} tard le matin"
  - en: "{number} after midnight"  # seen 9 times
    fr: "{number} après minuit"
  - en: "{number} late this morning"  # seen 8 times
    fr: "{number} tard ce matin"
  - en: "{number} early this morning"  # seen 7 times
    fr: "{number} tôt ce matin"
  - en: "{number} late in the afternoon"  # seen 6 times
    fr: "{number} tard en après-midi"
  - en: "{number} in the evening"  # seen 2 times
    fr: "{number} en soirée"
  - en: "{number} early in the afternoon"  # seen 2 times
    fr: "{number} tôt en après-midi"

then-weather:
  - en: "then {weather-phrase} with {weather-phrase2}"  # seen 61 times
    fr: "{weather-phrase} par la suite avec {weather-phrase2}"
  - en: "then {weather}"  # seen 34 times
    fr: "{weather} par la suite"
  - en: "then {weather} with {chance-or-risk} of {weather-phrase}"  # seen 12 times
    fr: "{weather} par la suite avec {chance-or-risk} de {weather-phrase}"
  - en: "then {weather} with {weather-phrase}"  # seen 11 times
    fr: "{weather} par la suite avec {weather-phrase}"

later-speed:
  - en: "{number} gusting to {number2}"  # seen 55 times
    fr: "{number} avec rafales à {number2}"
  - en: "{number}"  # seen 20 times
    fr: "{number}"

rainfall-except:
  - en: "{rainfall}"  # seen 40 times
    fr: "{rainfall}"
  - en: "{rainfall} {exception} {weather} {when}"  # seen 4 times
    fr: "{rainfall} {exception} {weather} {when}"

later-speed-changing:
  - en: "{number} gusting"  # seen 39 times
    fr: "{number} avec rafales"
  - en: "{later-speed-when} {then-after} diminishing"  # seen 2 times
    fr: "{later-speed-when} {then-after} diminuant"

snowfall:
  - en: "{measure}"  # seen 37 times
    fr: "{measure}"
    where: [measure.unit = cm]
  - en: "{measure-range}"  # seen 16 times
    fr: "{measure-range}"
    where: [measure-range.unit = cm]

degrees-with-frost:
  - en: "{number} with risk of frost"  # seen 30 times
    fr: "{number} avec risque de gel"
  - en: "{number} with patchy frost"  # seen 6 times
    fr: "{number} avec gel par endroits"
  - en: "{number} with frost"  # seen 5 times
    fr: "{number} avec gel"

next-wind:
  - en: "{when}"  # seen 28 times
    fr: "{when}"
  - en: "then {light-when}"  # seen 5 times
    fr: "puis {light-when}"
  - en: "along parts of the coast {when}"  # seen 4 times
    fr: "dans certain secteurs le long de la côte {when}"
  - en: "in the Wreckhouse area {when}"  # seen 4 times
    fr: "dans le secteur de Wreckhouse {when}"
  - en: "{when} in the {part-of-day}"  # seen 3 times
    fr: "{when} en {part-of-day}"
  - en: "then {direction} {number} {when}"  # seen 2 times
    fr: "puis {direction} à {number} {when}"

frost-or-exception:
  - en: "with {frost-kind}"  # seen 25 times
    fr: "avec {frost-kind}"
  - en: "{exception} {degrees} in {terrain} areas"  # seen 9 times
    fr: "{exception} {degrees} en {terrain}"

sequel:
  - en: "with {chance-or-risk} of {weather} [{when}] {when2}"  # seen 13 times
    fr: "suivi de {chance-or-risk} de {weather} [{when}] {when2}"
  - en: "then periods of {weather}"  # seen 12 times
    fr: "suivi de {weather} intermittente"
  - en: "with {chance-or-risk} of {weather} in the {part-of-day}"  # seen 5 times
    fr: "suivi de {chance-or-risk} de {weather} en {part-of-day}"
  - en: "then {weather} {mixed} with {weather2}"  # seen 2 times
    fr: "suivi de {weather} {mixed} de {weather2}"
  - en: "then {weather}"  # seen 2 times
    fr: "suivi de {weather}"

rising:
  - en: "[{measure}] rising"  # seen 8 times
    fr: "[{measure}] montant"
    where: [measure.unit = m]

speed-then:
  - en: "{measure} {when} then"  # seen 10 times
    fr: "{measure} {when} puis"
    where: [measure.unit = km-h]
  - en: "{speed} this morning then"  # seen 3 times
    fr: "{speed} ce matin puis"
  - en: "{speed-at-a-time} then {modifier}"  # seen 2 times
    fr: "{speed-at-a-time} puis {modifier}"

change-and-chance:
  - en: "{chance-or-risk}"  # seen 10 times
    fr: "{chance-or-risk}"
  - en: "{modifier} {weather} in the morning with {chance-or-risk}"  # seen 9 times
    fr: "{modifier} {weather} le matin suivi de {chance-or-risk}"

speed-except:
  - en: "{speed} {exception} gusting to {number}"  # seen 10 times
    fr: "{speed} {exception} rafales à {number}"
  - en: "{speed-at-a-time} {exception}"
    fr: "{speed-at-a-time} {exception}"
  - en: "{speed-at-a-time}"
    fr: "{speed-at-a-time}"

speed-when:
  - en: "{speed-late} [{when}]"  # seen 8 times
    fr: "{speed-late} [{when}]"
  - en: "{speed-at-an-hour}"  # seen 5 times
    fr: "{speed-at-an-hour}"
  - en: "{measure} {when}"  # seen 2 times
    fr: "{measure} {when}"
    where: [measure.unit = km]

later-speed-early:
  - en: "{number}"  # seen 7 times
    fr: "{number}"
  - en: "{number} early"  # seen 4 times
    fr: "{number} tôt"

speed-late:
  - en: "{measure}"  # seen 7 times
    fr: "{measure}"
    where: [measure.unit = km]
  - en: "{measure} late"
    fr: "{measure} tard"
    where: [measure.unit = km]

snow-level:
  - en: "{measure}"  # seen 7 times
    fr: "{measure}"
    where: [measure.unit = m]
  - en: "lowering to {measure} this morning"
    fr: "descendant à {measure} ce matin"
    where: [measure.unit = m]

direction-and-speed:
  - en: "{new-direction} {speed}"  # seen 6 times
    fr: "{new-direction} à {speed}"
  - en: "{direction} {speed-then-direction}"
    fr: "{direction} de {speed-then-direction}"

speed-then-direction:
  - en: "{speed} {modifier} {direction} {later-speed}"  # seen 5 times
    fr: "{speed} {modifier} {direction} à {later-speed}"
  - en: "{measure} {modifier} {direction} {later-speed}"  # seen 2 times
    fr: "{measure} {modifier} {direction} à {later-speed}"
    where: [measure.unit = km-h]
  - en: "{speed} increasing to {later-speed}"
    fr: "{speed} augmentant à {later-speed}"

later-wind:
  - en: "{new-direction} {later-speed-then} {direction} {later-speed-when}"  # seen 5 times
    fr: "{new-direction} à {later-speed-then} {direction} à {later-speed-when}"
  - en: "increasing to {later-speed-then} {direction} {later-speed-when}"  # seen 2 times
    fr: "augmentant à {later-speed-then} {direction} à {later-speed-when}"
  - en: "diminishing to {later-speed-then} {easing-when}"  # seen 2 times
    fr: "diminuant à {later-speed-then} {easing-when}"
  - en: "increasing to {later-speed-then} {new-direction} {later-speed-at-a-time}"
    fr: "augmentant à {later-speed-then} {new-direction} à {later-speed-at-a-time}"

later-speed-then:
  - en: "{number} {when} then {modifier}"  # seen 4 times
    fr: "{number} {when} puis {modifier}"
  - en: "{later-speed} {when} then"  # seen 4 times
    fr: "{later-speed} {when} puis"
  - en: "{later-speed-at-a-time} then"  # seen 2 times
    fr: "{later-speed-at-a-time} puis"

weather-at-a-time:
  - en: "{weather} this morning"  # seen 4 times
    fr: "{weather} ce matin suivi"
  - en: "{weather} in the afternoon"  # seen 2 times
    fr: "{weather} en après-midi suivi"

speed-at-an-hour:
  - en: "{measure} this morning"  # seen 2 times
    fr: "{measure} ce matin"
    where: [measure.unit = km]
  - en: "{measure} in the afternoon"
    fr: "{measure} en après-midi"
    where: [measure.unit = km]

easing-when:
  - en: "{easing} {when}"  # seen 2 times
    fr: "{easing} {when}"
  - en: "{light-when}"
    fr: "{light-when}"
