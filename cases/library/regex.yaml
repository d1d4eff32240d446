name: matching-is-case-sensitive
basis: derived
rules: [lib.regex-match]
program: |
  def output[s in {"Gull"; "gull"}] = regex_match("^g", s)
output: |
  ("gull")
---
name: a-pattern-serves-as-a-regex
basis: derived
rules: [lib.regex-match, lib.regex-compile]
program: |
  def digits = regex_compile[regex_compile["[0-9]+"]]
  def output = regex_match(digits, "no. 9"), regex_match_all[digits, "no. 9"]
output: |
  (5, "9")
---
name: positions-count-characters
basis: derived
rules: [lib.regex-match-all]
program: |
  def output = regex_match_all["[0-9]", "é1🌊2"]
output: |
  (2, "1")
  (4, "2")
---
name: no-match-no-tuple
basis: derived
rules: [lib.regex-match-all, lib.regex-capture]
program: |
  def output = regex_match_all["z+", "calm"]; capture_group_by_index["(z+)", "calm", 1]
output: ""
---
name: start-counts-characters
basis: derived
rules: [lib.regex-capture]
program: |
  def output = capture_group_by_index["([0-9])", "ééé1 2", 5]
output: |
  (1, "2")
---
name: start-out-of-range
basis: decided
rules: [lib.regex-search]
program: |
  def output[start in {0; 1; 9}] = capture_group_by_index["([a-z])", "ab", start]
output: |
  (1, 1, "a")
---
name: nested-and-unnamed-groups
basis: derived
rules: [lib.regex-capture]
program: |
  def re = "((?<hour>[0-9]+)h)([0-9]+)"
  def output:index = capture_group_by_index[re, "7h45", 1]
  def output:name = capture_group_by_name[re, "7h45", 1]
output: |
  (:index, 1, "7h")
  (:index, 2, "7")
  (:index, 3, "45")
  (:name, "hour", "7")
---
name: escaped-text-matches-itself
basis: derived
rules: [lib.regex-escape, lib.regex-match-all]
program: |
  def text = raw"(a|b)*\[$^.]{2}"
  def output = regex_match_all[escape_regex_metachars[text], concat["aa", text]]
output: |
  (3, "(a|b)*\\[$^.]{2}")
---
name: replacement-has-no-group-references
basis: decided
rules: [lib.replace-details]
program: |
  def output = string_replace["b4", regex_compile["([0-9])"], "$1"]
output: |
  ("b$1")
---
name: malformed-expression-has-no-pattern
basis: decided
rules: [lib.regex-syntax]
program: |
  def output[r in {"[a-"; "[a-c]"}] = exists(regex_compile[r])
output: |
  ("[a-c]")
---
name: back-reference
basis: decided
rules: [lib.regex-backtracking]
program: |
  def output = regex_match(raw"(.)\1", "moon")
error: unsupported
---
name: regex-does-not-list-strings
basis: decided
rules: [lib.regex-match, lib.modes]
program: |
  def output(s) = regex_match("^(on|off)$", s)
error: ungrounded
