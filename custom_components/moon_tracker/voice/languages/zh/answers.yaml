# Model-translated. en/answers.yaml explains the format.
interface: zh-Hans
plurals: {}
decimal_point: "."
thousands_separator: ""
between_sentences: ""

# The part of the day goes before the hour, so `clock` has it, and `bare` omits it.
clock: &clock
  bare: { 0: "0:{minute}", other: "{hour12}:{minute}" }
  0: "{part}0:{minute}"
  9: &forenoon "上午{hour12}:{minute}"
  10: *forenoon
  11: *forenoon
  12: "中午12:{minute}"
  other: "{part}{hour12}:{minute}"
clock_from: *clock
until:
  same_part: { 0: "到0:{minute}", 13: "到下午1:{minute}", other: "到{hour12}:{minute}" }
  0: "到{part}0:{minute}"
  9: &until_forenoon "到上午{hour12}:{minute}"
  10: *until_forenoon
  11: *until_forenoon
  12: "到中午12:{minute}"
  other: "到{part}{hour12}:{minute}"
part_of_day:
  small_hours: "凌晨"
  morning: "早上"
  afternoon: "下午"
  evening: "晚上"
  night: "晚上"
yesterday:
  evening: "昨晚{clock:bare}"
  night: "昨晚{clock:bare}"
  other: "昨天{clock}"
today:
  evening: "今晚{clock:bare}"
  night: "今晚{clock:bare}"
  other: "今天{clock}"
after_midnight: "今天夜里{clock:bare}"
tomorrow:
  evening: "明晚{clock:bare}"
  night: "明晚{clock:bare}"
  other: "明天{clock}"
later: "{date}{clock}"
day: { now: "现在", yesterday: "昨天", today: "今天", tomorrow: "明天", other: "{date}" }
night:
  last_night: "昨晚"
  tonight: "今晚"
  tomorrow: "明晚"
  other: "{date}夜里"
weekday:
  monday: "周一"
  tuesday: "周二"
  wednesday: "周三"
  thursday: "周四"
  friday: "周五"
  saturday: "周六"
  sunday: "周日"
date: "{month}{day}日"
with_year: "{year}年{date}"
month:
  1: 1月
  2: 2月
  3: 3月
  4: 4月
  5: 5月
  6: 6月
  7: 7月
  8: 8月
  9: 9月
  10: 10月
  11: 11月
  12: 12月

minutes: { 2: "两分钟", other: "{n}分钟" }
hours: { 2: "两小时", other: "{n}小时" }
days: { 2: "两天", other: "{n}天" }
hours_and_minutes: "{hours}{minutes}"
degrees: "{n}度"
arcminutes: "{n}角分"
km: "{n}公里"
miles: "{n}英里"
percent: { trace: "不到百分之一", nearly_all: "百分之99以上", other: "百分之{n}" }

compass:
  n: "北方"
  ne: "东北方"
  e: "东方"
  se: "东南方"
  s: "南方"
  sw: "西南方"
  w: "西方"
  nw: "西北方"
height:
  low: "{compass}低空"
  high: "{compass}高空"
  overhead: "头顶附近"
  other: "{compass}天空"
phase:
  waxing_crescent: "峨眉月"
  first_quarter: "上弦月"
  waxing_gibbous: "盈凸月"
  waning_gibbous: "亏凸月"
  last_quarter: "下弦月"
  waning_crescent: "残月"
trend: { waxing: "变圆", waning: "变缺" }
sign:
  aries: 白羊座
  taurus: 金牛座
  gemini: 双子座
  cancer: 巨蟹座
  leo: 狮子座
  virgo: 处女座
  libra: 天秤座
  scorpio: 天蝎座
  sagittarius: 射手座
  capricorn: 摩羯座
  aquarius: 水瓶座
  pisces: 双鱼座
