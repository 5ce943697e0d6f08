# Model-translated. en/questions.yaml explains the format.
names_inflect: true
cues:
  not_ours: >-
    na księżycu, jak często, co ile, ile lat ma, ile księżyc ma lat, ile ma lat, ile księżyców, ile
    faz, ile [jest|ma] faz, (ile|jak długo) [dni|czasu] trwa [jeden|pełny|cały]
    (cykl|miesiąc|obieg|faza|doba), ile dni ma (cykl|miesiąc), stron(a|y|ie|ę) księżyca, co to
    [jest|są|znaczy|takiego], czym (jest|są|się), co (oznacza|znaczy|daje), na czym polega, skąd się
    (bierze|biorą|wzięła|wziął), jak (powstaje|powstają|działa), jakie są fazy, jakie księżyc ma
    fazy, waga księżyca, (mój|moim|mojego) znak*, chiński nowy rok, (lot|lotu|lecieć|polecieć|leci
    się|się leci|dolecieć|podróż) na księżyc, do księżyca i z powrotem, robi się ciemno, się robi
    ciemno, z księżyca spadł*, z czego, kto, pełni(a|ę) (szczęścia|życia|lata|sezonu), po
    (angielsku|niemiecku|francusku|hiszpańsku|włosku|chińsku|łacinie), spadając* gwiazd*, gwiazdk*,
    (dlaczego|czemu) księżyc świeci, (dlaczego|czemu) świeci księżyc, na (dworze|zewnątrz|polu)
    [jest] [już] ciemno, czy [już] jest [już] ciemno, różni*, wpływa*, oznacza*, (do|na|przy|od)
    (ulicy|ulicę) księżycow*
  command: >-
    włącz*, wyłącz*, załącz*, przełącz*, zapal, zapalić, zapalon*, zgaś*, zgaszon*, zaświeć,
    ściemnij, ściemnić, przyciemni*, rozjaśni*, przygaś, aktywuj, aktywować, dezaktywuj, uruchom*,
    odpal, ustaw, nastaw*, ustawion*, zmień, zwiększ, zmniejsz, podkręć, podgłośni*, pogłośni*,
    ścisz*, przycisz*, wycisz*, puść, puścić, odtwórz, odtwarza*, odtworzyć, zagraj, graj,
    zaśpiewaj, zatrzymaj, wstrzymaj, wznów, pomiń, dodaj, dodać, dopisz*, zapisz, wpisz, zanotuj,
    usuń, skasuj, wykreśl, anuluj, odwołaj, obudź, zbudź, powiadom*, wyślij, napisz, zadzwoń, ogłoś,
    utwórz, stwórz, zaplanuj, kup, zamów, otwórz, zamknij, zasłoń, odsłoń, opuść, podnieś, zablokuj,
    odblokuj, przetłumacz, przeliteruj, narysuj, przeczytaj, wyjaśnij, wytłumacz, wymień, przypomnij
    [mi|nam] (o|żeby*|że|aby*|bym|jutro|dziś|dzisiaj|wieczorem|rano|za|przed|gdy|podczas|na|przy),
    przypomnienie, przypomnienia, daj [mi|nam] znać (gdy|jak|kiedy), lamp*, żarówk*, żyrandol*,
    kinkiet*, led, ledy, projektor*, scen(a|y|ę|ie|ą), skrypt*, automatyzacj*, tryb, trybie, trybu,
    minutnik*, timer*, stoper*, budzik*, alarm*, list(a|y|ę|ą), liście, playlist*, piosenk*,
    piosence, utwór, utworu, album*, muzyk*, sonat*, kołysank*, film, filmu, filmie, serial*, bajk*,
    wiersz*, książk*, śpiewa*, napisał*, dowcip*, kawał, żart, ciekawostk*, rolet*, żaluzj*,
    termostat*, głośnik*, głośnoś*, telewizor*, odkurzacz*, czujnik*, bateri*, tapet*, przepis*,
    horoskop*, przypomnij [mi|nam] (pełni*|nów|zaćmienie|wschód|zachód), ulic*, restauracj*, hotel*
  remark: >-
    bo, ponieważ, gdyż, gdyby, żeby, żebym, żebyśmy, aby, by, skoro, więc, ale, a, i, że, czy co,
    ja, my, mi, mnie, nam, mój, moja, moje, nasz, nasza, nasze, mam, mamy, jestem, jesteśmy, chcę,
    chcemy, chce, chcą, chciał*, muszę, musimy, idę, idziemy, jadę, jedziemy, wybieram*, planuj*,
    robię, robimy, będę, będziemy, wracam*, wychodzę, wychodzimy, dzieci, dziecko, dzieciaki, córk*,
    syn, synek, żona, mąż, mama, tata, babcia, dziadek, pies, kot, ktoś, sąsiad*, wszyscy, nie, nie
    mogę, źle, słabo, kiepsko, znowu, znów, coś, jakoś, tak, taki, taka, takie, strasznie, właśnie,
    podobno, słyszał*, czytał*, zanim, zaraz, hej, ej, słuchaj, kurczę, wow, ojej, no, to, tylko,
    potrzebuję, może, nigdzie, całą, cały, trochę, pytam, dzięki, dziękuję, z góry, przepraszam,
    sorry, jak będę, jak wyjdę, jak pójdę, jeśli, jeżeli, gdy, bierzemy, szykuję, zamierzam*, marzę,
    lubię, kocham, czuję, jakiś, jakaś, dziwnie, fatalnie, niebo, zastanawiam, kolega, koleżanka,
    teściowa, wnuk*, wnucz*, wiedzieć, pyta, pytają

  moon: księżyc, księżyc(a|u|em|owi|e), księżycow*, księżyczek, lunarn*, luna, srebrn* glob*
  eclipse: zaćmien*, zaćmion*, zaćmi
  sun: słońc(e|a|u|em), słoneczn*
  eclipse sun moon or: >-
    zaćmien* (słońca czy księżyca|księżyca czy słońca), zaćmien* (słońca i księżyca|księżyca i
    słońca)
  dark: >-
    ciemn*, najciemn*, bezksiężycow*, gwiazd, gwiazdy, gwiazdom, gwiazdami, gwieździst*,
    rozgwieżdżon*, astrofoto*, (droga|drogę|drogi|drodze) mleczn*, mleczn* (droga|drogę|drogi), bez
    [światła|blasku] księżyca, perseid*, meteor(y|ów), galaktyk*, mgławic*, głębok* nieb*
  dark not: nie [będzie] (przeszkadza*|przeszkodzi|rozświetla*|rozjaśnia*)
  dark when: >-
    kiedy nie (będzie|ma) [na niebie|w nocy] księżyca, kiedy [będzie|jest|wypada] [jakaś|naprawdę]
    (ciemn*|najciemn*|bezksiężycow*) (noc|noce), kiedy [będzie] noc bez księżyca
  dark next: >-
    (następn*|najbliższ*|kolejn*) [naprawdę] (ciemn*|bezksiężycow*) (noc|noce|nocy),
    (następn*|najbliższ*|kolejn*) noc bez księżyca
  lunar_date: >-
    (data|datę|daty|dacie) (księżycow*|lunarn*), (księżycow*|lunarn*)
    (data|datę|daty|kalendarz*|miesiąc), kalendarz* (księżycow*|lunarn*), miesiąc
    (księżycow*|lunarn*), księżycowo słoneczn*, kalendarz* księżycowo słoneczn*
  lunar_date chinese: (kalendarz*|data|datę) chińsk*, chińsk* (kalendarz*|data|datę), u chińczyków
  lunar_date korean: (kalendarz*|data|datę) koreańsk*, koreańsk* (kalendarz*|data|datę)
  lunar_date vietnamese: (kalendarz*|data|datę) wietnamsk*, wietnamsk* (kalendarz*|data|datę)
  lunar_date umm_al_qura: >-
    (kalendarz*|data|datę) (islamsk*|muzułmańsk*|arabsk*), (islamsk*|muzułmańsk*|arabsk*)
    (kalendarz*|data|datę), hidżr*, hijri, umm al (qura|kura), u muzułmanów
  lunar_date tithi: >-
    tithi, kalendarz* (hindusk*|indyjsk*), (hindusk*|indyjsk*) kalendarz*, panczang*, panchang*
  chinese: chińsk*
  korean: koreańsk*
  vietnamese: wietnamsk*
  umm_al_qura: islamsk*, muzułmańsk*

  what: >-
    co, jak, jaki, jaka, jakie, jaką, jakiej, jakiego, jakim, jakich, który, która, które, którą,
    której, którym, których, ile, ilu, na ile, o ile, jak (dużo|wiele), co to [jest] za, cóż, podaj
  when: >-
    kiedy, kiedyż, o której [godzinie], o jakiej (porze|godzinie), której godzinie, którego [dnia],
    od której [godziny], w (jaki|który|jakim|którym) (dzień|dniu|miesiącu|roku|tygodniu|weekend)
    [tygodnia], w (jakie|które) (dni|noce), (jakiego|którego) dnia [tygodnia], (której|jakiej) nocy,
    (która|jaka|którą|jaką|które|jakie) (noc|noce), (jakiego|którego) wieczoru, w (jakich|których)
    godzinach, godzina, godzinę, pora, porę, data, datę, daty, termin*, czas (wschodu|zachodu),
    przypomnij [mi|nam] o której [godzinie], jak (późno|wcześnie), na kiedy, na którą, od której do
    której, od kiedy do kiedy, na (jaki|który) (dzień|weekend|miesiąc), (jaki|który) dzień tygodnia,
    od kiedy
  when until: do której [godziny], do kiedy, dokąd
  how_long: >-
    jak długo, długo jeszcze, jeszcze długo, za ile [dni|godzin|minut|czasu|tygodni|nocy|miesięcy],
    za jak długo, ile [jeszcze|to|już|nam|mi|jest] (dni|godzin|minut|czasu|nocy|tygodni|miesięcy),
    za jaki czas, jak szybko, ile [to|nam|mi|jest|mam|mamy] jeszcze, ile [to|nam|mi|jest|mam|mamy]
    do, zostało, pozostało, pozostaje, zostaje, brakuje, czekać, poczekać, odliczanie, od ilu
    (dni|godzin), od jak dawna, długo do, długo (trzeba|mam|musimy), ile [to] już [dni], czekania,
    ile [mam|mamy] czasu, ile [jeszcze] (nocek|nocy|spań)
  how_long past: >-
    jak dawno [temu], dawno, minęło, upłynęło, ile [to|już] temu, ile [to|już]
    (dni|godzin|czasu|tygodni) temu
  how_long moon full: >-
    do [następnej|najbliższej|kolejnej] pełni, [jak] (daleko|blisko|długo|dużo) [jest|mamy|nam]
    [jeszcze|już] do [następnej|najbliższej|kolejnej] pełni, [jak] (daleko|blisko|długo|dużo)
    [jest|mamy|nam] [jeszcze|już] do tej [następnej|najbliższej|całej] pełni, do tej pełni, dzieli
    [nas|mnie] [jeszcze] od [następnej|najbliższej|kolejnej] pełni, [nas] dzieli od pełni, jak
    daleko [jest] [następna|najbliższa] pełnia
  how_long moon new: >-
    do [następnego|najbliższego|kolejnego] nowiu, [jak] (daleko|blisko|długo|dużo) [jest|mamy|nam]
    [jeszcze|już] do [następnego|najbliższego|kolejnego] nowiu, [jak] (daleko|blisko|długo|dużo)
    [jest|mamy|nam] [jeszcze|już] do tego nowiu, dzieli [nas|mnie] [jeszcze] od
    [następnego|najbliższego|kolejnego] nowiu
  how_long eclipse: >-
    [jak] daleko [jest|mamy|nam] [jeszcze] do [następnego|najbliższego] zaćmienia, dzieli [nas] od
    [następnego|najbliższego] zaćmienia
  how_long moon rise: długo [jeszcze] do wschodu księżyca
  how_long moon set: długo [jeszcze] do zachodu księżyca
  duration: potrwa, trwać, trwało, trwał, trwała, czas trwania, (ile|jak długo) [czasu] trwa
  where: >-
    gdzie, gdzież, kierun*, stron(a|ie|ę|y), jak (wysoko|nisko), wysokoś*, pozycj*, położeni*,
    azymut*, elewacj*, (której|jakiej) części nieba, w (której|jakiej) części nieba, w
    (którym|jakim) miejscu, z którego okna, którędy, na wschodzie czy [na] zachodzie, na zachodzie
    czy [na] wschodzie, ile stopni
  why: >-
    dlaczego, czemu, dlaczegóż, z jakiego powodu, powód, przyczyn*, jak to [jest|możliwe] że, co
    jest że, co się stało że, o co chodzi, co jest grane, jak to możliwe, dlaczego to
  whether: >-
    czy, czyż, czyżby, jest, są, będzie, będą, ma, mamy, będziemy, można, da się, się da, mogę,
    możemy, uda się, trwa, wypada, przypada, wypadnie, przypadnie, szykuje, czeka, nastąpi, warto,
    prawda, to już, już, czy to, trafi, zdarzy, załapie*, doczeka*, czekają, szykują, zapowiada,
    wypadają, przypadają, nadaje, wystąpi, odbędzie
  whether past: >-
    był, była, było, były, mieliśmy, dało się, się dało, wypadł*, wypadał*, przypadł*, przypadał*
  past: >-
    miał miejsce, miało miejsce, miała miejsce, nastąpił*, wystąpił*, odbył*, zdarzył*, wydarzył*,
    wszedł, minął, minęła, przegapił*, znajdował się, się znajdował
  until: aż, dopóki
  or: albo, lub, bądź
  not: nie, niewidoczn*, nigdzie, brak, ani
  gone: znikn*, znikł, schował*, ukrył*, zgubił*, przepadł, co się stało z
  why gone: gdzie [się] [ten|nasz] podzia*, gdzie podziewa, gdzie się podziewa

  phase: >-
    faz(a|y|ie|ę|ą|ach), kształt*, etap*, stadium, wygląd, wygląda, wyglądał, wyglądać, stan,
    stanie, nazywa [się] [ta|obecna|aktualna|dzisiejsza] faza, prezent(uje|ował|ować), postać,
    postaci, form(a|ie|ę)
  phase past what: jak wyglądał
  moon phase past what: jak księżyc wyglądał, jaki był księżyc
  moon phase what: >-
    jaki [to|jest|będzie|mamy] księżyc, co [to] za księżyc, jakie (są|będą) fazy księżyca (w|na), w
    (jakiej|której) kwadrze, (jaka|która) [jest|to|będzie] kwadra
  moon phase what today: >-
    jaki [jest|będzie|mamy] (dziś|dzisiaj) [jest|będzie|mamy] księżyc, (jaka|która) [jest]
    (dziś|dzisiaj) [jest] kwadra
  moon phase what now: >-
    jaki [jest|mamy] teraz [jest|mamy] księżyc, (jaka|która) [jest] teraz [jest] kwadra
  moon phase what tomorrow: jaki [będzie] jutro [będzie] księżyc
  waxing: >-
    przybywa*, przybiera*, rośnie, rosnąć, rosnąc*, rósł, urośnie, wzrasta*, narasta*, przyrasta*,
    powiększa*, zwiększa*, dopełnia*, grubieje, (robi się|się robi|staje się|coraz)
    (większy|pełniejszy|grubszy), coraz więcej, (faza|fazie) wzrostu, (faza|fazie)
    (rosnąc*|przybywa*|wzrostow*), (rosnąc*|przybywając*) (faza|fazie), nabiera, puchnie, tyje
  moon waxing: >-
    (idzie|zmierza|zbliża się|się zbliża|dąży|idziemy) (do|ku) pełni, w (stronę|kierunku) pełni,
    przed pełnią
  waning: >-
    ubywa*, maleje, maleć, malejąc*, malał, zmniejsza*, kurczy, chudnie, zanika*, cofa, (robi
    się|się robi|staje się|coraz) (mniejszy|cieńszy), coraz mniej, (faza|fazie) (malejąc*|ubywa*),
    (malejąc*|ubywając*) (faza|fazie)
  moon waning: >-
    (idzie|zmierza|zbliża się|się zbliża|dąży|idziemy) (do|ku) nowiu, w (stronę|kierunku) nowiu
  waxing or: >-
    czy [już|jeszcze|może|raczej|też] [go|się]
    (przybywa|rośnie|przybiera|powiększa|zwiększa|rosnący|przybywający), czy [będzie|był]
    (przybywać|przybywało|rosnąć|rósł), (fazie|faza) (rosnąc*|przybywając*) czy
  waning or: >-
    czy [już|jeszcze|może|raczej|też] [go|się]
    (ubywa|maleje|zmniejsza|kurczy|chudnie|malejący|ubywający), czy [będzie|był]
    (ubywać|ubywało|maleć|malał), czy (do|ku) nowiu, czy [coraz] mniejszy, czy w (stronę|kierunku)
    nowiu, czy [raczej|już] (ubywającej|malejącej|ubywania)
  moon waxing whether: >-
    czy [już|jeszcze] (przybywa|rośnie) [już|jeszcze|teraz|dziś|dzisiaj] księżyc[a]
  moon waning whether: czy [już|jeszcze] (ubywa|maleje) [już|jeszcze|teraz|dziś|dzisiaj] księżyc[a]
  waxing waning or: >-
    większy czy mniejszy, (robi się|się robi|staje się) (większy czy mniejszy|mniejszy czy większy)
  lit: >-
    oświetl*, podświetl*, rozświetl*, naświetl*, ilumin*, procent*, proc, jasn(y|o|a|ość|ości|ego),
    jaśniej*, blask*, część, części, ułamek, wypełni*
  lit what: >-
    (jak|na ile) [bardzo] (pełny|pełen|okrągły), jak (mocno|silnie), ile [jest|będzie]
    (tarczy|światła|powierzchni), jak bardzo, w jakim stopniu
  lit moon: światł(o|a|em) księżyca, poświat*
  lit moon what: ile [jest|będzie|było|mamy] księżyca, ile z księżyca, jak (dużo|wiele) księżyca
  lit moon see: widać księżyca
  age: >-
    wiek, wieku, stary, ile dni [już] (ma|liczy|miał), ile dni będzie (miał|mieć),
    (ma|liczy|miał|mieć) [już] dni, ma (dziś|dzisiaj|teraz) dni, ilodniowy, iludniowy
  age moon: >-
    ile dni księżyc (ma|liczy|miał), ile ma księżyc dni, ile dni [jest|jesteśmy|już] po nowiu, dzień
    (po|od) nowiu, ile dni będzie księżyc (miał|mieć), ile dni księżyc będzie (miał|mieć)
  age today: ile dni (dziś|dzisiaj|teraz) (ma|liczy)
  age tomorrow: ile dni (będzie jutro|jutro będzie) (miał|mieć)
  cycle: cykl, cyklu, numer dnia
  cycle moon: >-
    lunacj*, (dzień|dniu|dnia|doba|dobie|dobę) (księżycow*|księżyca|lunarn*), księżycow*
    (dzień|dniu|doba), (dzień|dniu) miesiąca (księżycowego|synodycznego)
  distance: odległ*, daleko, dalej, dystans*, oddal*, dzieli, daleki, dzielić, dzieliło, dzielił
  distance what: jak blisko, jak bardzo [jest] [księżyc] [jest] (oddalony|odległy|daleko)
  distance moon what: >-
    ile [to|jest|mamy] do księżyca, jak bardzo [jest] księżyc [jest] (oddalony|odległy|daleko)
  distance moon: do księżyca, od księżyca
  near: blisko, bliżej, bliski
  km: km, kilometr*
  miles: mil, mile, milach, mila
  nearest: najbliżej, najmniejsz* odległoś*
  nearest moon: perygeum
  farthest: najdalej, największ* odległoś*
  farthest moon: apogeum
  size: >-
    rozmiar*, wielkoś*, wielki, wielka, duży, duża, większ(y|a), ogromn*, olbrzymi*, wielgachn*,
    średnic*, szerok*, minut* (kątow*|łuku)
  size what: ile [ma] minut* (kątow*|łuku), jak bardzo [jest] (duży|wielki|większy)
  smaller: mały, mniejsz(y|a), malutki, maleńki
  sign: znak, znaku, znakiem, znaki, zodiak*, astrolog*, gwiazdozbi*, konstelacj*
  rise: >-
    wschód, wschodu, wschodem, wschody, wschodzić, wschodził, wzejść, wzejści*, wschodząc*, wstawać,
    wyjść, wyłoni*, nad horyzont
  rise whether: >-
    wschodzi, wzejdzie, wejdzie na niebo, wyjdzie, wychodzi, wstaje, wstanie, wylezie,
    (pojawi|pojawia|ukaże|pokaże) się, się (pojawi|pojawia|ukaże|pokaże), pojawi, pojawia, wyjrzy,
    wygląda zza, wynurzy, wzniesie, wschodzi* na niebo, wzejdą
  rise past whether: wzeszedł, wszedł na niebo, wzszedł, wzeszła, wyszedł, wstał, pojawił, wylazł
  rise past when: (kiedy|o której) wschodził
  moon rise: (wschód|wschodzie|wschodu) księżyca, na wschód księżyca
  set: >-
    zachód, zachodu, zachodem, zachody, zachodzić, zachodził, zajść, zachodząc*, za horyzont,
    schować, (idzie|pójdzie) spać, spać
  set whether: >-
    zachodzi, zajdzie, schowa, zniknie [z nieba], znika (za horyzontem|z nieba), chowa się za
    horyzont*, zejdzie, chowa, skryje, opadnie, (zniknie|zejdzie|schowa się|się schowa) (za
    horyzont*|pod horyzont*)
  set past whether: zaszedł, zaszła, schował się za horyzont*
  set past when: (kiedy|o której) zachodził
  moon set: (zachód|zachodzie|zachodu) księżyca, na zachód księżyca
  highest: >-
    najwyżej, najwyższ*, góruje, górowa*, kulminac*, kulminuje, zenicie, maksimum, maksymaln*,
    szczyt*
  up: >-
    na niebie, nad horyzontem, nad widnokręgiem, powyżej horyzontu, wysoko, nisko, w górze, na
    górze, nad nami, wisi
  moon up whether: czy jest [już|jeszcze] księżyc
  down: pod horyzontem, za horyzontem, poniżej horyzontu, pod widnokręgiem
  see: >-
    widać, widoczn*, widzialn*, widzę, widzimy, widzieć, widzi, widok, zobacz(ę|ymy|yć|y), ujrz*,
    dostrze*, dojrz(ę|eć|ymy), wypatrz*, wypatrywać, obejrz*, ogląda*, poogląda*, obserw*,
    zaobserw*, poobserw*, podziwia*, popatrzeć, popatrzyć, świeci, świecić, świecił, zaświeci,
    znaleźć, znajdę, złapać, zauważ*, widywać, oglądn*, uchwycić, upolować, przyświeca*, poświeci,
    (żebym|żebyśmy|abym|bym) [go] (widział*|zobaczył*), zobaczą, zobaczycie, zobaczysz
  see past: widział*
  see not: niewidoczn*, nie widać
  where see: >-
    szukać, szukam, patrzeć, patrzyć, spojrzeć,
    (obrócić|odwrócić|skierować|wycelować|celować|kierować|spoglądać|rozglądać)
  overview: >-
    dzieje, dziać, ciekaw(ego|e rzeczy), interesując*, szczególn*, wyjątkow*, specjaln*, niezwykł*,
    nadzwyczajn*, fajnego, słychać, nowego, porabia, wyprawia, raport*, podsum*, przegląd*,
    prognoz*, informacj*, info, wieści, nowin*, aktualnoś*, wiadomości, wydarze*, zjawisk*,
    atrakcj*, sytuacj*, status*, skrót, skrócie, spodziewać, opowiedz, streść, streszcz*, newsy,
    komunikat*, niespodzian*, widowisk*, zaoferuje, oferuje
  overview past: działo
  overview what: >-
    co tam, jak tam, co [dziś|dzisiaj|teraz] robi, co u, co [nas] czeka, jak się (ma|miewa), jak
    wygląda sytuacja, jak (stoimy|sprawy), co [nam] szykuje, co (możesz|mi) [mi|możesz]
    (powiedzieć|powiesz), co (warto|trzeba) wiedzieć
  overview moon: z księżycem, o księżycu
  name: >-
    nazyw*, nazw(a|ę|y|ie), imię, zwie, zwan*, miano, określa, mówi się na, się mówi na, mówią na,
    mówimy na, nazwan*, nazwać, przydom*
  name moon full what: jaka [to] [jest|będzie] pełnia, co [to] za pełnia

  full: pełny, pełen, pełnego, pełnym, okrągł*
  moon full: pełni, pełni(a|ę|ą|e), full moon
  moon new: nów, nowiu, nowiem, nowie, now(y|ego|ym) księżyc*, new moon, nowiowi
  moon first_quarter: (pierwsz*|1) (kwadr*|kwadrze|ćwiart*)
  moon last_quarter: (ostatni*|trzeci*|3) (kwadr*|kwadrze|ćwiart*)
  half: >-
    połow(a|ę|ie|y), połówk*, połówce, pół, w połowie (pełny|oświetlony), (oświetlony|pełny) (w
    połowie|do połowy)
  moon half: półksiężyc*, kwadr(a|y|ę|ą), kwadrze, półpełni*
  moon crescent: sierp, sierp(a|em|ie|u), sierpik*
  crescent: rogal*
  sighting: młod(y|ego|ym), po raz pierwszy, pierwszy raz, najwcześniej
  moon crescent sighting: hilal*, młod(y|ego|ym) księżyc*, księżyc (pojawi się|się pojawi) po nowiu
  gibbous: garbat*, wypukł*
  moon super: superksiężyc*, superpełni*, super (księżyc*|pełni*|moon), supermoon
  blue: niebiesk*, błękitn*
  moon blue: blue moon, (dwie|druga) (pełnie|pełnia) w [jednym|tym samym] miesiącu
  moon full past: (po|od) [tej] pełni
  moon new past: od nowiu
  moon waxing waning or: >-
    przed pełnią czy [już] po [pełni], (przed czy po|po czy przed) (pełni|pełnią), po pełni czy
    przed [pełnią], (w stronę|w kierunku|do|ku) pełni czy [w stronę|do|ku] nowiu
  moon full or: czy [może] pełnię
  blood: krwaw*, krwist*, czerwon*, czerwieni*, poczerwieni*
  total: całkowit*
  total eclipse: pełne zaćmienie, faz* całkowit*

  wolf: wilcz*, wilka, wilków
  snow: śnieżn*, śniegu
  worm: robacz*, robaka, robaków
  pink: różow*
  flower: kwiatow*, kwiatów, kwietn(y|ego|a|ej)
  strawberry: truskawk*, truskawek
  buck: koźl*, kozła, kozłów, kozi, jeleni*
  sturgeon: jesiotr*
  corn: kukurydz*
  harvest: żniw*, plonów, dożynk*, zbiorów
  hunter: myśliw*, łowc*, łowieck*
  beaver: bobr*, bóbr
  cold: zimn(y|ego|a|ej|ą), chłodn(y|ego|a|ej), mroźn(y|ego|a|ej)

  aries: baran, baran(a|ie|em)
  taurus: byk, byk(a|u|iem)
  gemini: bliźni*
  cancer: rak, rak(a|u|iem)
  leo: lew, lwa, lwie, lwem
  virgo: pann(a|y|ie|ę|ą)
  libra: wag(a|i|ę|ą), wadze
  scorpio: skorpion*
  sagittarius: strzelec, strzelc(a|u|em)
  capricorn: koziorożec, koziorożc*
  aquarius: wodnik*
  pisces: ryby, ryb, rybach, rybami

  now: >-
    teraz, obecnie, obecn(a|y|ej|ą|ym), aktualnie, aktualn(a|y|ej|ą|e|ym), w tej chwili, w tym
    momencie, na ten moment, na (tę|tą) chwilę, bieżąc(a|ą|ej), w chwili obecnej
  today: dziś, dzisiaj, dzisiejsz*, dzisaj
  tonight: >-
    (tej|tę|tą|ta|najbliższej|nadchodzącej) (nocy|noc), (tego|ten) (wieczoru|wieczora|wieczór)
  night: >-
    noc, nocy, nocą, noce, nocami, nocn*, wiecz(ór|oru|ora|orem|ory|orami|orkiem), wieczorn*, po
    zmroku, po zmierzchu, o zmierzchu, po zachodzie słońca, po ciemku, (po|przed|do)
    (północy|północą)
  tomorrow: jutro, jutra, jutrzejsz*
  yesterday: wczoraj, wczorajsz*
  after_tomorrow: pojutrze, po jutrze
  before_yesterday: przedwczoraj*, przed wczoraj
  morning: rano, ranem, rankiem, poranek, poranku, z rana, o świcie
  afternoon: po południu, popołudni*
  noon: w południe
  midnight: (o|koło|około) północy
  this: ten, tym, tego, bieżąc(y|ym|ego)
  this week: (najbliższ*|nadchodząc*|obecnym) (tydzień|tygodniu), do końca tygodnia
  this weekend: (najbliższ*|nadchodząc*) (weekend*|łikend*)
  this month: >-
    (najbliższ*|obecnym) (miesiąc|miesiącu), do końca miesiąca, (w połowie|pod koniec) miesiąca
  this year: tegoroczn*
  next year: przyszłoroczn*
  next: następn*, kolejn*, najbliższ*, przyszł*, nadchodząc*
  last: ostatni*, poprzedni*, zeszł*, ubiegł*, minion*, niedawno
  soon: >-
    wkrótce, niedługo, niebawem, na dniach, lada dzień, (najbliższ*|kolejn*|następn*)
    (dniach|dni|czasie|tygodniach|noce), za (kilka|parę) dni, zbliża, nadchodzi
  weekend: weekend*, łikend*, wekend*, week end
  hours: godzin, godziny, godzinami
  days: dni, dzień, dnia, dniu, doby, dniach
  week: tydzień, tygodni*
  month: miesiąc, miesiąc(a|u|e|em), miesięcy
  year: rok, roku, lata, lat
  1 hours: za (godzinę|godzinkę)
  1 hours ago: godzinę temu
  1 week: za tydzień
  1 week ago: tydzień temu, przed tygodniem
  1 month: za miesiąc
  1 month ago: miesiąc temu, przed miesiącem
  1 year: za rok
  1 year ago: rok temu, przed rokiem
  ago: temu, wstecz
  at: o, około, koło, (o|około|koło) (godzinie|godziny|godz)

  monday: poniedział*
  tuesday: wtorek, wtork*
  wednesday: środ(a|ę|y|zie), środow(y|a|ą|ej|ego)
  thursday: czwartek, czwartk*
  friday: piątek, piątk*
  saturday: sobot*, sobocie
  sunday: niedziel*
  january: styczeń, styczni*
  february: luty, lutego, lutym, lutow*
  march: marzec, marc(a|u), marcow*
  april: kwiecień, kwietni(a|u), kwietniow*
  may: maj, maja, maju, majow*
  june: czerwiec, czerwc*
  july: lipiec, lipc*
  august: sierpień, sierpni*
  september: wrzesień, wrześni(a|u), wrześniow*
  october: październik*
  november: listopad*
  december: grudzień, grudni*
  january 1: now(y|ego|ym) (rok|roku)
  january 6: trzech króli
  february 14: walentynk*
  october 31: halloween
  november 1: wszystkich świętych
  december 6: mikołajki
  december 24: wigili*
  december 25: boż(e|ego|ym) narodzeni*
  december 31: sylwest*

  1: jeden, jedna, jedną, jednego, pierwsz*
  2: dwa, dwie, dwóch, drug(i|a|ie|iego|iej|ą|im)
  3: trzy, trzech, trzec(i|ia|ie|iego|iej|im)
  4: cztery, czterech, czwart(y|a|e|ego|ej|ym)
  5: pięć, pięciu, piąt(y|a|e|ego|ej|ym)
  6: sześć, sześciu, szóst*
  7: siedem, siedmiu, siódm*
  8: osiem, ośmiu, ósm*
  9: dziewięć, dziewięciu, dziewiąt*
  10: dziesięć, dziesięciu, dziesiąt*
  11: jedenaście, jedenast*
  12: dwanaście, dwunast*
  13: trzynaście, trzynast*
  14: czternaście, czternast*
  15: piętnaście, piętnast*
  16: szesnaście, szesnast*
  17: siedemnaście, siedemnast*
  18: osiemnaście, osiemnast*
  19: dziewiętnaście, dziewiętnast*
  20: dwadzieścia, dwudziest*
  21: (dwadzieścia|dwudziest*) (jeden|pierwsz*)
  22: (dwadzieścia|dwudziest*) (dwa|drugi*|druga)
  23: (dwadzieścia|dwudziest*) (trzy|trzeci*)
  24: (dwadzieścia|dwudziest*) (cztery|czwart*)
  25: (dwadzieścia|dwudziest*) (pięć|piąt*)
  26: (dwadzieścia|dwudziest*) (sześć|szóst*)
  27: (dwadzieścia|dwudziest*) (siedem|siódm*)
  28: (dwadzieścia|dwudziest*) (osiem|ósm*)
  29: (dwadzieścia|dwudziest*) (dziewięć|dziewiąt*)
  30: trzydzieści, trzydziest*
  31: (trzydzieści|trzydziest*) (jeden|pierwsz*)
  about: powiedz [mi|nam] coś

  spoil: przeszkadza*, przeszkodzi, zepsuje
  moon overview: >-
    (mówi|pokazuje) kalendarz księżycowy
  filler: >-
    czy (możesz|mógłbyś|mogłabyś|wiesz|znasz|pamiętasz|mogę prosić|mogę wiedzieć|mogę
    zapytać|potrafisz|umiesz), nie (wiesz|wiem|pamiętam|pamiętasz|orientujesz), jak
    (myślisz|sądzisz|uważasz|możesz|coś|zwykle|zawsze|najszybciej), wiesz co, co nie, no nie, czy
    co, czy jak, co najmniej, jeśli (można|możesz|łaska|wiesz), jak (można|się da) prosić, dzień
    dobry, dobry wieczór, dobranoc, z ciekawości, mam pytanie, jedno pytanie, jeszcze jedno, jeszcze
    raz, przy okazji, swoją drogą, tak w ogóle, w ogóle, na pewno, mniej więcej, po prostu, w sumie,
    w końcu, z góry, tak naprawdę, (był|była|było) (bym|by), ciekaw* jestem, jestem ciekaw*,
    (byłem|byłam) ciekaw*, na ryby, na dworze, na polu, na zewnątrz, przed wschodem słońca,
    (ma|będzie miało|będzie miała|będzie mieć) miejsce, gołym okiem, w dzień, w ciągu dnia, za dnia,
    niż zwykle, w porównaniu, z kolei, bądź tak (miły|miła|dobry|dobra), daj znać, home assistant, w
    stanie, do tej pory, w, we, z, ze, na, do, od, po, za, u, dla, przy, przez, przed, nad, pod,
    bez, ku, między, pomiędzy, podczas, według, wg, spod, zza, znad, wokół, obok, ponad, oraz, i, a,
    ale, że, żeby, aby, by, bo, więc, zatem, czyli, też, także, również, niż, jako, jeśli, jeżeli,
    gdy, to, ta, tę, tą, te, tej, tych, tamten, się, sobie, siebie, go, jego, mu, nim, niego, on,
    ona, ono, ją, jej, je, nią, niej, ich, ja, mi, mnie, my, nas, nam, nami, ty, ci, cię, ciebie,
    tobie, moim, mojej, mojego, moją, nasz*, swoj*, swój, swym, tu, tutaj, tam, stąd, stamtąd,
    gdzieś, kiedyś, jakiś, jakaś, jakieś, jakiegoś, jakąś, jakiejś, jakimś, jakikolwiek,
    jakiekolwiek, któryś, któregoś, którejś, coś, cokolwiek, czegoś, nic, żaden, żadnego, żadne,
    wszystko, wszystkie, cały, cała, całe, całą, całej, całego, całym, sam, sama, samo, taki, taka,
    takie, takiego, tak, tyle, inny, inna, być, będę, będziesz, byłby, byłaby, byłoby, bym, byś,
    jestem, jesteś, jesteśmy, mam, masz, mieć, miał, miała, miało, mają, może, możesz, mógł, mogła,
    mógłby*, mogłaby*, moglibyśmy, mogli, możliw*, da, dasz, daje, daj, dawaj, uda, trzeba, należy,
    powinien*, powinna*, powinno, musi, potrafisz, umiesz, jeszcze, dopiero, wciąż, nadal, ciągle,
    znowu, znów, ponownie, wreszcie, nareszcie, potem, później, wcześniej, późno, późnym, wcześnie,
    wtedy, zaraz, akurat, właśnie, właściwie, dokładn*, konkretn*, precyzyjnie, przybliżeniu,
    orientacyjnie, faktycznie, rzeczywiście, naprawdę, serio, prawie, niemal, całkiem, całkowicie,
    zupełnie, bardzo, bardziej, najbardziej, dość, dosyć, wystarczając*, trochę, troszkę, nieco,
    dużo, mało, więcej, mniej, zbyt, mocno, tylko, nawet, chociaż, choć, chyba, raczej, pewnie,
    przypadkiem, czasem, czasami, jednak, przecież, niby, ewentualnie, ogólnie, generalnie,
    normaln*, zwykle, zazwyczaj, zwykł*, przeciętn*, średni(o|ej|a), wyraźnie, dobrze,
    dobr(y|a|e|ą|ego|ej), lepiej, najlepiej, najlepsz*, idealn*, odpowiedni*, ładn*, piękn*,
    śliczn*, fajn(y|a|e|ie), porządn*, prawdziw*, dziwn*, krótk*, szybk*, długo, no, noo, ano, oj,
    och, ach, aha, eee, ee, yyy, yy, hmm, hm, mhm, okej, ok, okay, oki, dobra, super, spoko, hej,
    hejka, halo, cześć, siema, witaj, witam, elo, ej, sorki, sory, wybacz, kurde, kurcze, cholera,
    proszę, poproszę, prosić, prosiłbym, uprzejmie, łaskawie, dzięki, dziękuję, słuchaj, posłuchaj,
    weź, powiedz, powiedzże, powiesz, powiedzieć, mów, mówi, mówią, mówił*, podpowie*, podasz,
    podać, pokaż, pokazać, sprawdź, sprawdzić, sprawdzisz, sprawdzam, zerknij, zerknąć, zobacz,
    spójrz, patrz, policz, oblicz, przelicz, zdradź, zdradzisz, przypomnij, przypomnisz,
    przypomnieć, pomóż, wiesz, wie, wiem, wiedzieć, wiadomo, dowiedzieć, znasz, znać, orientujesz,
    kojarzysz, pamiętasz, zapomniał*, myślisz, myślę, sądzisz, zastanawia*, ciekawi, ciekawe,
    ciekaw, ciekawa, interesuje, pyta, pytają, pytanie, pytanko, zapyta*, spyta*, upewnić, chcesz,
    potrzebn*, wydaje, wydawał, wydawać, zdaje, asystencie, asystent, nabu, jarvis, alexa, google,
    siri, komputerze, kochanie, dom, domu, domem, ogrodu, ogrodzie, ogródka, balkonu, balkonie,
    tarasu, tarasie, podwórka, okna, okno, oknem, okolicy, polsce, polski, polskiego, miejsc(e|a|u),
    lokaln*, nieb(o|a|em), nieboskłonie, horyzon*, ziemi, ziemia, ziemię, ziemią, tarcz*,
    powierzchni*, stopni*, stopień, poziom*, punkt*, kątow*, pozorn*, wizualnie, optycznie, wynosi*,
    wyniesie, liczy, licząc, znajduje, znajdzie, znajdować, znajdował, stoi, stać, stał, leży,
    siedzi, przebywa*, wędruje, przechodzi*, przejdzie, wchodzi*, wejdzie, wejść, wejście, wkracza,
    wkroczy, zmieni, zmienia, zmiana, opuści, opuszcza, osiągnie, osiąga, zaczyna*, zacznie, zaczął,
    rozpoczyna, rozpocznie, początek, początku, kończy, skończy, koniec, końca, odbędzie, odbywa,
    wystąpi, występuje, następuje, zdarzy, trafi, wypadać, przypadać, przewid*, zapowiada*,
    planowan*, oczekiwać, liczyć, doczekać, zrobi, zrobić, robi, robić, stanie się, staje, zostanie,
    wróci, wraca, idzie, iść, pójść, nosi, nosić, chodzi, szans*, okazj*, warunk*, moment*, chwil*,
    czas, czasie, czasu, okres*, ciągu, trakcie, raz, razem, r, częściow*, półcieniow*, obrączkow*,
    cienk*, cieniutk*, wąsk*, tradycyjn*, ludow*, indiańsk*, tak zwan*, tzw, kalendarz*, teleskop*,
    lunet*, lornetk*, zdjęci*, zdjęć, fotograf*, sfotograf*, fotk*, spacer*, względem, stosunku,
    temat, sprawie, kwestii, uwagi, godnego, wartego, głową, głowami, na
    (wschodzie|zachodzie|południu|północy|wschód|zachód|południe|północ), jak
    (wyjdę|wyjdziemy|wyjrzę|spojrzę|popatrzę|pójdę|pójdziemy|będę|będziemy|wrócę|wrócimy|wstanę|pojedziemy),
    wyjdę, wyjdziemy, wyjrzę, spojrzę, popatrzę, pójdę, pójdziemy, wrócę, wrócimy, pojedziemy,
    jechać, pojechać, wybrać, balkon, taras, dwór, ogród, podwórko, podwórku, ulicy, dachu, miasta,
    mieście, kraju, regionie, lokalizacji, europie, jednym, samym, samej, tamtej, owej, dany, danym,
    tamtym, świata, świat, czyst(e|ym), pogod(a|zie), pogodn*, bezchmurn*, chmur*, nadawać,
    przydał*, pozwoli, pozwala, umożliwi, okaże, uznać, zdąży*, zdoła*, spodziewan*, oczekiw*,
    planuje, dokładnie, wielkie dzięki, dzięki wielkie, dziękuję bardzo, bardzo proszę, pozdrawiam,
    moment, chwila, czekaj, poczekaj, zaczekaj, sekund*, zgadza się, racja, mam rację, dobrze myślę,
    czy (dobrze|mi się) (myślę|widzę|pamiętam|wydaje|zdaje|kojarzę), wydawało, wrażenie, pewien,
    pewna, pewny, pewności, ustalić, ustal, określ, określić, oszacuj, szacunkowo, wyświetl, znajdź,
    wyszukaj, poszukaj, poinformuj, informuj, rzuć okiem, odpowiedz, zechcesz, mógłbym, mogłabym,
    możecie, powiedzcie, wiecie, pan, pani, drogi, kochany, kolego, ziomek, wiadomość, właściw*,
    oficjaln*, astronomiczn*, kalendarzow*, teoretycznie, praktycznie, realnie, obiektywnie,
    łącznie, przeliczeniu, linii prostej, jednostk*, wartoś*, liczb*, iloś*, skal(a|i), widoku,
    obraz, srebrn*, planety, naszej planety, orbit*, satelit*, dłużej, krócej, najpóźniej, pierwej,
    wyżej, niżej, wysok(i|a), zawsze, nigdy, dotąd, odtąd, tymczasem, natomiast, zaś, otóż, oto, ów,
    no to, no więc, aż tak, nieźle, kompletnie, totalnie, idealnie, równo, centralnie, dosłownie,
    solidn*, niesamowi*, cudn*, cudown*, wspaniał*, słynn*, słab(y|a), ledwo, łatwo, trudno,
    swobodnie, spokojnie, kochanie*, mieli, miały
