# Model-translated. en.yaml explains the format.
rules:
  now: "(maintenant|aujourd'hui|en ce moment|actuellement)"
  next: "(ensuite)"
  today: "aujourd'hui"
  tonight: "(ce soir|cette nuit)"
  tomorrow: "demain [matin|soir]"
  anytime: "[maintenant|aujourd'hui|ce soir|en ce moment|actuellement]"
  when: "(quand|à quelle heure)"
  phase: "phase (de [la] lune|lunaire)"
  is: "(est|se trouve)"
  what_date: "(quand (est|sera|aura lieu|tombe)|c'est quand|quelle est la date de)"
  until: "(dans combien de (jours|temps) (est|sera|aura lieu)|combien de (jours|temps) [reste t il] (avant|jusqu'à))"

sentences:
  phase:
    - "[quelle (est|sera) la|c'est quoi la|donne moi la] <phase> <day>"
    - "(dans|en) quelle phase (<is>|sera) la lune <day>"
    - "la lune est [elle] (croissante [ou décroissante]|décroissante)"
  is_full:
    - "(est ce [que c'est]|c'est) la pleine lune <day>"
    - "(la lune (est|sera t) elle|est ce que la lune est) pleine <day>"
  illumination:
    - "(quel pourcentage|quelle partie) de la lune est (éclairé[e]|visible) <anytime>"
    - "quelle est (l'illumination|la luminosité) de la lune <anytime>"
    - "à quel point la lune est elle (pleine|éclairée) <anytime>"
  age:
    - "(quel est l'âge de|quel âge a) la lune <anytime>"
  distance:
    - "à quelle distance <is> la lune [de la terre] <anytime>"
    - "quelle est la distance (de la|terre|entre la terre et la) lune <anytime>"
  sign:
    - "(dans|en) quel signe [du zodiaque|astrologique] <is> la lune <anytime>"
    - "la lune est (dans|en) quel signe <anytime>"
  rise:
    - "(<when>|où) (se lève[ra]|va se lever) la lune <day>"
    - "<when> [est ce que] la lune (se lève[ra] [t elle]|va [t elle] se lever) <day>"
    - "la lune se lève <when> <day>"
    - "(<when> est le [prochain]|[quelle est l']heure du) lever de [la] lune <day>"
  set:
    - "(<when>|où) (se couche[ra]|va se coucher) la lune <day>"
    - "<when> [est ce que] la lune (se couche[ra] [t elle]|va [t elle] se coucher) <day>"
    - "la lune se couche <when> <day>"
    - "(<when> est le [prochain]|[quelle est l']heure du) coucher de [la] lune <day>"
  position:
    - "(où|dans quelle direction) (<is>|sera) la lune [dans le ciel] <day>"
    - "(la lune (est [elle]|sera [t elle])|est ce que la lune (est|sera)) (levée|couchée) <day>"
    - "où (peut on|puis je|est ce qu'on peut) voir la lune <day>"
  visible:
    - "(la lune (est [elle]|sera [t elle])|est ce que la lune (est|sera)) visible <day>"
    - "(peut on|puis je|est ce qu'on peut) voir la lune <day>"
  full_moon:
    - "((<what_date>|<until>) la [prochaine]|prochaine) pleine lune"
  new_moon:
    - "((<what_date>|<until>) la [prochaine]|prochaine) nouvelle lune"
  eclipse:
    - "[(<what_date>|<until>) la] prochaine éclipse (de lune|lunaire)"
    - "(y a t il|est ce qu'il y a) une éclipse (de lune|lunaire) (aujourd'hui|ce soir|cette nuit|en ce moment)"
  solar_eclipse:
    - "[(<what_date>|<until>) la] prochaine éclipse (de soleil|solaire)"
    - "(y a t il|est ce qu'il y a) une éclipse (de soleil|solaire) (aujourd'hui|ce soir|cette nuit|en ce moment)"
  any_eclipse:
    - "[(<what_date>|<until>) la] prochaine éclipse"
    - "(y a t il|est ce qu'il y a) une éclipse (aujourd'hui|ce soir|cette nuit|en ce moment)"

