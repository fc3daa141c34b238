// This part of enhanced-resolve has no types of its own, and loads in a fraction of the time that all of it takes.
exports.processExportsField = require('enhanced-resolve/lib/util/entrypoints').processExportsField;
