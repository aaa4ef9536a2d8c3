- id: verifier
  name: verifier
  description: Checks the design files that changed.
  language: python
  entry: verifier check
  files: (?i)\.design\.(ya?ml|json)$
  require_serial: true

- id: verifier-all
  name: verifier (all designs)
  description: Checks everything again when a rule pack, the waivers, the baseline or the configuration change.
  language: python
  entry: verifier check
  files: |
    (?xi)
      \.(rules|schema\.json|csv)$
      | (^|/)(source\.ya?ml|verifier\.toml|pyproject\.toml|\.pre-commit-config\.yaml)$
      | (waiver|baseline).*\.(ya?ml|json)$
  pass_filenames: false
