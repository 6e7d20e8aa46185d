name: atdd

on:
  pull_request:
  merge_group:
  push:
    branches: [@branch@]

permissions:
  contents: read
  actions: read
  security-events: write # For code scanning.

jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The audit reads history.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: @java@
          cache: maven
      # The plugin is in no public Maven repository. Deploy it to your own, or set the
      # repository variable ATDD_PLUGIN_SOURCE to a git URL of its source.
      - name: Install atdd-maven-plugin
        if: vars.ATDD_PLUGIN_SOURCE != ''
        env:
          ATDD_PLUGIN_SOURCE: ${{ vars.ATDD_PLUGIN_SOURCE }}
        run: |
          git clone --depth 1 "$ATDD_PLUGIN_SOURCE" "$RUNNER_TEMP/atdd"
          mvn -B -ntp -f "$RUNNER_TEMP/atdd/pom.xml" install -DskipTests
      - run: @verify@
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: atdd-reports
          path: @reports@
      - uses: github/codeql-action/upload-sarif@v4
        if: always()
        continue-on-error: true # Not every repository has code scanning.
        with:
          sarif_file: @sarif@
          category: atdd
