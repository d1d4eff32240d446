# Imports with `with ... use`.
name: import-a-submodule
basis: derived
rules: [with.use, module.nested]
program: |
  module world
    module sea
      def depth = 11
    end
  end
  with world use sea as s
  def output = s:depth
output: |
  (11)
---
name: import-higher-order-member
basis: decided
rules: [with.use, higher-order.parameter, arith.sets]
program: |
  module tools
    @inline
    def doubled[R] = R * 2
  end
  with tools use doubled
  def output = doubled[{1; 4}]
output: |
  (2)
  (8)
---
name: import-from-an-instance
basis: derived
rules: [with.source, module.relation-parameter]
program: |
  @outline
  module ends[R]
    def low = min[R]
    def high = max[R]
  end
  with ends[{7; 2; 5}] use low, high
  def output = high - low
output: |
  (5)
---
name: import-swaps-names
basis: derived
rules: [with.use]
program: |
  module m
    def left = "L"
    def right = "R"
  end
  with m use left as right, right as left
  def output = left, right
output: |
  ("R", "L")
---
name: two-imports-of-one-name
basis: decided
rules: [with.scope]
program: |
  def a:k = 1
  def b:k = 2
  with a use k
  with b use k
  def output = k
output: |
  (1)
  (2)
---
name: import-of-missing-member
basis: decided
rules: [with.use, module.missing-member]
program: |
  def a:k = 1
  with a use j
  def output = j
output: ""
---
name: import-used-inside-a-module
basis: derived
rules: [with.use]
program: |
  def metric:kilo = 1000
  module trip
    with metric use kilo
    def metres = 3 * kilo
  end
  def output = trip:metres
output: |
  (3000)
---
name: import-from-undefined
basis: derived
rules: [with.use]
program: |
  with nowhere use a
  def output = a
error: undefined
---
name: unlisted-member-not-imported
basis: derived
rules: [with.use]
program: |
  def m:a = 1
  def m:b = 2
  with m use a
  def output = b
error: undefined
---
name: import-without-names
basis: derived
rules: [with.use]
program: |
  def m:a = 1
  with m use
  def output = 1
error: syntax
