# Model-translated. en.yaml explains the format.
rules:
  now: "(jetzt|gerade|heute|aktuell|im moment|zurzeit)"
  next: "(wieder|das nächste mal)"
  today: "heute"
  tonight: "(heute (nacht|abend)|diese nacht)"
  tomorrow: "morgen [früh|abend|nacht]"
  anytime: "[jetzt|gerade|heute [nacht|abend]|aktuell|im moment|zurzeit]"
  tell: "(weißt du|sag mir|kannst du mir sagen)"
  when: "(wann|um (wie viel|wieviel) uhr|um welche zeit)"
  until: "wie (viele tage [sind es]|lange [dauert es|ist es]) [noch] bis [zum [nächsten]]"
  what_date: "(wann|an welchem tag) (ist [wieder|der [nächste]]|haben wir [wieder])"

sentences:
  phase:
    - "(welche mondphase|was für einen mond) haben wir <day>"
    - "welche mondphase ist <day>"
    - "[(was|wie) ist die|sag mir die] [aktuelle] mondphase <day>"
    - "in welcher phase (ist|steht|befindet sich) der mond <day>"
    - "nimmt der mond [gerade] (zu [oder ab]|ab [oder zu])"
  is_full:
    - "(ist|haben wir) <day> vollmond"
    - "ist der mond <day> voll"
  illumination:
    - "wie (voll|hell) ist der mond <anytime>"
    - "(wie viel|wieviel) [prozent] (des mondes|vom mond) (ist|sind) <anytime> (beleuchtet|sichtbar)"
  age:
    - "wie alt ist der mond <anytime>"
    - "wie viele tage sind seit [dem [letzten]] neumond vergangen"
  distance:
    - "wie weit [weg|entfernt] ist der mond <anytime> [von (der erde|uns)] [entfernt|weg]"
    - "(wie groß|was) ist (die entfernung|der abstand) zum mond <anytime>"
  sign:
    - "in welchem (zeichen|sternzeichen|tierkreiszeichen) (ist|steht|befindet sich) der mond <anytime>"
  rise:
    - "(<when>|wo) (geht|ging) der mond <day> auf"
    - "<when> (geht|ging) <named_day> der mond auf"
    - "<when> kommt der mond <day> (raus|heraus|hoch)"
    - "<when> ist [der [nächste]] mondaufgang <day>"
    - "<when> ist <named_day> [der] mondaufgang"
    - "<tell> wann der mond <day> aufgeht"
  set:
    - "(<when>|wo) (geht|ging) der mond <day> unter"
    - "<when> (geht|ging) <named_day> der mond unter"
    - "<when> ist [der [nächste]] monduntergang <day>"
    - "<when> ist <named_day> [der] monduntergang"
    - "<tell> wann der mond <day> untergeht"
  position:
    - "(wo|wie hoch|in welcher richtung) (ist|steht) der mond <day> [am himmel]"
    - "ist der mond <day> [schon|noch] (aufgegangen|untergegangen|am himmel|da)"
    - "wo kann (ich|man) den mond <day> sehen"
  visible:
    - "ist der mond <day> [schon|noch] (zu sehen|sichtbar)"
    - "kann (ich|man) den mond <day> sehen"
    - "kann (ich|man) <named_day> den mond sehen"
    - "scheint <day> der mond"
  full_moon:
    - "(<what_date>|<until>|nächster) vollmond"
  new_moon:
    - "(<what_date>|<until>|nächster) neumond"
  eclipse:
    - "[wann ist die|wie lange [dauert es] [noch] bis zur] nächste[n] mondfinsternis"
    - "wann (ist|gibt es) wieder [eine] mondfinsternis"
    - "(ist|gibt es) (heute [nacht|abend]|gerade) [eine] mondfinsternis"
  solar_eclipse:
    - "[wann ist die|wie lange [dauert es] [noch] bis zur] nächste[n] sonnenfinsternis"
    - "wann (ist|gibt es) wieder [eine] sonnenfinsternis"
    - "(ist|gibt es) (heute [nacht|abend]|gerade) [eine] sonnenfinsternis"
  any_eclipse:
    - "[wann ist die|wie lange [dauert es] [noch] bis zur] nächste[n] finsternis"
    - "wann (ist|gibt es) wieder [eine] finsternis"
    - "(ist|gibt es) (heute [nacht|abend]|gerade) [eine] finsternis"

