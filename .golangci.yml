version: "2"
linters:
  default: standard
  enable: [bodyclose, errorlint, misspell, nilerr, revive, rowserrcheck, unconvert]
  settings:
    misspell:
      ignore-rules: [metre, metres]
  exclusions:
    generated: lax
    presets: [std-error-handling]
    paths: [node_modules]
formatters:
  enable: [gofmt]
