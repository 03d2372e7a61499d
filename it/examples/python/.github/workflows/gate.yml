# Set the variables JSSP_GIT_URL and JSSP_COMMIT on the server. The jar is built once for each commit, and then cached.
on: [push, pull_request]
env:
  JSSP_GIT_URL: ${{ vars.JSSP_GIT_URL }}
  JSSP_COMMIT: ${{ vars.JSSP_COMMIT }}
jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17}
      - uses: actions/cache@v5
        id: jar
        with: {path: jssp.jar, key: "jssp-${{ vars.JSSP_COMMIT }}"}
      - if: steps.jar.outputs.cache-hit != 'true'
        run: dir=$(mktemp -d) && git clone "$JSSP_GIT_URL" "$dir" && git -C "$dir" checkout --detach "$JSSP_COMMIT" && mvn -B -q -f "$dir" install -DskipTests && cp "$dir"/plugin/target/*-cli.jar jssp.jar
      - run: java -jar jssp.jar experiment --strict
      - uses: actions/upload-artifact@v7
        if: always()
        with: {name: report, path: target/jssp}
