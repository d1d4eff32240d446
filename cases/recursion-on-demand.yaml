# Recursion driven by its arguments.
name: demand-with-two-calls
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def ways[n in Int] = if n < 2 then 1 else ways[n - 1] + ways[n - 2] end
  def output = ways[12]
output: |
  (233)
---
name: demand-with-two-arguments
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def choose[n in Int, k in Int] = if k = 0 or k = n then 1 else choose[n - 1, k - 1] + choose[n - 1, k] end
  def output = choose[6, 2]
output: |
  (15)
---
name: demand-depends-on-an-answer
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def settle[n in Int] = if n > 20 then n - 3 else settle[settle[n + 4]] end
  def output = settle[15]
output: |
  (18)
---
name: demand-over-strings
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def mirror[s in String] = if s = "" then "" else concat[mirror[substring[s, 2, num_chars[s]]], char[s, 1]] end
  def output = mirror["drawer"]
output: |
  ("reward")
---
name: demand-with-several-answers
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def halves[n in Int] = n; (n > 1, halves[n ÷ 2])
  def output = halves[11]
output: |
  (1)
  (2)
  (5)
  (11)
---
name: demand-under-negation
basis: derived
rules: [recursion.on-demand, recursion.stratified]
program: |
  @ondemand
  def binary_power(n in Int) = n = 1 or (n > 1 and n % 2 = 0 and binary_power(n ÷ 2))
  def output(n) = range(1, 8, 1, n) and not binary_power(n)
output: |
  (3)
  (5)
  (6)
  (7)
---
name: demand-under-aggregate
basis: derived
rules: [recursion.on-demand, aggregate.last-column]
program: |
  @ondemand
  def digit_sum[n in Int] = if n = 0 then 0 else n % 10 + digit_sum[n ÷ 10] end
  def output = sum[n in {19; 28; 305}: digit_sum[n]]
output: |
  (28)
---
name: demand-with-known-result
basis: decided
rules: [recursion.demand-pattern]
program: |
  @ondemand
  def stack[n in Int] = if n <= 0 then 0 else n + stack[n - 1] end
  def output:right = stack(4, 10)
  def output:wrong = stack(4, 11)
output: |
  (:right)
---
name: demand-on-finite-relation
basis: decided
rules: [recursion.demand-pattern]
program: |
  def arc = (1, 2); (2, 3); (3, 2)
  @ondemand
  def path(a, b) = arc(a, b) or exists(m: arc(a, m) and path(m, b))
  def output = path
output: |
  (1, 2)
  (1, 3)
  (2, 2)
  (2, 3)
  (3, 2)
  (3, 3)
---
name: demand-from-another-recursion
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def digit_sum[n in Int] = if n = 0 then 0 else n % 10 + digit_sum[n ÷ 10] end
  def river = 7; (n + digit_sum[n] from n in river where n < 30)
  def output = river
output: |
  (7)
  (14)
  (19)
  (29)
  (40)
---
name: demand-of-wrong-type
basis: derived
rules: [recursion.on-demand]
program: |
  @ondemand
  def stack[n in Int] = if n <= 0 then 0 else n + stack[n - 1] end
  def output = stack["three"]
output: ""
---
name: demand-with-only-a-bound
basis: decided
rules: [recursion.demand-pattern]
program: |
  @ondemand
  def stack[n in Int] = if n <= 0 then 0 else n + stack[n - 1] end
  def output[n] = stack[n], n < 3
error: ungrounded
---
name: guard-inside-a-negation-stops-the-demand
basis: decided
rules: [recursion.on-demand, ground.push-negation]
limits: {steps: 50000}
program: |
  @ondemand def loses(n) = exists(m: m = n - 1 and not (n > 0 and loses(m)))
  def output(n in {0; 1; 2; 3}) = loses(n)
output: |
  (0)
  (2)
---
name: demand-before-a-recursion-with-a-helper
basis: decided
rules: [recursion.on-demand, recursion.grounding]
program: |
  @ondemand def stairs[n] = if n = 0 then 0 else n + stairs[n - 1] end
  def start = stairs[2]
  def spot = range[1, 6, 1]
  def beyond(n) = exists(m: seen(m) and n > m)
  def seen(n) = start(n) or spot(n) and beyond(n)
  def output = seen
output: |
  (3)
  (4)
  (5)
  (6)