words:
  decimal_point: ","
  thousands_separator: ""
  clock: "à {hour} h {minute}"
  clock_from: "à partir de {hour} h {minute}"
  until: "jusqu'à {hour} h {minute}"
  part_of_day: ""
  yesterday: "hier {clock}"
  today:
    small_hours: "cette nuit {clock}"
    morning: "ce matin {clock}"
    afternoon: "cet après-midi {clock}"
    other: "ce soir {clock}"
  tomorrow: "demain {clock}"
  this_week: "{weekday} {clock}"
  later: "{date} {clock}"
  date: { 1: "le 1er {month}", other: "le {day} {month}" }
  with_year: "{date} {year}"
  weekdays: [lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche]
  months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
  compass:
    n: "au nord"
    ne: "au nord-est"
    e: "à l'est"
    se: "au sud-est"
    s: "au sud"
    sw: "au sud-ouest"
    w: "à l'ouest"
    nw: "au nord-ouest"
  height: { low: "basse", high: "haute", overhead: "presque au zénith", other: "" }
  percent: "{percent} pour cent"
  phase:
    new_moon: "nouvelle"
    waxing_crescent: "dans son premier croissant"
    first_quarter: "à son premier quartier"
    waxing_gibbous: "gibbeuse croissante"
    full_moon: "pleine"
    waning_gibbous: "gibbeuse décroissante"
    last_quarter: "à son dernier quartier"
    waning_crescent: "dans son dernier croissant"
  sign:
    aries: "en Bélier"
    taurus: "en Taureau"
    gemini: "en Gémeaux"
    cancer: "en Cancer"
    leo: "en Lion"
    virgo: "en Vierge"
    libra: "en Balance"
    scorpio: "en Scorpion"
    sagittarius: "en Sagittaire"
    capricorn: "en Capricorne"
    aquarius: "en Verseau"
    pisces: "en Poissons"
  moon_name:
    wolf: "Lune du loup"
    snow: "Lune des neiges"
    worm: "Lune des vers"
    pink: "Lune rose"
    flower: "Lune des fleurs"
    strawberry: "Lune des fraises"
    buck: "Lune du cerf"
    sturgeon: "Lune de l’esturgeon"
    corn: "Lune du maïs"
    harvest: "Lune des moissons"
    hunter: "Lune du chasseur"
    beaver: "Lune du castor"
    cold: "Lune froide"
  kind: { penumbral: "pénombrale", partial: "partielle", annular: "annulaire", total: "totale" }

  phase_answer:
    now: "La Lune est {phase}, éclairée à {percent}."
    tonight: "Ce soir, la Lune est {phase}, éclairée à {percent}."
    tomorrow: "Demain, la Lune sera {phase}, éclairée à {percent}."
  illumination:
    waxing: "La Lune est éclairée à {percent}, et elle croît."
    waning: "La Lune est éclairée à {percent}, et elle décroît."
  age:
    0: "La Lune a {days} jour."
    1: "La Lune a {days} jour."
    other: "La Lune a {days} jours."
  distance:
    km: "La Lune est à {distance} kilomètres."
    miles: "La Lune est à {distance} miles."
  sign_answer: "La Lune est {sign}."
  moonrise:
    future: "La Lune se lève {when}, {compass}."
    past: "La Lune s'est levée {when}."
    next: "Son prochain lever est {when}, {compass}."
    then: "Elle se lève {when}, {compass}."
  moonset:
    future: "La Lune se couche {when}, {compass}."
    past: "La Lune s'est couchée {when}."
    next: "Son prochain coucher est {when}, {compass}."
    then: "Elle se couche {when}."
  no_moonrise:
    today: "La Lune ne se lève pas aujourd'hui."
    tonight: "La Lune ne se lève pas cette nuit."
    tomorrow: "La Lune ne se lève pas demain."
  no_moonset:
    today: "La Lune ne se couche pas aujourd'hui."
    tonight: "La Lune ne se couche pas cette nuit."
    tomorrow: "La Lune ne se couche pas demain."
  up: "La Lune est levée, {place}."
  down:
    now: "La Lune est sous l'horizon."
    tonight: "Cette nuit, la Lune reste sous l'horizon."
  hidden:
    now: "La Lune est cachée derrière la ligne d'horizon."
    tonight: "La Lune reste cachée cette nuit."
  appears:
    then: "Elle apparaît {when}, {compass}."
  disappears:
    then: "Elle disparaît {when}, {compass}."
  in_glare: "La Lune est trop proche du Soleil pour être vue."
  in_sight:
    appears: "La Lune apparaît {when}, {compass}."
    rises: "La Lune se lève {when}, {compass}."
    short: "La Lune est {compass} {until}."
    long: "La Lune est dans le ciel {until}, d'abord {compass}."
    all_night: "La Lune est dans le ciel toute la nuit, d'abord {compass}."
  yes_no: { true: "Oui.", false: "Non." }
  full_moon:
    soon: "La prochaine pleine lune est {when}."
    later: "La prochaine pleine lune est dans {days} jours, {when}."
    future: "Elle sera pleine {when}."
    past: "Elle était pleine {when}."
  new_moon:
    soon: "La prochaine nouvelle lune est {when}."
    later: "La prochaine nouvelle lune est dans {days} jours, {when}."
    past: "La nouvelle lune a eu lieu {when}."
  moon_name_answer:
    supermoon: "C'est la {name}, et une super lune."
    blue_moon: "C'est la {name}, et une lune bleue."
    blue_moon_supermoon: "C'est la {name}, et une super lune bleue."
    other: "C'est la {name}."
  lunar_eclipse:
    now: "Une éclipse {kind} de Lune est en cours."
    next: "La prochaine éclipse de Lune sera {kind}."
    unseen: "La prochaine éclipse de Lune sera {kind}, {date}."
  solar_eclipse:
    now: "Une éclipse {kind} de Soleil est en cours."
    next: "Ici, la prochaine éclipse de Soleil sera {kind} et le masquera à {percent}."
  stage:
    penumbral: "La Lune est dans la pénombre {until}."
    partial: "La phase partielle dure {until}."
    annular: "L'anneau dure {until}."
    total: "La totalité dure {until}."
  stage_ahead:
    partial: "La phase partielle commence {clock}."
    annular: "L'anneau apparaît {clock}."
    total: "La totalité commence {clock}."
  until_set:
    lunar_eclipse: "jusqu'au coucher de la Lune, {clock}"
    solar_eclipse: "jusqu'au coucher du Soleil, {clock}"
  visibility:
    whole: "Elle est visible {start} et {until}."
    part: "Elle est visible en partie {start} et {until}."
    none: "Elle n'est pas visible d'ici."
  next_visible:
    solar_eclipse: "La prochaine éclipse visible sera une éclipse de Soleil, {date}."
    other: "La prochaine éclipse visible aura lieu {date}."
  no_eclipse: "Je ne connais plus d'éclipse ici avant l'an 2151."
  filter: "Ne regardez jamais le Soleil sans filtre solaire."
  wrong_clock: "Je ne peux pas répondre, car la date de l'horloge du système est fausse."
