# Model-translated. en.yaml explains the format.
rules:
  now: "(ora|adesso|oggi|in questo momento)"
  next: "(di nuovo)"
  today: "oggi"
  tonight: "(stasera|stanotte|questa (sera|notte))"
  tomorrow: "domani [mattina|sera]"
  anytime: "[ora|adesso|oggi|stasera|in questo momento]"
  when: "(quando|a che ora)"
  what_is: "(qual è|qual'è)"
  is: "(è|si trova)"
  rises: "(sorge|sorgerà|spunta|esce|si (alza|leva))"
  sets: "(tramonta|tramonterà)"
  what_date: "(quando (è|c'è|sarà|ci sarà)|quand'è)"
  until: "(quanti giorni mancano|quanto manca)"

sentences:
  phase:
    - "[<what_is> la|dimmi la] fase (della luna|lunare) <day>"
    - "in (che|quale) fase (<is>|sarà) la luna <day>"
    - "che luna (c'è|è|ci sarà|abbiamo) <day>"
    - "la luna è (crescente [o calante]|calante)"
  is_full:
    - "(c'è|ci sarà|è) [la] luna piena <day>"
    - "<named_day> (c'è|è) [la] luna piena"
    - "la luna è piena <day>"
  illumination:
    - "(quanto è|quant'è) (piena|illuminata|luminosa) la luna <anytime>"
    - "(che|quale) percentuale (della|di) luna è (illuminata|visibile) <anytime>"
  age:
    - "(<what_is> l'età della|(quanti giorni|che età) ha la) luna <anytime>"
  distance:
    - "(quanto (dista|è (lontana|distante))|a che distanza <is>) la luna [dalla terra] <anytime>"
    - "<what_is> la distanza della luna [dalla terra] <anytime>"
  sign:
    - "in (che|quale) segno [zodiacale] <is> la luna <anytime>"
  rise:
    - "(<when>|dove) <rises> la luna <day>"
    - "<when> <rises> <named_day> la luna"
    - "<when> è (il sorgere|la levata) della luna <day>"
  set:
    - "(<when>|dove) <sets> la luna <day>"
    - "<when> <sets> <named_day> la luna"
    - "<when> è il tramonto della luna <day>"
  position:
    - "(dov'è|dove (<is>|sarà)|in che direzione <is>) la luna [nel cielo] <day>"
    - "la luna è [già] (sorta|tramontata)"
  visible:
    - "(si (vede|vedrà|può vedere)|posso vedere|è visibile) la luna <day>"
    - "la luna è [già] visibile <day>"
  full_moon:
    - "(<what_date> [la [prossima]]|<until> alla [prossima]|prossima) luna piena"
    - "(<what_date> il|<until> al) [prossimo] plenilunio"
  new_moon:
    - "(<what_date> [la [prossima]]|<until> alla [prossima]|prossima) luna nuova"
    - "(<what_date> il|<until> al) [prossimo] novilunio"
  eclipse:
    - "[<what_date> la|<until> alla] prossima ecliss(i|e) (di luna|lunare)"
    - "c'è un'ecliss(i|e) (di luna|lunare) (oggi|adesso|stasera|stanotte)"
  solar_eclipse:
    - "[<what_date> la|<until> alla] prossima ecliss(i|e) (di sole|solare)"
    - "c'è un'ecliss(i|e) (di sole|solare) (oggi|adesso|stasera|stanotte)"
  any_eclipse:
    - "[<what_date> la|<until> alla] prossima ecliss(i|e)"
    - "c'è un'ecliss(i|e) (oggi|adesso|stasera|stanotte)"

