# Rules that the pairs do not bear out. What they match goes to review, until you remove 'trusted: no'.

sentence:
  - en: "{weather-when} or flurries [{when}]"  # seen 32 times
    fr: "{weather-when} ou de neige [{when}]"
    trusted: no
  - en: "{weather-when} or flurries [{period}]"  # seen 27 times
    fr: "{weather-when} ou de neige [{period}]"
    trusted: no
  - en: "{weather-phrase} or {weather-phrase2}"  # seen 15 times
    fr: "{weather-phrase} ou de {weather-phrase2}"
    trusted: no
  - en: "a mix of sun and cloud {sequel-when} or flurries"  # seen 11 times
    fr: "alternance de soleil et de nuages {sequel-when} ou de neige"
    trusted: no
  - en: "{weather-phrase} or flurries [{period}]"  # seen 9 times
    fr: "{weather-phrase} ou de neige [{period}]"
    trusted: no
  - en: "{weather-phrase} {ending-when} {then-weather} or {weather}"  # seen 7 times
    fr: "{weather-phrase} {ending-when}. {then-weather} ou de {weather}"
    trusted: no
  - en: "{weather-when} or flurries in the morning"  # seen 6 times
    fr: "{weather-when} ou de neige le matin"
    trusted: no
  - en: "{weather-phrase} or thunderstorms [{period}]"  # seen 4 times
    fr: "{weather-phrase} ou d'orages [{period}]"
    trusted: no
  - en: "{weather-phrase} or flurries {changing} to {weather-when}"  # seen 4 times
    fr: "{weather-phrase} ou de neige {changing} en {weather-when}"
    trusted: no
  - en: "{weather-phrase} and {when} then a mix of sun and cloud with {weather-when}"  # seen 3 times
    fr: "{weather-phrase} et {when}. devenant alternance de soleil et de nuages avec {weather-when}"
    trusted: no
  - en: "{weather-phrase} then a mix of sun and cloud with {weather-phrase2} and {when}"  # seen 2 times
    fr: "{weather-phrase}. devenant alternance de soleil et de nuages avec {weather-phrase2} et {when}"
    trusted: no
  - en: "{weather-phrase} and dissipating {when}"  # seen 2 times
    fr: "{weather-phrase} et se dissipant {when}"
    trusted: no
  - en: "{weather-when} or flurries {when} and {ending-when} then a mix of sun and cloud"  # seen 2 times
    fr: "{weather-when} ou de neige {when} et {ending-when}. alternance de soleil et de nuages par la suite"
    trusted: no
  - en: "{weather-phrase} and flurries {when}"  # seen 2 times
    fr: "{weather-phrase} et de neige {when}"
    trusted: no
  - en: "{weather-phrase} or flurries {ending-when} {then-weather}"  # seen 2 times
    fr: "{weather-phrase} ou de neige {ending-when}. {then-weather}"
    trusted: no
  - en: "{weather-phrase} then {weather-when} and {when}"  # seen 2 times
    fr: "{weather-phrase}. devenant {weather-when} et {when}"
    trusted: no
  - en: "{extreme} {number} {exception} {number2} {when} and Georgian Bay"  # seen 2 times
    fr: "{extreme} {number} {exception} {number2} {when} et de la baie Georgienne"
    trusted: no
  - en: "{weather-phrase} and developing {when}"  # seen 2 times
    fr: "{weather-phrase} et se formant {when}"
    trusted: no
  - en: "{weather-phrase} or rain showers {changing} to {chance-or-risk} of rain showers in the morning"  # seen 2 times
    fr: "{weather-phrase} ou de pluie {changing} en {chance-or-risk} d'averses de pluie le matin"
    trusted: no
  - en: "a few {weather} {changing} to a few {weather-phrase}"  # seen 2 times
    fr: "quelques {weather} {changing} en quelques {weather-phrase}"
    trusted: no
  - en: "{weather-phrase} and {period} then a mix of sun and cloud with {weather-phrase2}"  # seen 2 times
    fr: "{weather-phrase} et {period}. devenant alternance de soleil et de nuages avec {weather-phrase2}"
    trusted: no
  - en: "{weather-when} or rain showers {changing} to {chance-or-risk} of rain showers this morning"  # seen 2 times
    fr: "{weather-when} ou de pluie {changing} en {chance-or-risk} d'averses de pluie ce matin"
    trusted: no
  - en: "flurries and {weather} {weather2} {period}"  # seen 2 times
    fr: "{weather2} de neige et de {weather} {period}"
    trusted: no
  - en: "{weather-phrase} or flurries {changing} to {weather} and {ending-when} {then-weather}"  # seen 2 times
    fr: "{weather-phrase} ou de neige {changing} en {weather} et {ending-when}. {then-weather}"
    trusted: no
  - en: "{weather-when} {then-weather} or {weather}"  # seen 2 times
    fr: "{weather-when}. {then-weather} ou de {weather}"
    trusted: no
  - en: "{weather} {ending} {when} {then-weather} or flurries"  # seen 2 times
    fr: "{weather} {ending} {when}. {then-weather} ou de neige"
    trusted: no
  - en: "{modifier} {weather-phrase} {changing} to {weather} and {weather-phrase2} and {ending} {when}"
    fr: "{modifier} {weather-phrase} {changing} en {weather} et {weather-phrase2} et {ending} {when}"
    trusted: no
  - en: "{weather} or {weather-phrase} {changing} to {weather2} or {weather-phrase2}"
    fr: "{weather} ou {weather-phrase} {changing} en {weather2} ou {weather-phrase2}"
    trusted: no
  - en: "{extreme} {later-speed-at-a-time} and {degrees} {when}"
    fr: "{extreme} {later-speed-at-a-time} et de {degrees} {when}"
    trusted: no
  - en: "{weather-when} or {weather}"
    fr: "{weather-when} ou de {weather}"
    trusted: no
  - en: "{weather-phrase} and {when} then {weather-phrase2} overnight"
    fr: "{weather-phrase} et {when}. devenant {weather-phrase2} au cours de la nuit"
    trusted: no
  - en: "{extreme} {number} {exception} {number2} along the Bay of Chaleur coast"
    fr: "{extreme} {number} {exception} {number2} le long de la côte de la Baie des Chaleurs"
    trusted: no
  - en: "snow level {measure} {rising} to valley bottom near midnight"
    fr: "niveau d'enneigement {measure} {rising} vers le fond de la vallée vers minuit"
    where: [measure.unit = m]
    trusted: no
  - en: "{weather} {ending} {when} {then-weather} or flurries {period} and {when2}"
    fr: "{weather} {ending} {when}. {then-weather} ou de neige {period} et {when2}"
    trusted: no
  - en: "wind {direction} {measure} {exception} {direction2} {number} near Juan de Fuca Strait {period}"
    fr: "vents {direction} de {measure} {exception} {direction2} à {number} près du détroit de Juan de Fuca {period}"
    where: [measure.unit = km-h]
    trusted: no
  - en: "{weather-phrase} {sequel-when} or flurries {when}"
    fr: "{weather-phrase} {sequel-when} ou de neige {when}"
    trusted: no
  - en: "{weather-phrase} {sequel-when} or flurries this morning"
    fr: "{weather-phrase} {sequel-when} ou de neige ce matin"
    trusted: no
  - en: "{weather-when} or flurries this morning"
    fr: "{weather-when} ou de neige ce matin"
    trusted: no
  - en: "snow level {measure} {rising} to near valley bottom {when}"
    fr: "niveau d'enneigement {measure} {rising} près du fond de la vallée {when}"
    where: [measure.unit = m]
    trusted: no
  - en: "{extreme} {number} {exception} {number2} in coastal seabreezes"
    fr: "{extreme} {number} {exception} {number2} dans la brise de mer près de la côte"
    trusted: no
  - en: "{weather-phrase} {changing} to periods of {weather-phrase2} {period}"
    fr: "{weather-phrase} {changing} en {weather-phrase2} intermittente {period}"
    trusted: no
  - en: "{weather} and ice pellet amount {measure-range}"
    fr: "accumulation de {weather} et de grésil de {measure-range}"
    where: [measure-range.unit = cm]
    trusted: no
  - en: "{weather-phrase} {changing} to {weather} or {weather-phrase2} and {ending} {when} {then-weather}"
    fr: "{weather-phrase} {changing} en {weather} ou {weather-phrase2} et {ending} {when}. {then-weather}"
    trusted: no
  - en: "{weather-phrase} {changing} to periods of {weather-list} this morning"
    fr: "{weather-phrase} {changing} en {weather-list} intermittente ce matin"
    trusted: no
  - en: "{weather-phrase} or {weather-phrase2} then {weather-phrase3}"
    fr: "{weather-phrase} ou de {weather-phrase2}. {weather-phrase3} par la suite"
    trusted: no
  - en: "{weather-phrase} or flurries {when} and {period}"
    fr: "{weather-phrase} ou de neige {when} et {period}"
    trusted: no
  - en: "{weather-phrase} then {weather-phrase2} with {sky-and-chance} of {weather} or rain showers {when}"
    fr: "{weather-phrase}. {weather-phrase2} par la suite avec {sky-and-chance} de {weather} ou de pluie {when}"
    trusted: no
  - en: "wind {new-direction} {measure} {when} then increasing to {number} {when2}"
    fr: "vents {new-direction} à {measure} {when} puis augmentant à {number} {when2}"
    where: [measure.unit = km-h]
    trusted: no
  - en: "periods of light snow and blowing snow"
    fr: "faible neige intermittente et poudrerie"
    trusted: no
  - en: "{weather-when} or {weather-phrase} and {when}"
    fr: "{weather-when} ou de {weather-phrase} et {when}"
    trusted: no
  - en: "a few {weather-phrase} {exception} a few showers {when}"
    fr: "quelques {weather-phrase} {exception} quelques averses de pluie {when}"
    trusted: no
  - en: "{weather-phrase} or flurries {ending-when} then a mix of sun and cloud"
    fr: "{weather-phrase} ou de neige {ending-when}. alternance de soleil et de nuages par la suite"
    trusted: no
  - en: "{weather-phrase} {then-weather} and {freezing} flurries {when}"
    fr: "{weather-phrase}. {then-weather} et de neige {freezing} {when}"
    trusted: no
  - en: "{weather-phrase} over exposed coastal sections this morning and {period}"
    fr: "{weather-phrase} dans les secteurs exposés de la côte ce matin et {period}"
    trusted: no
  - en: "snowfall amount {measure-range} {exception} {measure} {when}"
    fr: "accumulation de neige de {measure-range} {exception} {measure} {when}"
    where: [measure-range.unit = cm, measure.unit = cm]
    trusted: no
  - en: "{weather-phrase} and {freezing} flurries {sequel-when} and {ending-when} then {weather-phrase2}"
    fr: "{weather-phrase} et de neige {freezing} {sequel-when} et {ending-when}. {weather-phrase2} par la suite"
    trusted: no
  - en: "{weather-phrase} {changing} to {modifier} rain {weather} or flurries in the morning {then-after} to {weather-when}"
    fr: "{weather-phrase} {changing} en {modifier} {weather} de pluie ou de neige le matin {then-after} en {weather-when}"
    trusted: no
  - en: "{weather-when} or {weather-when2} or {weather-phrase}"
    fr: "{weather-when} ou de {weather-when2} ou de {weather-phrase}"
    trusted: no
  - en: "{weather-when} or {weather-phrase} {sequel-when}"
    fr: "{weather-when} ou de {weather-phrase} {sequel-when}"
    trusted: no
  - en: "{modifier} a mix of sun and cloud this afternoon with {weather-phrase} later this afternoon"
    fr: "{modifier} alternance de soleil et de nuages cet après-midi suivi de {weather-phrase}"
    trusted: no
  - en: "{weather-when} {then-weather} with {chance-or-risk} of rain {weather} or flurries"
    fr: "{weather-when}. {then-weather} avec {chance-or-risk} de {weather} de pluie ou de neige"
    trusted: no
  - en: "wind {direction} {measure} {exception} easterly {later-speed-when} {period} and {when}"
    fr: "vents {direction} de {measure} {exception} du secteur est à {later-speed-when} {period} et {when}"
    where: [measure.unit = km-h]
    trusted: no
  - en: "{weather-phrase} and flurries {ending-when} then {weather-phrase2}"
    fr: "{weather-phrase} et de neige {ending-when}. {weather-phrase2} par la suite"
    trusted: no
  - en: "{weather-phrase} or {weather-phrase2} and {period}"
    fr: "{weather-phrase} ou de {weather-phrase2} et {period}"
    trusted: no
  - en: "otherwise {weather}"
    fr: "{weather} par la suite"
    trusted: no
  - en: "{weather-when} or flurries this morning then a mix of sun and cloud"
    fr: "{weather-when} ou de neige ce matin. alternance de soleil et de nuages par la suite"
    trusted: no
  - en: "{weather-phrase} and {part-of-day}"
    fr: "{weather-phrase} et en {part-of-day}"
    trusted: no

