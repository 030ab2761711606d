name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # In this Debian-based image the job is root, so .ci/run can install Slurm and Chromium.
    container: debian:12
    env:
      # GVGAI's games and the episodes recorded from it are not ours to publish. The tests that need them are skipped.
      METAGEN_SHARED: none
    steps:
      - name: Install what the SDK and the tests need
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72 procps python3 unzip
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run
