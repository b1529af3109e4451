name: typegrade
description: Marks a checkout of TypeScript exercises, with a job summary, annotations and points

inputs:
  path:
    description: The student's work, from the top of the workspace
    default: .
  course:
    description: The course, from the top of the workspace. The default is the one beside this action
    default: ""
  exercises:
    description: The exercises to mark, separated by spaces or commas. The default is those that the course counts
    default: ""
  hidden:
    description: Whether to run the hidden checks too. A student who can edit the workflow can read them
    default: "false"

outputs:
  score:
    description: The points earned
    value: ${{ steps.mark.outputs.score }}
  max-score:
    description: The points that could be earned
    value: ${{ steps.mark.outputs.max-score }}
  runners:
    description: For the `runners` input of autograding-grading-reporter
    value: ${{ steps.mark.outputs.runners }}
  passed:
    description: For the reporter's PASSED_RESULTS variable
    value: ${{ steps.mark.outputs.passed }}
  failed:
    description: For the reporter's FAILED_RESULTS variable
    value: ${{ steps.mark.outputs.failed }}

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
    - name: Build the grader
      shell: bash
      working-directory: ${{ github.action_path }}
      run: test -f grader/dist/build.json || npx --yes pnpm@10 install --frozen-lockfile
    - name: Check the exercises
      id: mark
      shell: bash
      # Inputs go in as variables, so that none of them is ever read as a command.
      env:
        SUBMISSION: ${{ inputs.path }}
        COURSE: ${{ inputs.course }}
        EXERCISES: ${{ inputs.exercises }}
        HIDDEN: ${{ inputs.hidden }}
      run: |
        set -f
        options=(--platform github-classroom --course "${COURSE:-$GITHUB_ACTION_PATH}")
        for name in ${EXERCISES//,/ }; do options+=(--exercise "$name"); done
        if [ "$HIDDEN" = true ]; then options+=(--hidden); fi
        node "$GITHUB_ACTION_PATH/grader/bin/typegrade.js" autograde "${options[@]}" -- "$SUBMISSION"