moon_name:
  wolf: "狼月"
  snow: "雪月"
  worm: "蠕虫月"
  pink: "粉红月"
  flower: "花月"
  strawberry: "草莓月"
  buck: "雄鹿月"
  sturgeon: "鲟鱼月"
  corn: "玉米月"
  harvest: "收获月"
  hunter: "狩猎月"
  beaver: "河狸月"
  cold: "冷月"
# An Islamic date names its calendar itself.
calendar:
  chinese: "农历"
  korean: "韩国农历"
  vietnamese: "越南农历"
  umm_al_qura: { before_date: "", other: "伊斯兰历" }
event:
  new_moon: "新月"
  first_quarter: "上弦月"
  full_moon: "满月"
  last_quarter: "下弦月"
  supermoon: "超级月亮"
  blue_moon: "蓝月亮"
  named_moon: "{name}"
eclipse:
  lunar_eclipse:
    penumbral: "半影月食"
    partial: "月偏食"
    total: "月全食"
  solar_eclipse:
    partial: "日偏食"
    annular: "日环食"
    total: "日全食"

# These two end in a comma, because no word for yes or no fits every verb by itself.
confirm: "是的，"
deny: "不，"
not_then: "那时候没有。"
how_long: { future: "还有{span}。", past: "已经过去{span}了。" }
at_place: { local_time: "{name}，按当地时间：{answer}", other: "{name}：{answer}" }

phase_answer:
  new_moon: "{day}是新月。"
  full_moon: "{day}是满月。"
  other: "{day}是{phase}，亮面占{percent}。"
trend_answer: "{day}月亮在逐渐{trend}，亮面占{percent}。"
illumination: "{day}月亮的亮面占{percent}，在逐渐{trend}。"
age: "{day}的月龄是{span}。"
cycle_day: "{day}是月相周期的第{n}天。"
distance: "{day}月亮离我们约{distance}。"
size: "{day}月亮看起来{compared}，视直径是{width}。"
compared:
  larger: "比平时大{percent}"
  smaller: "比平时小{percent}"
  usual: "和平时差不多大"
sign_answer: "{day}月亮在{sign}。"
sign_change:
  past: "月亮是{when}进入{sign}的。"
  then: "{when}进入{sign}。"
  future: "月亮{when}进入{sign}。"
lunar_date:
  now: "今天是{calendar:before_date}{date}。"
  other: "{day}是{calendar:before_date}{date}。"
tithi: "{day}的太阴日是{name}。"
no_lunar_date: "我查不到那天的{calendar}日期。"

moonrise:
  future: "月亮{when}从{compass}升起。"
  past: "月亮是{when}升起的。"
  next: "下次是{when}，从{compass}升起。"
  then: "{when}会从{compass}升起。"
moonset:
  future: "月亮{when}在{compass}落下。"
  past: "月亮是{when}落下的。"
  next: "下次是{when}，在{compass}落下。"
  then: "{when}落下。"
transit: "月亮{when}升到最高，在{compass}，高度是{degrees}。"
appears: "{when}会在{compass}露面。"
disappears: "{when}会在{compass}被挡住。"
no_moonrise: "{day}没有月出。"
no_moonset: "{day}没有月落。"

up: "{day}月亮挂在{place}。"
down: "{day}月亮在地平线以下。"
hidden: "{day}月亮被天际线挡着。"
in_glare:
  then: "月亮离太阳太近，看不到。"
  other: "{day}月亮离太阳太近，看不到。"
maybe_clouds:
  by_day: { past: "可能是当时天太亮，或者被云挡住了。", future: "天太亮或者有云的话，可能会看不到。", other: "可能是天太亮，或者被云挡住了。" }
  past: "可能是当时被云、树木或楼房挡住了。"
  future: "不过可能会被云、树木或楼房挡住。"
  other: "可能是被云、树木或楼房挡住了。"

down_all_night:
  then: "月亮整夜都在地平线以下。"
  other: "{day}月亮一直在地平线以下。"
