# Place phrases. The feature `size` picks the English preposition; Chinese has none before a topic.

place:
  - en: "(over|~in|~across|~along|~on) {locations}"
    zh: "{locations}"
    where: locations.size = region
  - en: "(in|~over|~at|~on) {locations}"
    zh: "{locations}"
    where: locations.size = district
  - en: "(at|~over|~in) {locations}"
    zh: "{locations}"
    where: locations.size = spot
  - en: "(near|~close to) {location}"
    zh: "{location}附近"
  - en: "(to the|~) {compass} of {location}"
    zh: "{location}以{compass}"
  - en: "{distance} [~to the] {compass} of {location}"
    zh: "{location}以{compass}{distance}"
    where: compass.point = cardinal
  - en: "{distance} [~to the] {compass} of {location}"
    zh: "{location}(之|~的|~以|~){compass}{distance}"
    where: compass.point = between|fine
    examples:
      - {en: about 300 kilometres southeast of Dongsha, zh: 東沙之東南約300公里}
  - en: "within {distance} of {location}"
    zh: "{location}{distance}(範圍內|~範圍)"
  - en: "~around {locations}"
    zh: "{locations}一帶"

locations:
  - en: "{location}"
    zh: "{location}"
    where: size = location.size
    examples:
      - {en: low-lying coastal areas, zh: 沿岸低窪地區}
  - en: "{location} (and|~as well as) {locations}"
    zh: "{location}(及|~和|~以及){locations}"
    where: size = location.size
  - en: "{location}, {location2} and {locations}"
    zh: "{location}、{location2}(及|~和|~、){locations}"
    where: size = location.size
  - en: "{location}, {location2}, {location3} and {locations}"
    zh: "{location}、{location2}、{location3}(及|~和){locations}"
    where: size = location.size
  - en: "{location} and {location2}"
    zh: "~{location}、{location2}"
    where: size = location.size
  - en: "{location} to {location2}"
    zh: "{location}至{location2}"
    where: size = region
  - en: "{location} and {location2}"
    zh: "~{location}至{location2}"
    where: size = region
  - en: "the territory and the vicinity of {location}"
    zh: "本港及{location}一帶"
    where: size = region
    weight: 100
  - en: "the vicinity of {locations}"
    zh: "{locations}一帶"
    where: size = region
  - en: "{location} and (its adjacent|~the adjacent|~its neighbouring) (waters|~seas)"
    zh: "{location}及(其|~)鄰近海域"
    where: size = region
  - en: "{location} and the (seas|~waters) (to its|~to the) {compass}"
    zh: "{location}及(其|~)以{compass}海域"
    where: size = region
  - en: "the vicinity of {locations}"
    zh: "~{locations}附近"
    where: size = region
    weight: 0.05
  - en: "{location} to the vicinity of {location2}"
    zh: "{location}至{location2}(一帶|~附近)"
    where: size = region
    weight: 0.1
  - en: "the seas {compass} of {location} to {location2}"
    zh: "~{location}以{compass}至{location2}"
    where: size = region
    weight: 0.3
  - en: "{location} and (its vicinity|~[the|its] (adjacent|neighbouring|nearby) (areas|regions))"
    zh: "{location}及[~其]鄰近地區"
    where: size = region

location:
  - en: "{area}"
    zh: "{area}"
    where: size = area.size
  - en: "(the|~) coast of {location}"
    zh: "{location}(沿岸|沿岸地區)"
    where: size = region
  - en: "(the|~) coastal (areas|~area|~regions|~region) of {location}"
    zh: "{location}(沿岸地區|沿岸)"
    where: size = region
  - en: "~the {area} coast"
    zh: "{area}沿岸"
    where: size = region
  - en: "~the {part} coast of {area}"
    zh: "{area}{part}沿岸"
    where: size = region
  - en: "the inland (areas|~area) of {location} | ~inland {location}"
    zh: "{location}(內陸|~內陸地區)"
    where: size = region
  - en: "(the|~) {part} (part|~parts|~region) of {area}"
    zh: "{area}{part}"
    where: size = region
  - en: "(the|~) {parts} (parts|~part) of {area} | ~[the] {parts} {area}"
    zh: "{area}{parts}"
    where: size = region
    examples:
      - {en: the central and eastern parts of Taiwan, zh: 台灣中東部}
  - en: "[~the] {part} {area}"
    zh: "{area}{part}"
    where: [size = region, area.article = no]
  - en: "(the|~) (seas|~sea|~waters|~sea areas) [~to the] {compass} of {location}"
    zh: "{location}以{compass}海域"
    where: size = region
  - en: "the (seas|~waters) (near|~around|~off) {location}"
    zh: "{location}(附近|~一帶)海域"
    where: size = region
  - en: "the {part} waters of {area}"
    zh: "{area}{part}水域"
    where: size = region
  - en: "{area}[~,] (to the|~) {compass} of {location}"
    zh: "{location}以{compass}(之|~的|~){area}"
    where: size = region
  - en: "parts of {location}"
    zh: "{location}部分地區"
    where: size = region
  - en: "most parts of {location}"
    zh: "{location}大部分地區"
    where: size = region
  - en: "the seas {compass} of {area}"
    zh: "~{area}{compass}海域"
    where: [compass.point = between, size = region]
  - en: "the {part} waters and islands of {area}"
    zh: "{area}{part}水域及島嶼"
    where: size = region
  - en: "{area} to the {compass} of {area2}"
    zh: "~{area}{area2}以{compass}"
    where: [area.article = yes, size = region]
    weight: 0.01

distance:
  - en: "[{about}] {number} (kilometres|~kilometers|~kilometre|~km)"
    zh: "[{about}]{number}公里"
    examples:
      - {en: more than 500 kilometres, zh: 超過500公里}
  - en: "about {number} kilometres"
    zh: "~[約]{number}公里左右"

about:
  - en: "about|around|~approximately|~some"
    zh: "約|~大約"
    examples:
      - {en: less than, zh: 少於}
  - {en: "more than|~over", zh: "超過"}
  - {en: "nearly|~close to|~almost", zh: "接近"}
  - {en: "less than|~under", zh: "少於"}
  - {en: "at least", zh: "至少"}
