# Runs the public checks on each push. The score is feedback: your mark comes from your teacher's run.
autograde:
  image: node:24
  timeout: 15 minutes
  script:
    - node grader/bin/typegrade.js autograde --platform junit
  artifacts:
    when: always
    reports:
      junit: typegrade-junit.xml
