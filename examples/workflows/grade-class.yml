# Marks a class on several runners at once. Copy this file to .github/workflows/ in a PRIVATE copy of the
# typegrade repository: its logs and artifacts hold students' names, work and marks.
# Commit the download and the roster, then choose Actions > Grade a class > Run workflow.
name: Grade a class

on:
  workflow_dispatch:
    inputs:
      submissions:
        description: The zip or folder of submissions, in this repository
        default: submissions.zip
        required: true
      roster:
        description: The roster, Canvas gradebook or Moodle worksheet, in this repository (optional)
      column:
        description: The Canvas assignment that gets the marks (optional)

permissions:
  contents: read

env:
  SUBMISSIONS: ${{ inputs.submissions }}
  ROSTER: ${{ inputs.roster }}
  COLUMN: ${{ inputs.column }}

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # Count from 1. A longer list uses more runners; nothing else needs to change.
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npx --yes pnpm@10 install --frozen-lockfile
      - name: Mark this part
        env:
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
        run: >-
          node grader/bin/typegrade.js grade "$SUBMISSIONS" --shard "$SHARD" --out "$RUNNER_TEMP/part"
          ${ROSTER:+--roster "$ROSTER"} ${COLUMN:+--column "$COLUMN"}
      # A failure of the grader on one submission still leaves a part, with that one not graded.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: part-${{ matrix.shard }}
          path: ${{ runner.temp }}/part/results.json
          overwrite: true
          retention-days: 7

  merge:
    needs: grade
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npx --yes pnpm@10 install --frozen-lockfile
      - uses: actions/download-artifact@v8
        with:
          pattern: part-*
          path: ${{ runner.temp }}/parts
      - name: Join the parts
        run: node grader/bin/typegrade.js merge "$RUNNER_TEMP/parts" --out "$RUNNER_TEMP/results"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results
          path: ${{ runner.temp }}/results
          overwrite: true
          retention-days: 30
