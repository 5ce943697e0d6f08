# Model-translated. en.yaml explains the format.
rules:
  now: "(nu|vandaag|op dit moment|momenteel)"
  next: "(weer)"
  today: "vandaag"
  tonight: "(vanavond|vannacht|deze (avond|nacht))"
  tomorrow: "morgen[ochtend|avond|nacht]"
  anytime: "[nu|vandaag|vanavond|op dit moment|momenteel]"
  tell: "(weet je|vertel me|kun je me vertellen)"
  when: "(wanneer|[om] hoe laat)"
  phase: "(maanfase|maanstand|fase van de maan)"
  what_date: "(wanneer|op welke dag) is (het [weer]|de [volgende|eerstvolgende])"
  until: "(hoeveel dagen [zijn het|duurt het]|hoe lang [duurt het]) [nog] tot [de [volgende]]"

sentences:
  phase:
    - "[wat is de] [huidige] <phase> <day>"
    - "wat is <named_day> de <phase>"
    - "in welke fase (is|staat|zit) de maan <day>"
    - "(welke maanfase|wat voor maan) (is het|hebben we) <day>"
    - "is de maan (wassend [of afnemend]|afnemend)"
  is_full:
    - "is het <day> volle maan"
    - "is de maan <day> vol"
  illumination:
    - "hoe (vol|helder) is de maan <anytime>"
    - "hoeveel [procent] van de maan is <anytime> (verlicht|zichtbaar)"
  age:
    - "(hoe oud is|wat is de leeftijd van) de maan <anytime>"
  distance:
    - "hoe ver [weg] (is|staat) de maan <anytime> [van (de aarde|ons)] [weg|af|vandaan]"
    - "wat is de afstand (tot|naar) de maan <anytime>"
  sign:
    - "in welk (teken|sterrenbeeld|dierenriemteken) (is|staat) de maan <anytime>"
  rise:
    - "(<when>|waar) (komt|kwam) de maan <day> op"
    - "<when> (komt|kwam) <named_day> de maan op"
    - "<when> is [de [volgende]] maan[s]opkomst <day>"
    - "<tell> <when> de maan <day> opkomt"
  set:
    - "(<when>|waar) (gaat|ging) de maan <day> onder"
    - "<when> (gaat|ging) <named_day> de maan onder"
    - "<when> is [de [volgende]] maan[s]ondergang <day>"
    - "<tell> <when> de maan <day> ondergaat"
  position:
    - "(waar|hoe hoog|in welke richting) (is|staat) de maan <day> [aan de hemel]"
    - "is de maan <day> [al|nog] (op|onder)"
    - "waar kan ik de maan <day> zien"
  visible:
    - "is de maan <day> [al|nog] (te zien|zichtbaar)"
    - "kan ik de maan <day> zien"
    - "kan ik <named_day> de maan zien"
  full_moon:
    - "(<what_date>|<until>|volgende) volle maan"
  new_moon:
    - "(<what_date>|<until>|volgende) nieuwe maan"
  eclipse:
    - "[wanneer is de] (volgende|eerstvolgende) (maansverduistering|maaneclips)"
    - "(wanneer is er weer|is er (nu|vandaag|vanavond|vannacht)) een (maansverduistering|maaneclips)"
  solar_eclipse:
    - "[wanneer is de] (volgende|eerstvolgende) (zonsverduistering|zoneclips)"
    - "(wanneer is er weer|is er (nu|vandaag|vanavond|vannacht)) een (zonsverduistering|zoneclips)"
  any_eclipse:
    - "[wanneer is de] (volgende|eerstvolgende) (verduistering|eclips)"
    - "(wanneer is er weer|is er (nu|vandaag|vanavond|vannacht)) een (verduistering|eclips)"

