# Runs the public checks on each push. The score is feedback: your mark comes from your teacher's run.
name: Autograding Tests

on:
  push:
  workflow_dispatch:
  repository_dispatch:

permissions:
  contents: read

concurrency:
  group: autograding-${{ github.ref }}
  cancel-in-progress: true

jobs:
  run-autograding-tests:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: Check the exercises
        id: typegrade
        run: node grader/bin/typegrade.js autograde --platform github-classroom --points
      - name: Fail until every check passes
        if: steps.typegrade.outputs.score != steps.typegrade.outputs.max-score
        run: exit 1
