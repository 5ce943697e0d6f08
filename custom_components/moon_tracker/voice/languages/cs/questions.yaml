# Model-translated. en/questions.yaml explains the format.
names_inflect: true
cues:
  not_ours: >-
    na měsíci, jak často, kolik (let|roků), kolik má [měsíc] (let|fází), kolik je měsíci let, kolik
    fází, kolik měsíců má, jak dlouho trvá [jeden|celý] [měsíční|lunární]
    (cyklus|měsíc|oběh|fáze|let|cesta), kolik (dní|dnů) trvá, kolik (dní|dnů) má [lunární|měsíční]
    cyklus, stran(a|y|ě|u) měsíce, co [to] znamená, co je to, co to je, co jsou, jak
    (vzniká|vznikají|vznikl|funguje), jaké jsou fáze, jaké má měsíc fáze, váha měsíce,
    (moje|mé|mém|mého) znamení, (let|letět|letí|doletět|cesta|cestu) na měsíc, na měsíc a
    (zpět|zpátky), z čeho, kdo, čínský nový rok, (den|datum) a měsíc, měsíc a (rok|den),
    (začíná|začne|končí|skončí) [nový] měsíc, měsíc (je|bude|následuje) po
    (lednu|únoru|březnu|dubnu|květnu|červnu|červenci|srpnu|září|říjnu|listopadu|prosinci),
    (který|kolikátý) (je|máme|bude) [teď|dnes|dneska] měsíc, kolikátý měsíc, měsíc v roce,
    kalendářní* měsíc*, jaký máme [teď] měsíc, anglicky, německy, latinsky, francouzsky, španělsky,
    padající hvězd*, se stmívá, proč (měsíc svítí|svítí měsíc), je [už] venku [už] tma, je už tma,
    měsíc (leden|únor|březen|duben|květen|červen|červenec|srpen|říjen|listopad|prosinec),
    (první|druhý|třetí|čtvrtý|pátý|šestý|sedmý|osmý|devátý|desátý|jedenáctý|dvanáctý|nejkratší|nejdelší)
    měsíc, měsíc (je|byl|bude) před
    (lednem|únorem|březnem|dubnem|květnem|červnem|červencem|srpnem|zářím|říjnem|listopadem|prosincem),
    kolik (dní|dnů) má (jeden|každý) měsíc, rozdíl*, ovlivň*, znamená
  command: >-
    zapni*, zapnout, zapnut*, vypni*, vypnout, vypnut*, přepni*, přepnout, rozsviť, rozsviťte,
    rozsvítit, rozsvícen*, zhasn*, ztlum*, zesil, zesílit, zeslab*, zjasni, aktivuj*, aktivovat,
    deaktivuj*, spusť*, spustit, nastav*, nařiď, změň, zvyš, sniž, pusť*, pustit, přehraj*, přehrát,
    přehrávej, zahraj*, hraj, hraje, zazpívej, zastav, pozastav, přeskoč, přidej*, přidat, zapiš,
    připiš, napiš, poznamenej, smaž, vymaž, odeber, odstraň, zruš, vzbuď, probuď, upozorni*, pošli,
    zavolej, oznam, vytvoř*, naplánuj, kup, objednej, otevři, zavři, zatáhni, roztáhni, stáhni,
    vytáhni, zamkni, odemkni, přelož, vyhláskuj, nakresli, přečti, vysvětli, vyjmenuj, vyprávěj,
    připomeň [mi|nám] (ať|abych|abychom|že|zítra|dnes|večer|ráno|za|před|až|při|o|na), připomínk*,
    upomínk*, dej [mi|nám] vědět až, lamp*, žárovk*, lustr*, světýlk*, světélk*, noční světlo, led
    pás*, ledk*, projektor*, scén(a|y|u|ě|ou), skript*, automatizac*, režim*, časovač*,
    minutk(a|u|y), odpočet na, stopky, budík*, alarm*, seznam*, playlist*, písn*, píseň, skladb*,
    album, alba, hudb*, sonát*, ukolébavk*, film, filmu, seriál*, pohádk*, básn*, báseň, knih*,
    knížk*, zpívá, nazpíval*, napsal*, vtip*, rolet*, žaluzi*, termostat*, reproduktor*, hlasitost*,
    televiz*, vysavač*, senzor*, čidl*, bateri*, tapet*, recept*, horoskop*, připomeň [mi|nám]
    (úplněk|nov|zatmění|východ|západ), ulic*, restaurac*, hotel*
  remark: >-
    protože, páč, jelikož, poněvadž, neboť, aby, abych, abychom, abysme, ať, když, takže, ale, a,
    že, nebo co, já, my, mně, mi, mě, nám, můj, moje, náš, naše, mám, máme, jsem, jsme, chci,
    chceme, chce, chtějí, chtěl*, rád, ráda, rádi, musím, musíme, jdu, jdeme, půjdu, půjdeme, jedu,
    jedeme, pojedeme, chystám*, plánuj*, budu, budeme, děti, dítě, dcer*, syn, malá, malej,
    manželka, manžel, žena, máma, mamka, táta, babička, děda, pes, kočka, někdo, soused*, všichni,
    nemůžu, nemohu, nemůžeme, špatně, blbě, zase, nějak, něco, tak, strašně, hrozně, právě, prý,
    prej, slyšel*, četl*, než, hele, hej, poslyš, ty jo, jé, no, to, jen, jenom, potřebuj*, nikde,
    celou, venku, ptám, díky, děkuj*, promiň, pardon, vůbec, koukám, nespím, pokud, jestliže, až,
    mizerně, divně, cítím, hodlám*, miluju, nějaký, nějaká, obloha, kamarád*, tchyně, vnuk*, vnučk*,
    přemýšlím, koukal*, nespal*, bolí, zdá, kvůli, na focení, vědět, ptá, ptají

  moon: měsíc, měsíc(e|i|em), měsíček, měsíčk(u|a|em), měsíční*, lun(a|y|ě|u|ou), lunární*
  eclipse: zatmění*, zatměn, zatmí
  sun: slunc(e|i|em), sluneční*, sluníčk*
  dark: >-
    tm(a|y|u|ě|ou), tmav*, temn*, nejtmav*, nejtemn*, bezměsíčn*, hvězd, hvězdy, hvězdám, hvězdn*,
    astrofot*, mléčn* (dráh*|dráze), bez [svitu|světla] měsíce, bez měsíčního (svitu|světla),
    perseid*, meteor(y|ů), galaxi*, mlhovin*
  dark not: nebude [měsíc] (rušit|vadit|překážet|přesvětlovat), neruší, nevadí
  dark when: >-
    kdy nebude [v noci] (svítit měsíc|měsíc svítit), kdy nesvítí měsíc, kdy měsíc nebude svítit, kdy
    [bude|je] [zase|nějaká|opravdu] (tmav*|temn*|nejtmav*|bezměsíčn*) noc, kdy [bude] noc bez měsíce
  dark next: >-
    (příští|další|nejbližší) [opravdu] (tmav*|temn*|bezměsíčn*) (noc|noci), (příští|další|nejbližší)
    noc bez měsíce
  lunar_date: >-
    (lunární*|měsíční*) (datum|data|kalendář*), lunární měsíc, lunisolární*, (datum|kalendář*)
    lunární*
  lunar_date chinese: čínsk* [lunární*] (kalendář*|datum), (kalendář*|datum) čínsk*, u číňanů
  lunar_date korean: korejsk* [lunární*] (kalendář*|datum)
  lunar_date vietnamese: vietnamsk* [lunární*] (kalendář*|datum)
  lunar_date umm_al_qura: >-
    (islámsk*|muslimsk*|arabsk*) [lunární*] (kalendář*|datum), hidžr*, hijri, umm al (qura|kurá), u
    muslimů
  lunar_date tithi: tithi, (hinduistick*|indick*) [lunární*] kalendář*, pančáng*, panchang*
  chinese: čínsk*
  korean: korejsk*
  vietnamese: vietnamsk*
  umm_al_qura: islámsk*, muslimsk*

  what: >-
    co, copak, jak, jakpak, jaký, jaká, jaké, jakou, jakém, jakého, jakým, jakej, jakých, jakýpak,
    jakápak, který, která, které, kterou, kterém, kterého, kterým, kterej, kolik, kolika, kolikpak,
    nakolik, o kolik, kolikát(ý|ej|ém|á), co (je to|to je) za, jak to (je|bude|má|máme|vidíš|v)
  when: >-
    kdy, kdypak, v kolik [hodin], od kolika [hodin], odkdy, od kdy, kolikátého, kolikátýho,
    (který|kterej|jaký) den, (kterou|která|jakou|které) (noc|noci), který večer, který měsíc, který
    rok, (v|ve) (kterém|jakém) (měsíci|roce|týdnu|dni), v (kolik|kterou|jakou|jaký)
    (hodinu|dobu|čas), čas, časy, datum, termín*, na (kdy|kolikátého|který den|jaký den|jaké datum)
    [to] (vychází|vyjde|připadá|připadne), jak (pozdě|brzo ráno), od kolika do kolika [hodin], odkdy
    dokdy, od kdy do kdy, na (který|jaký|kterej) (den|víkend|měsíc)
  when until: do kolika [hodin], dokdy, do kdy
  how_long: >-
    jak dlouho, za kolik [dní|dnů|hodin|minut|týdnů|nocí|měsíců], ještě dlouho, za jakou dobu, jak
    (brzy|brzo), kolik [ještě|to|už|nám|mi|je|máme|mám] [ještě]
    (dní|dnů|hodin|minut|času|nocí|týdnů|měsíců), kolik [to|nám|mi|je|mám|máme] ještě, kolik
    [to|nám|mi|je|mám|máme] do, zbývá, zbývají, chybí, schází, čekat, počkat, kolikrát se [ještě]
    (vyspím|vyspíme), odpočet, kolik je to [ještě] (dní|dnů), dlouho do, čekání, před jakou dobou,
    před jak dlouhou dobou
  how_long past: >-
    před (kolika|jak) (dny|hodinami|týdny|dlouhou dobou), jak dávno, jak je to (dlouho|dávno),
    uplynul*, uběhl*, jak dlouho [už] je to od, jak dlouho je od
  how_long moon full: >-
    do [příštího|dalšího|nejbližšího] úplňku, [jak] (daleko|blízko|dlouho) [je|máme|jsme] [to]
    [ještě|už] do [příštího|dalšího|nejbližšího] úplňku, jak daleko je [příští|další] úplněk, [jak]
    (daleko|blízko|dlouho) [je|máme|jsme] [to] [ještě|už] do toho [příštího|dalšího] úplňku, do toho
    úplňku, dělí [ještě] od [příštího|dalšího|nejbližšího] úplňku, jak daleko [je|máme|jsme] [to] k
    úplňku
  how_long moon new: >-
    do [příštího|dalšího|nejbližšího] (novu|novoluní), [jak] (daleko|blízko|dlouho) [je|máme|jsme]
    [to] [ještě|už] do [příštího|dalšího|nejbližšího] (novu|novoluní), [jak] (daleko|blízko|dlouho)
    [je|máme] [to] [ještě|už] do toho (novu|novoluní), dělí [ještě] od
    [příštího|dalšího|nejbližšího] (novu|novoluní)
  how_long eclipse: >-
    [jak] daleko [je|máme] [to] [ještě] do [příštího|dalšího] zatmění, dělí od [příštího|dalšího]
    zatmění
  duration: potrvá, trvat, trvalo, trvá, délka, trvání
  where: >-
    kde, kdepak, kam, kudy, směr*, stran(a|ě|u|y), jak (vysoko|nízko), výšk*, výšce, pozic*, poloh*,
    poloze, azimut*, elevac*, (které|jaké) části (oblohy|nebe), z kterého okna, ze kterého okna,
    kolik stupňů, na východě nebo [na] západě, na západě nebo [na] východě
  why: >-
    proč, pročpak, jak to že, jakto, z jakého důvodu, důvod, čím to [je], jak je možné, jak to
    přijde, co se děje že, jak to
  whether: >-
    je, jsou, bude, budou, jestli, jestlipak, zda, zdali, li, má, máme, budeme, můžu, mohu, můžeme,
    lze, dá se, se dá, jde, půjde, nastane, nastává, probíhá, připadá, připadne, chystá, čeká, už,
    že jo, viď, nebo (je|bude), (vychází|vyjde|nevychází|nevyjde) [to] na, nepřipad*, nechystá,
    nenastane, nečeká, neblíží, nebudou, nebudeme, dočkám*, hodí, stihne*, čekají, proběhne, dojde,
    vyskytne, koná, zažijeme
  whether not: není, nebude, nemáme, nejde
  whether past: >-
    byl, byla, bylo, byly, měli jsme, jsme měli, šel, šlo, dal se, dalo se, nebo (byl|bylo|byla),
    neměli jsme
  whether past not: nebyl, nebyla, nebylo
  past: >-
    nastal*, proběhl*, připadl*, připadal, vstoupil, přešel, měl, stál, nacházel, prošvihl*,
    propásl*, zmeškal*
  until: dokud
  or: nebo, anebo, či
  not: ne, nikde, nemůžu, nemohu, nemůžeme, žádný, ani
  gone: zmizel, ztratil, schoval, schovává, schovaný, co se stalo s
  why gone: (kam|kde) se (poděl|ztratil|schoval), kam zmizel
  why gone moon: (kam|kde) se [ten] měsíc (poděl|ztratil|schoval)

  phase: >-
    fáz(e|i|í|ích), tvar, tvaru, podob(a|u|ě), stádi*, vypadá, vypadat, stav, stavu,
    (jmenuje|nazývá|říká) [ta|tahle|tato|téhle|této|současná|aktuální|dnešní] (fáze|fázi)
  phase past: vypadal
  moon phase what: >-
    v (jaké|které) [je] čtvrti, ve které [je] čtvrti, (jaká|která) je čtvrť, jaké (jsou|budou) fáze
    měsíce (v|na), co (je to|to je) [tam] za měsíc, (jaký|jakej) měsíc je na (obloze|nebi),
    (jaký|jakej) je měsíc na (obloze|nebi)
  moon phase what today: >-
    (jaký|jakej) [je|bude|máme] (dnes|dneska) [je|bude|máme] měsíc, co (je|máme|bude) [to]
    (dnes|dneska) za měsíc
  moon phase what today night: co (je|máme|bude) (dnes|dneska) (večer|v noci) za měsíc
  moon phase what tomorrow: (jaký|jakej) [bude] zítra [bude] měsíc
  waxing: >-
    dorůst*, doroste, přibýv*, přibejv*, roste, růst, rostouc*, rostl, narůst*, zvětšuj*, zvětšovat,
    sílí, nabývá, tloustne, kulatí, zakulacuje, fázi (růstu|dorůstání), (dorůst*|přibýv*|rostouc*)
    (fáze|fázi), (fáze|fázi) (dorůst*|přibýv*|rostouc*), déčk*, nabírá, (čím dál|stále|pořád) větší
  moon waxing: (jde|míří|směřuje|spěje|blíží se|se blíží) (k|do) úplňku, k úplňku, před úplňkem
  waning: >-
    couv*, ubýv*, ubejv*, zmenšuj*, zmenšovat, slábne, hubne, ztenčuje, mizí, fázi
    (couvání|ubývání), (couv*|ubýv*) (fáze|fázi), (fáze|fázi) (couv*|ubýv*), céčk*, (čím
    dál|stále|pořád) menší
  moon waning: (jde|míří|směřuje|spěje|blíží se|se blíží) (k|do) novu, k novu
  waxing waning or: >-
    (dorůstající|přibývající|rostoucí) fáz* nebo, fázi (dorůstající|přibývající|rostoucí) nebo
  lit: >-
    osvětl*, osvícen*, nasvícen*, nasvětlen*, ozářen*, procent*, jas, jasu,
    jasn(ý|ej|ost|osti|ější), svit, svitu, svítivost*, část, části, podíl, plnost, zářit, zářiv*,
    zářil
  lit what: >-
    (jak|nakolik) [moc|hodně] (plný|plnej|kulatý), jak (silně|jasně), jak (moc|hodně) (svítí|září),
    jak (silně|jasně) září, kolik [je|bude] (světla|kotouče|povrchu|plochy), jak (moc|hodně), do
    jaké míry, z jaké části
  lit moon: měsíční* (světlo|světla|svit*), z měsíce, světlo měsíce
  lit moon what: >-
    kolik [je|bude|bylo] [z] měsíce, jak (moc|hodně) [je|bude] měsíc (svítí|svítit|září|plný)
  lit moon see: vidět měsíce
  lit what see: jak (moc|hodně) bude svítit
  age: >-
    stáří, starý, starej, stár, věk, kolik (dní|dnů) [už] má [dnes|dneska|teď], má (dní|dnů), kolik
    (dní|dnů) (bude mít|měl)
  age moon: >-
    kolik (dní|dnů) je [dnes|dneska|teď] měsíci, kolik je [dnes|dneska|teď] měsíci (dní|dnů), kolik
    má [dnes|dneska|teď] měsíc (dní|dnů), kolik (dní|dnů) [je|jsme|už] po (novu|novoluní), den
    (po|od) (novu|novoluní), kolik (dní|dnů) (měsíc má|bude měsíci)
  age tomorrow: kolik (dní|dnů) bude zítra mít
  cycle: cyklus, cyklu
  cycle moon: lunac*, (lunární*|měsíční*) (den|dni|dnu), (den|dni) lunárního měsíce
  distance: vzdál*, daleko, dál, dále, dálk*, dělí, dělit, dělilo
  distance what: jak blízko, jak (moc|hodně) [je] (daleko|vzdál*|blízko)
  distance moon what: >-
    kolik je [to] (na měsíc|k měsíci), jak (moc|hodně) (je|bude) měsíc (daleko|vzdál*|blízko)
  near: blízko, blíž, blíže
  km: km, kilometr*, kilák*
  miles: mil, míle, mílích, míli
  nearest: nejblíž, nejblíže
  nearest moon: perige*, přízemí měsíce, měsíc v přízemí
  farthest: nejdál, nejdále, nejvzdálen*
  farthest moon: apoge*, odzemí
  size: >-
    velikost*, velk(ý|ej|á), velik(ý|ej), větší, obrovsk*, obří, rozměr*, průměr, široký,
    (úhlov*|obloukov*) minut*
  size what: jak (moc|hodně) [je] (velk*|větší)
  size moon what: jak (moc|hodně) (je|bude) měsíc (velk*|větší)
  smaller: malý, menší, malink*, maličk*
  sign: znamení*, zvěrokruh*, zvířetník*, zodiak*, astrolog*, souhvězdí*
  rise: >-
    východ, východu, východem, východy, vycházet, vyjít, vycházející*, nad obzor, nad horizont,
    vylézt
  rise whether: >-
    vychází, vyjde, vyleze, vylézá, vykoukne, vyhoupne, vstává, objeví, objevuje, ukáže,
    (vychází|vyjde) na (oblohu|nebe|obloze|východě), vystoupí, vystoupá, vynoří, vstane
  rise past whether: vyšel, vyšla, vycházel, vylezl, objevil, ukázal
  rise not whether: nevyšel, nevyjde, nevychází
  moon rise: (východ|východu) měsíce
  set: >-
    západ, západu, západem, západy, zapadat, zapadnout, zapadající*, zajít, za obzor, pod obzor, za
    horizont, pod horizont, spinkat, spát
  set whether: >-
    zapadá, zapadne, zajde, zachází, zaleze, zalézá, schová, zmizí, klesne, klesá, zapadají, skryje
  set past whether: >-
    zapadl, zapad, zapadla, zapadal, zašel, zalezl, nezapadl, (zmizel|schoval) za (obzor*|horizont*)
  moon set: (západ|západu) měsíce
  highest: nejvýš, nejvýše, nejvyšší*, kulmin*, vrchol*, zenitu, maximum, maxima, maximální*
  up: >-
    na obloze, na nebi, nad (obzorem|horizontem), nahoře, venku, vysoko, nízko, nad námi, nad hlavou
  down: (pod|za) (obzorem|horizontem), dole
  see: >-
    vidět, k vidění, viditeln*, vidím, vidíme, vidíš, uvid*, spatř*, zahléd*, zahlíd*, pozorov*,
    pozoruj*, sledovat, svítí, svítit, zasvítí, najít, najdu, najdeme, koukat, kouknout, podívat,
    dívat, koukání, dívání, sledování, zachytit, ulovit, posvítí, zpozor*, rozeznat, všimn*,
    (abych|abychom|abysme|bych|bychom|bysme) [ho] viděl*
  see past: viděl*, svítil
  see not: nevidím, nevidíme, neuvid*, nesvítí, neviditeln*, nenacházím
  see not past: neviděl*, nesvítil
  where see: hledat, hledám, otočit, natočit, namířit, mířit, rozhlížet
  overview: >-
    děje, dít, zajímav(ého|ýho|é|ý), zajímavost*, zvláštní*, speciální*, výjimečn*, neobvykl*,
    mimořádn*, extra, novink*, přehled*, shrn*, souhrn*, report*, hlášení, zpráv*, předpově*,
    informac*, info, událost*, úkaz*, situac*, status*, dělá, dělat, provádí, vyvádí, očekávat,
    nového, novýho, předvede, nabídne, nabízí, podívan*, překvapení, aktualit*, shrň, chystá
  overview past: dělo, dělal
  overview what: >-
    jak (je|bude) na tom, jak [to] (vypadá|je|bude) [to] s, jak se má, jak si (stojí|vede), co [nás]
    čeká, co [se] chystá, co [mi] (řekneš|povíš), co mi můžeš (říct|říci), jak to (vypadá|s)
  overview what moon: co [ten|náš] měsíc, jak (je|bude) měsíc na tom
  overview what today: jak to [vypadá|je|bude] (dnes|dneska) [vypadá] s, jak je (dnes|dneska) na tom
  overview moon: s měsícem, o měsíci, kolem měsíce, ohledně měsíce
  name: >-
    jmenuj*, jmenovat, nazýv*, název, názv*, jméno, jména, přezdív*, označ*, se říká, říká se, říká,
    říkat
  name past: jmenoval
  name moon full what: (jaký|jakej|který) [to] [je|bude] [to] úplněk, co [je to|to je] za úplněk
  what past: jak to bylo
  what now: jak to teď
  what tomorrow: jak to zítra
  what today: jak to (dnes|dneska)

  full: pln(ý|ej|ého|ém), kulat(ý|ej), úplný
  moon full: úplněk, úplňk*, full moon, měsíc [už] [úplně] (celý|celej)
  moon full next: (příští|další) měsíc v úplňku
  moon new: nov, novu, novem, novoluní*, nov(ý|ej|ého) měsíc*
  moon first_quarter: (první|1) (čtvrt|čtvrti|čtvrtě|čtvrtí|čtvrtin*)
  moon last_quarter: (poslední|třetí|3) (čtvrt|čtvrti|čtvrtě|čtvrtí|čtvrtin*)
  half: >-
    půl, půlk*, půlce, polovin*, poloviční*, napůl, čtvrt, čtvrti, (z poloviny|napůl|z půlky)
    (plný|osvětlený), osvětlený (z poloviny|napůl|z půlky)
  moon half: půlměsíc*
  moon crescent: srpek, srpk*, srpeček, srpečk*, srp
  crescent: rohlíček, rohlík
  sighting: mlad(ý|ej|ého), poprvé, prvně, nejdřív, nejdříve
  moon crescent sighting: hilál*, mlad(ý|ej|ého) (měsíc*|měsíček), nov(ý|ej|ého) srp*
  gibbous: vypoukl*, vypukl*
  moon super: superúplněk, superúplňk*, superměsíc*, super (úplněk|úplňk*|měsíc*|moon), supermoon
  blue: modr*
  moon blue: blue moon, (dva úplňky|druhý úplněk) (v|za) [jednom|jeden] (měsíci|měsíc)
  moon full past: (po|od) [toho|tom] úplňku
  moon new past: od (novu|novoluní)
  moon waning or: nebo [už|spíš] po [úplňku]
  moon waxing waning or: před nebo po úplňku, před úplňkem nebo [už] po [úplňku]
  moon full whether: (vychází|vyjde|nevychází|nevyjde) úplněk [náhodou] na
  moon new whether: (vychází|vyjde|nevychází|nevyjde) [příští|další] (nov|novoluní)
  moon first_quarter whether: (vychází|vyjde|nevychází|nevyjde) první (čtvrt|čtvrtina)
  moon last_quarter whether: (vychází|vyjde|nevychází|nevyjde) (poslední|třetí) (čtvrt|čtvrtina)
  blood: krvav*, rud(ý|ej|ého), červen(ý|ej|ého), zčerven*, zrudn*, do (červena|ruda), načervenal*
  total: totální*
  total eclipse: úpln(é|ého|ý|ému) [měsíční*] zatmění, úpln(á|é) fáze, totalit*

  wolf: vlčí*, vlka, vlků
  snow: sněžn*, sněhov*
  worm: červí, červího, žížal*
  pink: růžov*
  flower: květinov*, květů, květný
  strawberry: jahod*
  buck: jelení*, jelena, srnčí*
  sturgeon: jeseter*, jeseteř*
  corn: kukuřičn*
  harvest: sklizňov*, sklizně, žňov*, žní, dožínkov*, úrody, ženců
  hunter: loveck*, lovc*, lovčí*
  beaver: bobří*, bobra, bobrů
  cold: studen(ý|ej|ého), chladn(ý|ej|ého), mraziv*, ledov(ý|ého)

  aries: beran*
  taurus: býk, býk(a|u|ovi|em)
  gemini: blíženc*
  cancer: rak, rak(a|u|ovi|em)
  leo: lev, lv(a|u|ovi|em)
  virgo: pann(a|y|ě|u|ou)
  libra: váhy, vah, vahách, vahami
  scorpio: štír*, škorpi*
  sagittarius: střelec, střelc*
  capricorn: kozoroh*
  aquarius: vodnář*
  pisces: ryby, ryb, rybách, rybami

  now: >-
    teď, teďka, teďko, teďkon, nyní, momentáln*, aktuáln*, současn*, v tuto chvíli, v tuhle chvíli,
    v této chvíli, v tento moment, touhle dobou, v tomto okamžiku
  today: dnes, dneska, dnešní*, dnešek, dnešk*, neska
  tonight: (tuto|tuhle|této|téhle|tahle|tato) (noc|noci), (tento|tenhle) večer
  night: >-
    noc, noci, nocí, noční*, večer, večer(a|u|y|em), večerní*, navečer, podvečer, kvečeru, po
    setmění, za soumraku, po soumraku, po západu slunce, (před|po|do) (půlnocí|půlnoci)
  tomorrow: zítra, zejtra, zítřejší*, zítřek, zítřk*
  yesterday: včera, včerejší*, včerejšek, včerejšk*
  after_tomorrow: pozítří, pozejtří, pozítra, po zítří
  before_yesterday: předevčírem, předvčerejšk*, předvčírem
  morning: ráno, ránem, ránu, zrána, ranní*, dopoledne, za svítání
  afternoon: odpoledne, odpoledn*
  noon: poledne, poledni
  midnight: půlnoc*
  this: tento, tenhle, tomto, tomhle, tohoto, tohohle, tuto, tuhle, tenhleten
  this week: (nejbližší*|nadcházející*) (týden|týdnu), do konce týdne
  this weekend: (nejbližší*|nadcházející*) víkend*
  this month: >-
    (tento|tenhle|tomto|tomhle|tohoto|tohohle|tenhleten|aktuální|aktuálním) (měsíc|měsíci|měsíce),
    (konce|konci|koncem|začátku|začátkem|během|průběhu) měsíce, v (půlce|polovině) měsíce
  next month: (příští*|další*|následující*|nadcházející*) (měsíc|měsíci|měsíce)
  last month: (minul*|předchozí*|předešl*|poslední*|uplynul*) (měsíc|měsíci|měsíce)
  this year: letos, letošní*, letošek, letošk*
  next year: napřesrok
  last year: loni, vloni, loňsk*
  next: příští*, příště, další*, následující*, nejbližší*, nadcházející*
  last: poslední*, naposled*, posledně, minul*, předchozí*, předešl*, uplynul(ý|ou|é|ém), nedávno
  soon: >-
    brzy, brzo, v (nejbližší|dohledné|blízké) době, (nejbližší*|příští*|následující*|další*)
    (dnech|dny|dní|týdnech), za (pár|několik) (dní|dnů), co nevidět, blíží
  weekend: víkend*
  hours: hodinami
  days: den, dny, dní, dnů, dne, dni, dnech
  week: týden, týdn*, tejden, tejdn*
  month: měsíců, měsících, v měsíci, každý měsíc, měsíčně
  year: rok, roku, roce, roky, let, lety
  1 hours: za (hodinu|hodinku|jednu hodinu|1 hodinu)
  2 hours: za (dvě|2) (hodiny|hodinky)
  3 hours: za (tři|3) (hodiny|hodinky)
  4 hours: za (čtyři|4) hodiny
  5 hours: za (pět|5) hodin
  6 hours: za (šest|6) hodin
  7 hours: za (sedm|7) hodin
  8 hours: za (osm|8) hodin
  9 hours: za (devět|9) hodin
  10 hours: za (deset|10) hodin
  11 hours: za (jedenáct|11) hodin
  12 hours: za (dvanáct|12) hodin
  1 hours ago: před hodinou
  1 week: za (týden|tejden)
  1 week ago: před týdnem
  1 month: za [jeden|1] měsíc
  2 month: za (dva|2) měsíce
  3 month: za (tři|3) měsíce
  4 month: za (čtyři|4) měsíce
  6 month: za půl roku
  1 month ago: před měsícem
  2 month ago: před (dvěma|2) měsíci
  3 month ago: před (třemi|třema|3) měsíci
  1 year: za rok
  1 year ago: před rokem
  ago: před, nazpět, nazpátek
  at: v, ve, kolem, okolo, o
  oclock: hodin, hodiny, hodině, hod, h

  monday: pondělí, pondělk*, pondělní*
  tuesday: úterý, úterk*, úterní*, úterek
  wednesday: střed(a|u|y|ě), středeční*
  thursday: čtvrtek, čtvrtk*, čtvrteční*
  friday: pátek, pátk*, páteční*
  saturday: sobot*
  sunday: neděl(e|i|í), nedělní*
  monday night: (noc|noci) [z pondělí] na úterý
  tuesday night: (noc|noci) [z úterý] na středu
  wednesday night: (noc|noci) [ze středy] na čtvrtek
  thursday night: (noc|noci) [ze čtvrtka|ze čtvrtku] na pátek
  friday night: (noc|noci) [z pátku] na sobotu
  saturday night: (noc|noci) [ze soboty] na neděli
  sunday night: (noc|noci) [z neděle] na pondělí
  january: leden, ledn(a|u), lednov*
  february: únor*
  march: březen, březn*
  april: duben, dubn*
  may: květen, květn(a|u), květnov*, máj, máje, májov*
  june: červen, červn*
  july: červenec, červenc*
  august: srpen, srpn*
  september: září, zářijov*
  october: říjen, říjn*
  november: listopad*
  december: prosinec, prosinc*
  january 1: nov(ý|ého|ém) (rok|roku|roce)
  february 14: valentýn*
  april 30: čarodějnice
  october 31: halloween*
  november 2: dušičky
  december 5: mikuláše
  december 24: štědr* (den|dni|dne), vánoc*
  december 24 night: štědr* večer*
  december 25: boží hod
  december 31: silvestr*

  1: jeden, jedna, jednu, jedné, první*
  2: dva, dvě, dvou, dvěma, druh(ý|á|é|ého|ou|ýho|ém)
  3: tři, tří, třech, třemi, třema, třetí*
  4: čtyři, čtyř, čtyřmi, čtyřma, čtvrt(ý|á|é|ého|ou|ýho)
  5: pět, pěti, pát(ý|á|é|ého|ou|ýho)
  6: šest, šesti, šest(ý|á|é|ého|ou|ýho)
  7: sedm, sedmi, sedum, sedm(ý|á|é|ého|ou|ýho)
  8: osm, osmi, osum, osm(ý|á|é|ého|ou|ýho)
  9: devět, devíti, devát*
  10: deset, deseti, desíti, desát*
  11: jedenáct*
  12: dvanáct*
  13: třináct*
  14: čtrnáct*
  15: patnáct*
  16: šestnáct*
  17: sedmnáct*
  18: osmnáct*
  19: devatenáct*
  20: dvacet, dvaceti, dvacát*
  21: (dvacet|dvacát*) (jedna|jeden|první*), jednadvac*
  22: (dvacet|dvacát*) (dva|dvě|druh(ý|é|ého|ýho)), dvaadvac*
  23: (dvacet|dvacát*) (tři|třetí*), třiadvac*
  24: (dvacet|dvacát*) (čtyři|čtvrt(ý|é|ého|ýho)), čtyřiadvac*
  25: (dvacet|dvacát*) (pět|pát(ý|é|ého|ýho)), pětadvac*
  26: (dvacet|dvacát*) (šest|šest(ý|é|ého|ýho)), šestadvac*
  27: (dvacet|dvacát*) (sedm|sedm(ý|é|ého|ýho)), sedmadvac*
  28: (dvacet|dvacát*) (osm|osm(ý|é|ého|ýho)), osmadvac*
  29: (dvacet|dvacát*) (devět|devát*), devětadvac*
  30: třicet, třiceti, třicát*
  31: (třicet|třicát*) (jedna|jeden|první*), jednatřic*
  about: povídej, pověz [mi|nám] něco, řekni [mi|nám] něco

  spoil: rušit, vadit, vadí, ruší, překážet
  moon overview: říká lunární kalendář
  filler: >-
    (mohl|mohla) (bys|bych|by), (měl|měla|mělo|byl|byla|bylo|šlo|šel) (by|bych|bys), (by|bych)
    (měl|měla|mělo|byl|byla|bylo|šlo|šel), jak (myslíš|víš|obvykle|vždycky|normálně), co myslíš, víš
    co, nebo co, nebo jak, co nejdřív, jestli (víš|můžeš|to jde|to víš), (můžu|mohu) se zeptat,
    (můžu|mohu) vědět, dobr(ý|é|ej|ou) (den|večer|ráno|odpoledne|noc), ze zvědavosti, mám
    (dotaz|otázku), ještě (jednou|jedna věc|jedna otázka), jedna (věc|otázka), prosím tě, buď tak
    (hodný|hodná|hodnej), čistě, ty jo, na ryby, na
    (východě|západě|jihu|severu|východ|západ|jih|sever), před (východem
    slunce|svítáním|spaním|námi), pouhým okem, ve dne, přes den, za dne, než obvykle, home
    assistant, díky předem, dej vědět, z, ze, s, se, na, do, od, ode, po, za, u, k, ke, ku, pro,
    při, přes, nad, pod, bez, mezi, během, podle, dle, vůči, oproti, zpoza, i, a, ale, že, aby, tak,
    takže, tedy, teda, tudíž, také, taky, též, než, jako, jakoby, pokud, když, až, to, ten, ta, tu,
    tý, té, toho, tom, tomu, tím, ty, ti, těch, tohle, toto, tahle, tato, téhle, této, tomuto,
    tomuhle, si, sebe, ho, jej, jeho, mu, něj, něm, ním, on, ona, ono, ji, jí, ní, její, já, mi, mě,
    mně, mne, my, nás, nám, námi, tě, tebe, vás, vám, mém, mého, mojí, naš*, svůj, své, svém, svou,
    svého, tady, zde, tam, odsud, odtud, tadyhle, někde, někdy, nějak*, někter*, něco, něčeho,
    cokoli, cokoliv, nic, žádn*, všechno, vše, všechny, cel(ý|á|é|ou|ého|ej|kem), sám, samo, takov*,
    takhle, tolik, jiný, jiná, jinak, jindy, být, bejt, budu, budeš, by, bych, bys, bychom, bysme,
    byste, jsem, jsi, jsme, jste, mám, máš, mít, mají, měli, měla, mělo, může, můžeš, můžete, mohl,
    mohla, mohli, moct, moci, nemohl, nemohla, možn*, dá, dát, dává, dej, podaří, povede, třeba,
    potřeba, musí, umíš, dokážeš, zvládneš, ještě, již, teprve, pořád, stále, furt, zase, zas,
    znovu, znova, opět, konečně, pak, potom, později, dřív, dříve, pozdě, tehdy, hned, zrovna,
    právě, akorát, vlastně, přesn*, konkrétn*, přibližn*, zhruba, asi, cca, circa, plus, minus,
    orientačně, skutečn*, opravdu, fakt, vážně, doopravdy, skoro, téměř, úplně, zcela, docela,
    velmi, moc, hodně, víc, více, nejvíc, nejvíce, dost, dostatečn*, trochu, trošku, málo, méně,
    míň, příliš, jen, jenom, pouze, aspoň, alespoň, snad, spíš, spíše, určitě, náhodou, vůbec,
    přece, prostě, schválně, mimochodem, jinde, případně, obecně, normáln*, obvykl*, běžn*,
    průměrn*, průměru, zřetelně, dobře, dobr(ý|á|é|ou|ej), lépe, líp, nejlépe, nejlíp, nejlepší*,
    ideáln*, vhodn*, hezk*, pěkn*, krásn*, nádhern*, pořádn*, opravdov*, divn*, krátk*, krátce,
    stručn*, rychl*, dlouho, no, nó, jo, ano, jojo, aha, ach, ehm, em, eee, hmm, hm, oukej, ok,
    okej, okay, fajn, super, hej, hele, heleď, haló, ahoj, čau, čauky, nazdar, zdravím, sorry,
    sakra, kruci, vole, kámo, člověče, prosím, prosimtě, poprosím, prosil*, laskavě, dík, díky,
    děkuj*, poslyš, poslouchej, řekni, řekněte, řekneš, říct, říci, řekl, řekla, říkal*, pověz,
    povíš, povědět, prozraď, prozradíš, poraď, poradíš, sděl, sdělit, ukaž, ukázat, zjisti, zjistit,
    zjistíš, zkontroluj, ověř, koukni, mrkni, mrknout, podívej, najdi, spočítej, vypočítej, převeď,
    uveď, připomeň, připomeneš, připomenout, pomoz, víš, víte, nevíš, nevíte, nevím, vím, ví, vědět,
    věděl*, znáš, znát, tušíš, netušíš, pamatuješ, zapomněl*, myslíš, myslím, přemýšlím, zajímá,
    zajímalo, zvědav*, ptá, ptají, ptal*, zeptat, zeptám, otázk*, dotaz, chceš, zdá, zdát, jeví,
    jevit, působí, přijde, asistente, asistent, nabu, jarvisi, jarvis, alexo, alexa, google, siri,
    počítači, doma, domu, domem, zahrady, zahradě, balkonu, terasy, dvorku, okna, okno, oknem,
    okolí, česku, česka, čechách, čech, čr, české, republice, republiky, míst(o|a|ě), místní*,
    obloh*, nebe, obzor*, horizont*, zem, země, zemi, zemí, zeměkoul*, kotouč*, disk, disku,
    povrch*, ploch*, stupň*, stupeň, úrov*, bod, bodě, bodu, úhlov*, zdánliv*, opticky, vizuálně,
    činí, měří, nachází, nacházet, stojí, stát, leží, sedí, visí, pohybuje, putuje, prochází,
    procházet, projde, vstoupí, vstupuje, vstup, přejde, přechází, přesune, dostane, změní, mění,
    změna, opustí, opouští, dosáhne, začíná, začne, začal*, začátek, začátku, končí, skončí, konec,
    konce, proběhne, probíhat, koná, dojde, nastat, vyskytne, padne, připadat, čekáme, dočkám*,
    těšit, počítat, udělá, udělat, stane, zůstane, vydrží, vrátí, jít, jet, ven, nese, nést, šance,
    šanci, příležitost*, podmínk*, moment, okamžik*, chvíl*, doba, dobu, době, dobou, období,
    průběhu, tentokrát, částečn*, polostínov*, prstencov*, tenk*, tenouč*, úzk*, tradičn*, lidov*,
    indiánsk*, takzvan*, tzv, kalendář*, dalekohled*, teleskop*, fotk*, fotit, focení, fotograf*,
    vyfotit, nafotit, procházk*, srovnání, porovnání, pozornost, zmínku, čím, před
    (úsvitem|rozedněním|setměním|domem), vyjdu, vyjdeme, vylezu, vylezeme, kouknu, koukneme,
    podívám, podíváme, vrátím*, vstanu, vyrazit, vyrazíme, vydat, zajet, balkon*, terasu, terase,
    zahradu, dvůr, dvoře, ulici, střechy, města, městě, kraji, regionu, lokalitě, evropě, moravě,
    jednom, samém, stejn*, tamt*, dan(ý|ou|ém), světov*, světa, jasno, jasná obloha, (jasné|jasná)
    (obloze|nebe), čist(á|é), bezmračn*, mrak*, zataženo, počasí, zbarv*, obarví, dovolí, umožní,
    šlo by, stihnu, stihneme, očekáv*, plánu, plánovan*, díky moc, děkuju, mockrát, pěkně, předem,
    počkej, počkejte, vteřin*, pravda, pravdu, správně, souhlasí, pocit, dojem, jist(ý|á|ě|otu),
    ujist*, urči, určit, odhadni, odhadem, zobraz, vyhledej, informuj, odpověz, řekněme, povězte,
    zjistil*, potřeboval*, zajímá mě, poradit, prozradit, pane, milý, kamaráde, brácho, oficiáln*,
    astronomick*, teoreticky, prakticky, reálně, dohromady, přepočtu, vzdušnou čarou, jednotk*,
    hodnot*, počet, množství, míra, míru, pohled*, stříbrn*, planety, oběžn*, dráze, dráhy, déle,
    dýl, nejpozději, výš, výše, níž, níže, vždy, vždycky, nikdy, dosud, zatím, mezitím, naopak,
    ovšem, však, totiž, holt, teda jako, kompletně, totálně, doslova, rovnou, solidn*, úžasn*,
    slavn*, slab(ý|ě), sotva, snadno, těžko, klidně, lehce, krapet, tuhleto, tamhle, támhle,
    tenhlet*, nějakej, dostat, dostává, nacházíme, sedět, ležet, viset, putovat, mého okna, nejsi,
    nejsem, nemáš, neřekneš, neřekl, neznáš, nemůžeš, stála, stál, stojí