weather-phrase:
  - en: "{weather} changing to [{freezing}] {weather2}"  # seen 9 times
    fr: "{weather} se changeant en {weather2} [{freezing}]"
    trusted: no
  - en: "{weather} changing to {weather2} showers"  # seen 2 times
    fr: "{weather} se changeant en averses de {weather2}"
    trusted: no
  - en: "{weather} developing"
    fr: "{weather} débutant"
    trusted: no
  - en: "{weather} changing to {weather2} {when}"
    fr: "{weather} se changeant en {weather2} {when}"
    trusted: no
  - en: "{weather} in the evening"
    fr: "{weather} en soirée"
    trusted: no

any-speed-when:
  - en: "{speed-at-a-time} then {light-wind} {when}"
    fr: "{speed-at-a-time} puis {light-wind} {when}"
    trusted: no

sky-and-chance:
  - en: "{weather} {when} then {chance-or-risk}"
    fr: "{weather} {when} suivi de {chance-or-risk}"
    trusted: no

period:
  - en: "changing to [{modifier}] {weather} {when}"  # seen 7 times
    fr: "se changeant en [{modifier}] {weather} {when}"
    trusted: no
  - en: "changing to periods of {weather} this morning"  # seen 2 times
    fr: "se changeant en {weather} intermittente ce matin"
    trusted: no
  - en: "changing to periods of {weather} in the morning"
    fr: "se changeant en {weather} intermittente le matin"
    trusted: no

exception:
  - en: "except easterly {number}"  # seen 2 times
    fr: "sauf du secteur est à {number}"
    trusted: no

changing:
  - en: "{when} then changing"
    fr: "{when} puis se changeant"
    trusted: no

later-speed-when:
  - en: "{later-speed} then increasing to {later-speed2}"
    fr: "{later-speed} puis augmentant à {later-speed2}"
    trusted: no

later-speed-at-a-time:
  - en: "{number} late in the evening"
    fr: "{number} tard en soirée"
    trusted: no

speed-then:
  - en: "{speed} then"
    fr: "{speed} puis"
    trusted: no

weather-at-a-time:
  - en: "{weather} in the {part-of-day}"
    fr: "{weather} en {part-of-day} suivi"
    trusted: no

speed-at-an-hour:
  - en: "{measure} before morning"
    fr: "{measure} en fin de nuit"
    where: [measure.unit = km]
    trusted: no
  - en: "{measure} early in the evening"
    fr: "{measure} tôt en soirée"
    where: [measure.unit = km]
    trusted: no
