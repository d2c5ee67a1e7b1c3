#!/usr/bin/env bash
# The tests and a whole report under AddressSanitizer and UndefinedBehaviorSanitizer, with Clang.
set -euo pipefail

cmake --preset sanitize --log-level=WARNING >/dev/null
cmake --build build-sanitize --parallel "$(nproc)"
export UBSAN_OPTIONS=print_stacktrace=1
# These sweep many inputs and take minutes here. Shorter tests beside them, and the quick report
# below, call the same code.
sweeps=(PlantedFaults FreshNoiseRaisesNoAlarm AGateIsTheSameHoweverItIsSplit PublishedTables.AgreeWith
  NeverMissesTheTrueConvention TellsAnUnknownConvention InEveryRegimeWithAnotherSeed
  HoldForExtremeStarts ThePaperHasTheVerdicts ErrorsNameTheCause CounterexamplesReplay
  UndoesEachUsualSlip)
ctest --test-dir build-sanitize --parallel "$(nproc)" --output-on-failure --no-tests=error \
  --exclude-regex "$(IFS='|' && echo "${sweeps[*]}")" | tail -n 60
build-sanitize/ellcheck report --level quick --out build-sanitize/report
build-sanitize/ellcheck gate --from build-sanitize/report --impl lib
