# Publishes the course as a web site. Copy this file to .github/workflows/ in your PRIVATE copy of the typegrade
# repository, and under Settings > Pages choose "GitHub Actions" as the source. Only the site's folder is published:
# the solutions and the hidden tests stay in the repository.
# This workflow passes actionlint. It has not been run on GitHub.
name: Publish the site

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

env:
  # The ids of the exercises to publish, such as "shapes media-files". With none, all that the course counts.
  EXERCISES: ""

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npx --yes pnpm@10 install --frozen-lockfile
      - name: Write the site
        run: |
          options=()
          for id in $EXERCISES; do options+=(--exercise "$id"); done
          node grader/bin/typegrade.js site "$RUNNER_TEMP/site" "${options[@]}"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
