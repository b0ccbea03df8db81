#!/usr/bin/env node

/** These commands do their heavy work in processes of their own, or do none. Every other one runs under a supervisor. */
const UNSUPERVISED = /^(bench|worker|web|help|-.*|)$/;

if (UNSUPERVISED.test(process.argv[2] ?? "")) await (await import("./commands/program.js")).runProgram();
else await (await import("./supervision/supervisor.js")).supervise(process.argv.slice(2));
