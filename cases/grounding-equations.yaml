# What equations between tuples settle before grounding starts.
name: negated-trivial-equation-is-false
basis: decided
rules: [ground.false, ground.equations]
program: |
  def few = 1; 2
  def output(a, b) = few(a) and not a(a) and b > a
output: ""
