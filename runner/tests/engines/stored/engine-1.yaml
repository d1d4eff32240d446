# Version 1 of the engine file, with every key. Every later release must read it, so never edit it.
version: 1
name: sample
command: [sh, engine.sh]
protocol: one-shot
dialect: classic
timeout: 60
unsupported: [recursion, strings, count]
errors:
  - pattern: ^UNDEFINED(_IDENTIFIER)?\b
    code: undefined
  - pattern: \[Semantic Error E\d+\]
    code: ungrounded
    exit: SIGABRT
  - pattern: ^parse failed
    code: syntax
    exit: 0
    stream: stdout
known-failures:
  cases.yaml::wrong: it counts from zero
