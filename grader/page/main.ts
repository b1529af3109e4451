import { reportRoutes, startOverview } from "./report.js";
import { startRoutes } from "./routes.js";

startOverview();
startRoutes(reportRoutes);
