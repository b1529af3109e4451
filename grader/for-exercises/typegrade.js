#!/usr/bin/env node
import("../bin/typegrade.js");
