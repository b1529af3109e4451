// pnpm adds an ELIFECYCLE line after any exit code but 0, and a beginner reads that as a crash.
// It is silenced for the students' scripts alone, so that a failed install still says why.
const STUDENT_SCRIPTS = ["test", "t", "watch", "hint", "reset", "start"];

module.exports = {
  hooks: {
    updateConfig(config) {
      const [script] = process.argv.slice(2).filter((word) => word !== "run");
      return STUDENT_SCRIPTS.includes(script) ? Object.assign(config, { reporter: "silent" }) : config;
    },
  },
};
