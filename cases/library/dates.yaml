name: parts-out-of-range
basis: derived
rules: [lib.datetime-constructor]
program: |
  def part = (23, 59, 59); (25, 0, 0); (0, 60, 0); (0, 0, 61); (-1, 0, 0)
  def output = ^DateTime[2022, 6, 1, h, m, s, 0, "UTC"] from h, m, s where part(h, m, s)
output: |
  (2022-06-01T23:59:59Z)
---
name: months-out-of-range
basis: decided
rules: [lib.date-range]
program: |
  def output[m in {0; 12; 13; 268; 4294967308}] = ^Date[2022, m, 1]
output: |
  (12, 2022-12-01)
---
name: parts-must-be-ints
basis: decided
rules: [lib.date-constructor, lib.wrong-type]
program: |
  def output[day in {9; 9.0; "9"}] = ^Date[2022, 6, day]
output: |
  (9, 2022-06-09)
---
name: first-day-number
basis: derived
rules: [lib.date-constructor]
program: |
  def output(d) = ^Date(1, d)
output: |
  (0001-01-01)
---
name: date-is-not-taken-apart
basis: decided
rules: [lib.modes]
program: |
  def output(y, m, d) = ^Date(y, m, d, 2022-06-09)
error: ungrounded
---
name: day-that-starts-after-midnight
basis: derived
rules: [lib.datetime-constructor, lib.zones]
program: |
  def output = ^DateTime[2018, 11, 4, "America/Sao_Paulo"]
output: |
  (2018-11-04T03:00:00Z)
---
name: summer-time
basis: derived
rules: [lib.zones, lib.datetime-parts]
program: |
  def output[t in {2022-01-15T17:00:00Z; 2022-07-15T17:00:00Z}] = datetime_hour[t, "America/Chicago"]
output: |
  (2022-01-15T17:00:00Z, 11)
  (2022-07-15T17:00:00Z, 12)
---
name: iso-week-at-the-turn-of-the-year
basis: derived
rules: [lib.date-parts]
program: |
  def output[d in {2024-12-29; 2024-12-30; 2027-01-01}] = date_week[d]
output: |
  (2024-12-29, 52)
  (2024-12-30, 1)
  (2027-01-01, 53)
---
name: last-day-of-a-leap-year
basis: derived
rules: [lib.date-parts]
program: |
  def output = date_dayofyear[2028-12-31], date_dayofquarter[2028-03-31], date_daysinmonth[2100-02-01]
output: |
  (366, 91, 28)
---
name: date-parts-need-a-date
basis: decided
rules: [lib.date-parts, lib.wrong-type]
program: |
  def output[v in {2022-06-09; 2022-06-09T00:00:00Z; "2022-06-09"}] = date_year[v]
output: |
  (2022-06-09, 2022)
---
name: parts-before-the-epoch
basis: derived
rules: [lib.datetime-parts]
program: |
  def t = 1969-12-31T23:59:58Z
  def output = datetime_year[t, "UTC"], datetime_minute[t, "UTC"], datetime_second[t]
output: |
  (1969, 59, 58)
---
name: year-does-not-list-dates
basis: decided
rules: [lib.modes]
program: |
  def output(d) = date_year(d, 2022)
error: ungrounded
---
name: zone-must-be-given
basis: decided
rules: [lib.datetime-parts, lib.modes]
program: |
  def output = datetime_hour[2022-06-09T08:00:00Z]
error: ungrounded
