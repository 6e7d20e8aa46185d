atdd:@placement@
  image: maven:3-eclipse-temurin-@java@
  variables:
    GIT_DEPTH: "0" # The audit reads history.
  script:
    # The plugin is in no public Maven repository. Deploy it to your own, or set the
    # CI variable ATDD_PLUGIN_SOURCE to a git URL of its source.
    - |
      if [ -n "$ATDD_PLUGIN_SOURCE" ]; then
        git clone --depth 1 "$ATDD_PLUGIN_SOURCE" /tmp/atdd
        mvn -B -ntp -f /tmp/atdd/pom.xml install -DskipTests
      fi
    # A branch is judged whole, so that a second push does not hide what the first one did.
    - if [ "$CI_COMMIT_REF_PROTECTED" != true ] && [ "$CI_COMMIT_BRANCH" != "$CI_DEFAULT_BRANCH" ]; then unset CI_COMMIT_BEFORE_SHA; fi
    - unset MAVEN_CONFIG # The image sets it, and older Maven wrappers take it for arguments.
    - @verify@
  artifacts:
    when: always
    paths:
      - @reports@
    reports:
      codequality: @codeQuality@