words:
  decimal_point: ","
  thousands_separator: "."
  clock: "um {hour}:{minute} Uhr"
  clock_from: "ab {hour}:{minute} Uhr"
  until: "bis {hour}:{minute} Uhr"
  part_of_day: ""
  yesterday: "gestern {clock}"
  today:
    small_hours: "heute Nacht {clock}"
    evening: "heute Abend {clock}"
    night: "heute Abend {clock}"
    other: "heute {clock}"
  tomorrow:
    small_hours: "morgen früh {clock}"
    other: "morgen {clock}"
  this_week: "am {weekday} {clock}"
  later: "{date} {clock}"
  date: "am {day}. {month}"
  with_year: "{date} {year}"
  weekdays: [Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, Sonntag]
  months: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
  compass:
    n: "im Norden"
    ne: "im Nordosten"
    e: "im Osten"
    se: "im Südosten"
    s: "im Süden"
    sw: "im Südwesten"
    w: "im Westen"
    nw: "im Nordwesten"
  height: { low: "tief", high: "hoch", overhead: "fast senkrecht über dir", other: "" }
  percent: { 1: "einem Prozent", other: "{percent} Prozent" }
  phase:
    new_moon: "ist Neumond"
    waxing_crescent: "ist der Mond eine zunehmende Sichel"
    first_quarter: "steht der Mond im ersten Viertel"
    waxing_gibbous: "ist zunehmender Mond"
    full_moon: "ist Vollmond"
    waning_gibbous: "ist abnehmender Mond"
    last_quarter: "steht der Mond im letzten Viertel"
    waning_crescent: "ist der Mond eine abnehmende Sichel"
  sign:
    aries: "im Widder"
    taurus: "im Stier"
    gemini: "in den Zwillingen"
    cancer: "im Krebs"
    leo: "im Löwen"
    virgo: "in der Jungfrau"
    libra: "in der Waage"
    scorpio: "im Skorpion"
    sagittarius: "im Schützen"
    capricorn: "im Steinbock"
    aquarius: "im Wassermann"
    pisces: "in den Fischen"
  moon_name:
    wolf: "Wolfsmond"
    snow: "Schneemond"
    worm: "Wurmmond"
    pink: "Rosa Mond"
    flower: "Blumenmond"
    strawberry: "Erdbeermond"
    buck: "Bockmond"
    sturgeon: "Störmond"
    corn: "Maismond"
    harvest: "Erntemond"
    hunter: "Jägermond"
    beaver: "Bibermond"
    cold: "Kalter Mond"
  kind:
    penumbral: "eine Halbschattenfinsternis"
    partial: "eine partielle Finsternis"
    annular: "eine ringförmige Finsternis"
    total: "eine totale Finsternis"

  phase_answer:
    now: "Gerade {phase}, zu {percent} beleuchtet."
    tonight: "Heute Nacht {phase}, zu {percent} beleuchtet."
    tomorrow: "Morgen {phase}, zu {percent} beleuchtet."
  illumination:
    waxing: "Der Mond ist zu {percent} beleuchtet und nimmt zu."
    waning: "Der Mond ist zu {percent} beleuchtet und nimmt ab."
  age: "Der Mond ist {days} Tage alt."
  distance:
    km: "Der Mond ist {distance} Kilometer entfernt."
    miles: "Der Mond ist {distance} Meilen entfernt."
  sign_answer: "Der Mond steht {sign}."
  moonrise:
    future: "Der Mond geht {when} {compass} auf."
    past: "Der Mond ist {when} aufgegangen."
    next: "Das nächste Mal geht er {when} {compass} auf."
    then: "Er geht {when} {compass} auf."
  moonset:
    future: "Der Mond geht {when} {compass} unter."
    past: "Der Mond ist {when} untergegangen."
    next: "Das nächste Mal geht er {when} {compass} unter."
    then: "Er geht {when} unter."
  no_moonrise:
    today: "Heute geht der Mond nicht auf."
    tonight: "Heute Nacht geht der Mond nicht auf."
    tomorrow: "Morgen geht der Mond nicht auf."
  no_moonset:
    today: "Heute geht der Mond nicht unter."
    tonight: "Heute Nacht geht der Mond nicht unter."
    tomorrow: "Morgen geht der Mond nicht unter."
  up: "Der Mond steht {place}."
  down:
    now: "Der Mond ist unter dem Horizont."
    tonight: "Heute Nacht bleibt der Mond unter dem Horizont."
  hidden:
    now: "Der Mond steht hinter der Horizontlinie."
    tonight: "Der Mond bleibt heute Nacht verdeckt."
  appears:
    then: "Er erscheint {when} {compass}."
  disappears:
    then: "Er verschwindet {when} {compass}."
  in_glare: "Der Mond steht zu nah an der Sonne, um ihn zu sehen."
  in_sight:
    appears: "Der Mond erscheint {when} {compass}."
    rises: "Der Mond geht {when} {compass} auf."
    short: "Der Mond steht {until} {compass}."
    long: "Der Mond steht {until} am Himmel, anfangs {compass}."
    all_night: "Der Mond steht die ganze Nacht am Himmel, anfangs {compass}."
  yes_no: { true: "Ja.", false: "Nein." }
  full_moon:
    soon: "Der nächste Vollmond ist {when}."
    later: "Der nächste Vollmond ist in {days} Tagen, {when}."
    future: "Vollmond ist {when}."
    past: "Vollmond war {when}."
  new_moon:
    soon: "Der nächste Neumond ist {when}."
    later: "Der nächste Neumond ist in {days} Tagen, {when}."
    past: "Neumond war {when}."
  moon_name_answer:
    supermoon: "Er heißt {name} und ist ein Supermond."
    blue_moon: "Er heißt {name} und ist ein Blue Moon."
    blue_moon_supermoon: "Er heißt {name} und ist ein Blue Moon und ein Supermond."
    other: "Er heißt {name}."
  lunar_eclipse:
    now: "Der Mond durchläuft gerade {kind}."
    next: "Die nächste Mondfinsternis ist {kind}."
    unseen: "Die nächste Mondfinsternis ist {kind}, {date}."
  solar_eclipse:
    now: "Gerade läuft hier {kind} der Sonne."
    next: "Die nächste Sonnenfinsternis ist hier {kind} und bedeckt die Sonne zu {percent}."
  stage:
    penumbral: "Der Mond steht im Halbschatten {until}."
    partial: "Die partielle Phase dauert {until}."
    annular: "Der Ring ist zu sehen {until}."
    total: "Die Totalität dauert {until}."
  stage_ahead:
    partial: "Die partielle Phase beginnt {clock}."
    annular: "Der Ring erscheint {clock}."
    total: "Die Totalität beginnt {clock}."
  until_set:
    lunar_eclipse: "bis zum Monduntergang {clock}"
    solar_eclipse: "bis zum Sonnenuntergang {clock}"
  visibility:
    whole: "Zu sehen ist sie {start} {until}."
    part: "Ein Teil davon ist {start} {until} zu sehen."
    none: "Sie ist von hier aus nicht zu sehen."
  next_visible:
    solar_eclipse: "Die nächste sichtbare ist eine Sonnenfinsternis {date}."
    other: "Die nächste sichtbare ist {date}."
  no_eclipse: "Bis zum Jahr 2151 kenne ich hier keine weitere Finsternis."
  filter: "Schau nie ohne Sonnenfilter in die Sonne."
  wrong_clock: "Das kann ich nicht sagen, weil das Datum der Systemuhr falsch ist."