hidden_all_night:
  then: "整夜都看不到月亮。"
  other: "{day}一直看不到月亮。"
down_by_now: "天亮前都看不到月亮了。"
in_sight_tonight:
  appears: "月亮{when}在{compass}露面。"
  rises: "月亮{when}从{compass}升起。"
  short: "月亮在{compass}，可以一直看{until}。"
  long: "月亮起初在{compass}，可以一直看{until}。"
  all_night: "月亮整夜都在天上，起初在{compass}。"
in_sight:
  all_night:
    then: "月亮整夜都在天上。"
    other: "{day}月亮一直在天上，起初在{compass}。"
  then: "从{start}{until}，月亮都在天上。"
  other: "{day}，月亮从{start}{until}都在天上，起初在{compass}。"
dark:
  now: "现在天很黑，也没有月光，会一直持续{until}。"
  brief: "{day}，只有{start}{until}天是全黑的。"
  other: "{day}，从{start}{until}天很黑，没有月光。"
not_dark:
  moonlit: "{day}一直有月光。"
  twilight: { past: "{day}天没有完全黑下来。", other: "{day}天不会完全黑下来。" }
next_dark: "下一个没有月光的暗夜是{day}，从{start}{until}。"

event_at:
  full_moon: "月亮{when}最圆。"
  perigee: &perigee "月亮{when}离地球最近，约{distance}。"
  apogee: &apogee "月亮{when}离地球最远，约{distance}。"
  first_crescent: &crescent
    past: "新月后的月牙最早在{when}可以看到。"
    other: "最早{when}能看到月牙，在{compass}低空。"
  supermoon: &rare { future: "{when}有{event}。", past: "{when}有过一次{event}。" }
  blue_moon: *rare
  other: "{event}在{when}。"
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "下次{event}是{when}，还有{days}。"
  other: "下次{event}是{when}。"
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "上次{event}是{when}。"
moon_name_answer:
  supermoon: "这轮满月叫{name}，也是超级月亮。"
  blue_moon: "这轮满月叫{name}，也是蓝月亮。"
  blue_moon_supermoon: "这轮满月叫{name}，也是超级蓝月亮。"
  other: "这轮满月叫{name}。"

eclipse_now: "现在正在发生{eclipse}。"
next_eclipse:
  solar_eclipse: "这里的下一次是{eclipse}，太阳会被遮住{percent}。"
  lunar_eclipse: "下一次是{eclipse}。"
visibility:
  whole: "从{start}{until}可以看到。"
  part: "从{start}{until}可以看到部分过程。"
eclipse_seen:
  whole: "从{start}{until}可以看到{eclipse}。"
  part: "从{start}{until}可以看到{eclipse}的部分过程。"
eclipse_unseen:
  now: "现在正在发生{eclipse}，但这里看不到。"
  future: "{day}有{eclipse}，但这里看不到。"
  past: "{day}有过一次{eclipse}，但这里看不到。"
eclipse_past: "{when}有过一次{eclipse}。"
eclipse_greatest: "食甚在{when}。"
totality: "全食从{start}持续{until}。"
stage:
  penumbral: "半影阶段持续{until}。"
  partial: "偏食阶段持续{until}。"
  annular: "环食持续{until}。"
  total: "全食持续{until}。"
stage_ahead:
  partial: "偏食{clock}开始。"
  annular: "环食{clock}开始。"
  total: "全食{clock}开始。"
until_set:
  lunar_eclipse: "到{clock}月落时"
  solar_eclipse: "到{clock}日落时"
next_visible: "这里下一次能看到的是{day}的{eclipse}。"
filter: "没有太阳滤光镜，千万不要直视太阳。"

none_known: "据我所知，1900年到2150年之间这里都没有。"
no_such_day: "没有这个日期。"
out_of_range: "我只能查1900年到2150年。"
wrong_clock: "系统时钟的日期不对，所以我没法回答。"