words:
  decimal_point: ","
  thousands_separator: "."
  clock: { 1: "all'1:{minute}", other: "alle {hour}:{minute}" }
  clock_from: { 1: "dall'1:{minute}", other: "dalle {hour}:{minute}" }
  until: { 1: "fino all'1:{minute}", other: "fino alle {hour}:{minute}" }
  part_of_day: ""
  yesterday: "ieri {clock}"
  today:
    small_hours: "stanotte {clock}"
    morning: "stamattina {clock}"
    afternoon: "oggi {clock}"
    other: "stasera {clock}"
  tomorrow: "domani {clock}"
  this_week: "{weekday} {clock}"
  later: "{date} {clock}"
  date:
    1: "il primo {month}"
    8: "l'8 {month}"
    11: "l'11 {month}"
    other: "il {day} {month}"
  with_year: "{date} {year}"
  weekdays: [lunedì, martedì, mercoledì, giovedì, venerdì, sabato, domenica]
  months: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre]
  compass:
    n: "a nord"
    ne: "a nord-est"
    e: "a est"
    se: "a sud-est"
    s: "a sud"
    sw: "a sud-ovest"
    w: "a ovest"
    nw: "a nord-ovest"
  height: { low: "bassa", high: "alta", overhead: "quasi allo zenit", other: "" }
  percent: "{percent} per cento"
  phase:
    new_moon: "nuova"
    waxing_crescent: "una falce crescente"
    first_quarter: "al primo quarto"
    waxing_gibbous: "gibbosa crescente"
    full_moon: "piena"
    waning_gibbous: "gibbosa calante"
    last_quarter: "all'ultimo quarto"
    waning_crescent: "una falce calante"
  sign:
    aries: "in Ariete"
    taurus: "in Toro"
    gemini: "in Gemelli"
    cancer: "in Cancro"
    leo: "in Leone"
    virgo: "in Vergine"
    libra: "in Bilancia"
    scorpio: "in Scorpione"
    sagittarius: "in Sagittario"
    capricorn: "in Capricorno"
    aquarius: "in Acquario"
    pisces: "in Pesci"
  moon_name:
    wolf: "Luna del lupo"
    snow: "Luna della neve"
    worm: "Luna del verme"
    pink: "Luna rosa"
    flower: "Luna dei fiori"
    strawberry: "Luna delle fragole"
    buck: "Luna del cervo"
    sturgeon: "Luna dello storione"
    corn: "Luna del mais"
    harvest: "Luna del raccolto"
    hunter: "Luna del cacciatore"
    beaver: "Luna del castoro"
    cold: "Luna fredda"
  kind: { penumbral: "penombrale", partial: "parziale", annular: "anulare", total: "totale" }

  phase_answer:
    now: "La Luna è {phase}. Illuminazione: {percent}."
    tonight: "Stasera la Luna è {phase}. Illuminazione: {percent}."
    tomorrow: "Domani la Luna sarà {phase}. Illuminazione: {percent}."
  illumination:
    waxing: "La Luna è crescente. Illuminazione: {percent}."
    waning: "La Luna è calante. Illuminazione: {percent}."
  age: "La Luna ha {days} giorni."
  distance:
    km: "La Luna dista {distance} chilometri."
    miles: "La Luna dista {distance} miglia."
  sign_answer: "La Luna è {sign}."
  moonrise:
    future: "La Luna sorge {when}, {compass}."
    past: "La Luna è sorta {when}."
    next: "Sorge di nuovo {when}, {compass}."
    then: "Sorge {when}, {compass}."
  moonset:
    future: "La Luna tramonta {when}, {compass}."
    past: "La Luna è tramontata {when}."
    next: "Tramonta di nuovo {when}, {compass}."
    then: "Tramonta {when}."
  no_moonrise:
    today: "Oggi la Luna non sorge."
    tonight: "Stanotte la Luna non sorge."
    tomorrow: "Domani la Luna non sorge."
  no_moonset:
    today: "Oggi la Luna non tramonta."
    tonight: "Stanotte la Luna non tramonta."
    tomorrow: "Domani la Luna non tramonta."
  up: "La Luna è in cielo, {place}."
  down:
    now: "La Luna è sotto l'orizzonte."
    tonight: "Stanotte la Luna resta sotto l'orizzonte."
  hidden:
    now: "La Luna è nascosta dietro il profilo dell'orizzonte."
    tonight: "Stanotte la Luna resta nascosta."
  appears:
    then: "Appare {when}, {compass}."
  disappears:
    then: "Scompare {when}, {compass}."
  in_glare: "La Luna è troppo vicina al Sole per vederla."
  in_sight:
    appears: "La Luna appare {when}, {compass}."
    rises: "La Luna sorge {when}, {compass}."
    short: "La Luna si vede {compass} {until}."
    long: "La Luna si vede {until}, all'inizio {compass}."
    all_night: "La Luna si vede per tutta la notte, all'inizio {compass}."
  yes_no: { true: "Sì.", false: "No." }
  full_moon:
    soon: "La prossima luna piena è {when}."
    later: "La prossima luna piena è tra {days} giorni, {when}."
    future: "Sarà piena {when}."
    past: "È stata piena {when}."
  new_moon:
    soon: "La prossima luna nuova è {when}."
    later: "La prossima luna nuova è tra {days} giorni, {when}."
    past: "La luna nuova è stata {when}."
  moon_name_answer:
    supermoon: "È la {name}, ed è una superluna."
    blue_moon: "È la {name}, ed è una luna blu."
    blue_moon_supermoon: "È la {name}, ed è una superluna blu."
    other: "È la {name}."
  lunar_eclipse:
    now: "È in corso un'eclissi {kind} di Luna."
    next: "La prossima eclissi di Luna sarà {kind}."
    unseen: "La prossima eclissi di Luna sarà {kind}, {date}."
  solar_eclipse:
    now: "È in corso un'eclissi {kind} di Sole."
    next: "Qui la prossima eclissi di Sole sarà {kind}. Copertura: {percent}."
  stage:
    penumbral: "La Luna è in penombra {until}."
    partial: "La fase parziale dura {until}."
    annular: "L'anello dura {until}."
    total: "La totalità dura {until}."
  stage_ahead:
    partial: "La fase parziale inizia {clock}."
    annular: "L'anello appare {clock}."
    total: "La totalità inizia {clock}."
  until_set:
    lunar_eclipse: "fino al tramonto della Luna, {clock}"
    solar_eclipse: "fino al tramonto del Sole, {clock}"
  visibility:
    whole: "Si vedrà {start} {until}."
    part: "Si vedrà in parte {start} {until}."
    none: "Non è visibile da qui."
  next_visible:
    solar_eclipse: "La prossima visibile sarà di Sole, {date}."
    other: "La prossima visibile sarà {date}."
  no_eclipse: "Non conosco altre eclissi qui prima del 2151."
  filter: "Non guardare mai il Sole senza un filtro solare."
  wrong_clock: "Non posso dirlo, perché la data dell'orologio di sistema è sbagliata."
