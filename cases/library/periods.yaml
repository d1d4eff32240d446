name: each-test-knows-one-unit
basis: derived
rules: [lib.periods]
program: |
  def output[p in {Day[7]; Week[1]; 7}] = is_Day(p)
output: |
  (Day[7])
---
name: periods-hold-ints
basis: decided
rules: [lib.periods, lib.wrong-type]
program: |
  def output[n in {-2; 2.0}] = Hour[n]
output: |
  (-2, Hour[-2])
---
name: only-days-unwrap
basis: decided
rules: [lib.wrong-type]
program: |
  def output[p in {Day[-3]; Week[3]}] = period_day_to_int[p]
output: |
  (Day[-3], -3)
---
name: period-test-does-not-ground
basis: decided
rules: [lib.modes]
program: |
  def output(p) = is_Month(p)
error: ungrounded
---
name: negative-period
basis: derived
rules: [lib.date-add]
program: |
  def output = date_add[2022-01-01, Day[-1]], date_subtract[2022-01-01, Year[-1]]
output: |
  (2021-12-31, 2023-01-01)
---
name: months-do-not-associate
basis: decided
rules: [lib.month-end]
program: |
  def output = (2023-01-31 + Month[1]) + Month[1], 2023-01-31 + Month[2]
output: |
  (2023-03-28, 2023-03-31)
---
name: month-end-keeps-the-time
basis: decided
rules: [lib.month-end]
program: |
  def output = datetime_add[2023-08-31T17:45:00Z, Month[6]]
output: |
  (2024-02-29T17:45:00Z)
---
name: a-run-of-days
basis: derived
rules: [lib.date-add, lib.integer-functions]
program: |
  def output = 2024-02-27 + Day[range[0, 3, 1]]
output: |
  (2024-02-27)
  (2024-02-28)
  (2024-02-29)
  (2024-03-01)
---
name: beyond-the-calendar
basis: decided
rules: [lib.date-range]
program: |
  def output = date_add[2022-05-05, Year[9223372036854775807]]
error: unsupported
---
name: period-to-an-earlier-date
basis: derived
rules: [lib.date-add-backwards]
program: |
  def output(n) = exists(p: date_add(2022-05-05, p, 2022-04-30) and period_day_to_int(p, n))
output: |
  (-5)
---
name: known-period-is-checked-forwards
basis: derived
rules: [lib.date-add]
program: |
  def output[p in {Week[1]; Day[7]; Day[8]}] = date_add(2022-05-05, p, 2022-05-12)
output: |
  (Day[7])
  (Week[1])
---
name: date-add-does-not-find-the-start
basis: decided
rules: [lib.modes]
program: |
  def output(d) = date_add(d, Month[1], 2022-02-28)
error: ungrounded
---
name: days-across-centuries
basis: derived
rules: [lib.differences]
program: |
  def output = dates_period_days[1899-12-31, 2100-03-01]
output: |
  (Day[73109])
---
name: day-count-between-dates
basis: decided
rules: [lib.periods]
program: |
  def output(n) = date_add(2026-03-30, Day[n], 2026-04-02)
output: |
  (3)