words:
  decimal_point: ","
  thousands_separator: "."
  clock: "om {hour}:{minute} uur"
  clock_from: "vanaf {hour}:{minute} uur"
  until: "tot {hour}:{minute} uur"
  part_of_day: ""
  yesterday: "gisteren {clock}"
  today:
    small_hours: "vannacht {clock}"
    morning: "vanochtend {clock}"
    afternoon: "vanmiddag {clock}"
    other: "vanavond {clock}"
  tomorrow: "morgen {clock}"
  this_week: "{weekday} {clock}"
  later: "{date} {clock}"
  date: "op {day} {month}"
  with_year: "{date} {year}"
  weekdays: [maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag]
  months: [januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december]
  compass:
    n: "in het noorden"
    ne: "in het noordoosten"
    e: "in het oosten"
    se: "in het zuidoosten"
    s: "in het zuiden"
    sw: "in het zuidwesten"
    w: "in het westen"
    nw: "in het noordwesten"
  height: { low: "laag", high: "hoog", overhead: "bijna recht boven je", other: "" }
  percent: "{percent} procent"
  phase:
    new_moon: "nieuwe maan"
    waxing_crescent: "een wassende maansikkel"
    first_quarter: "eerste kwartier"
    waxing_gibbous: "wassende maan"
    full_moon: "volle maan"
    waning_gibbous: "afnemende maan"
    last_quarter: "laatste kwartier"
    waning_crescent: "een afnemende maansikkel"
  sign:
    aries: "in Ram"
    taurus: "in Stier"
    gemini: "in Tweelingen"
    cancer: "in Kreeft"
    leo: "in Leeuw"
    virgo: "in Maagd"
    libra: "in Weegschaal"
    scorpio: "in Schorpioen"
    sagittarius: "in Boogschutter"
    capricorn: "in Steenbok"
    aquarius: "in Waterman"
    pisces: "in Vissen"
  moon_name:
    wolf: "Wolfsmaan"
    snow: "Sneeuwmaan"
    worm: "Wormmaan"
    pink: "Roze maan"
    flower: "Bloemenmaan"
    strawberry: "Aardbeienmaan"
    buck: "Bokkenmaan"
    sturgeon: "Steurmaan"
    corn: "Maïsmaan"
    harvest: "Oogstmaan"
    hunter: "Jagersmaan"
    beaver: "Bevermaan"
    cold: "Koude maan"
  kind:
    penumbral: "een verduistering in de bijschaduw"
    partial: "een gedeeltelijke verduistering"
    annular: "een ringvormige verduistering"
    total: "een totale verduistering"

  phase_answer:
    now: "Het is {phase}, voor {percent} verlicht."
    tonight: "Vanavond is het {phase}, voor {percent} verlicht."
    tomorrow: "Morgen is het {phase}, voor {percent} verlicht."
  illumination:
    waxing: "De maan is voor {percent} verlicht en neemt toe."
    waning: "De maan is voor {percent} verlicht en neemt af."
  age: "De maan is {days} dagen oud."
  distance:
    km: "De maan staat op {distance} kilometer afstand."
    miles: "De maan staat op {distance} mijl afstand."
  sign_answer: "De maan staat {sign}."
  moonrise:
    future: "De maan komt {when} op, {compass}."
    past: "De maan kwam {when} op."
    next: "Ze komt {when} weer op, {compass}."
    then: "Ze komt {when} op, {compass}."
  moonset:
    future: "De maan gaat {when} onder, {compass}."
    past: "De maan ging {when} onder."
    next: "Ze gaat {when} weer onder, {compass}."
    then: "Ze gaat {when} onder."
  no_moonrise:
    today: "Vandaag komt de maan niet op."
    tonight: "Vannacht komt de maan niet op."
    tomorrow: "Morgen komt de maan niet op."
  no_moonset:
    today: "Vandaag gaat de maan niet onder."
    tonight: "Vannacht gaat de maan niet onder."
    tomorrow: "Morgen gaat de maan niet onder."
  up: "De maan staat {place}."
  down:
    now: "De maan staat onder de horizon."
    tonight: "Vannacht blijft de maan onder de horizon."
  hidden:
    now: "De maan staat achter de horizonlijn."
    tonight: "De maan blijft vannacht uit het zicht."
  appears:
    then: "Ze verschijnt {when} {compass}."
  disappears:
    then: "Ze verdwijnt {when} {compass}."
  in_glare: "De maan staat te dicht bij de zon om haar te zien."
  in_sight:
    appears: "De maan verschijnt {when} {compass}."
    rises: "De maan komt {when} op, {compass}."
    short: "De maan staat {until} {compass}."
    long: "De maan is {until} te zien, eerst {compass}."
    all_night: "De maan is de hele nacht te zien, eerst {compass}."
  yes_no: { true: "Ja.", false: "Nee." }
  full_moon:
    soon: "De volgende volle maan is {when}."
    later: "De volgende volle maan is over {days} dagen, {when}."
    future: "Ze is {when} vol."
    past: "Ze was {when} vol."
  new_moon:
    soon: "De volgende nieuwe maan is {when}."
    later: "De volgende nieuwe maan is over {days} dagen, {when}."
    past: "Het was {when} nieuwe maan."
  moon_name_answer:
    supermoon: "Dit is de {name}, en een supermaan."
    blue_moon: "Dit is de {name}, en een blauwe maan."
    blue_moon_supermoon: "Dit is de {name}, en een blauwe supermaan."
    other: "Dit is de {name}."
  lunar_eclipse:
    now: "De maan ondergaat nu {kind}."
    next: "De volgende maansverduistering is {kind}."
    unseen: "De volgende maansverduistering is {kind}, {date}."
  solar_eclipse:
    now: "De zon ondergaat nu {kind}."
    next: "De volgende zonsverduistering is hier {kind} en bedekt de zon voor {percent}."
  stage:
    penumbral: "De maan staat in de bijschaduw {until}."
    partial: "De gedeeltelijke fase duurt {until}."
    annular: "De ring blijft {until}."
    total: "De totaliteit duurt {until}."
  stage_ahead:
    partial: "De gedeeltelijke fase begint {clock}."
    annular: "De ring verschijnt {clock}."
    total: "De totaliteit begint {clock}."
  until_set:
    lunar_eclipse: "tot de maan {clock} ondergaat"
    solar_eclipse: "tot de zon {clock} ondergaat"
  visibility:
    whole: "Ze is te zien {start} {until}."
    part: "Ze is deels te zien {start} {until}."
    none: "Ze is van hieruit niet te zien."
  next_visible:
    solar_eclipse: "De volgende zichtbare is een zonsverduistering {date}."
    other: "De volgende zichtbare is {date}."
  no_eclipse: "Ik ken hier geen verduistering meer voor het jaar 2151."
  filter: "Kijk nooit zonder zonnefilter naar de zon."
  wrong_clock: "Dat kan ik niet zeggen, want de datum van de systeemklok klopt niet."
