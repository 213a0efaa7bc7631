# Names for learned classes. A class takes the name whose words most of its members have. Model-written.
time: >-
  afternoon afterwards dawn day days daytime dusk earlier early evening first hour hours late later midday midnight
  midweek month morning mornings night noon now overnight today tomorrow tonight week weekend year yesterday
  clock date weekday
direction: >-
  east eastbound easterly left north northbound northeast northeasterly northerly northwest northwesterly right south
  southbound southeast southeasterly southerly southwest southwesterly west westbound westerly bound towards
place: >-
  area areas between coast coastal district districts ground inland near offshore region regions sections vicinity
  zone zones
street: avenue boulevard crescent drive highway rd road street
building: building buildings centre court estate garden gardens house mansion plaza tower
degree: appreciably extremely fairly gradually mainly partly progressively quite rather relatively slightly very
quantity: few many more occasional several some two
level: high low maximum medium minimum moderate
sign: minus plus
