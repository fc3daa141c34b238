// Resolving is synchronous, and a start from the cache should not pay for loading these libraries.
// Only `require` can load a module both late and synchronously, so this one file is CommonJS.
exports.createResolver = options => require('enhanced-resolve/lib/ResolverFactory').createResolver(options);
exports.createFilesMatcher = (...args) => require('get-tsconfig').createFilesMatcher(...args);
exports.createPathsMatcher = tsconfig => require('get-tsconfig').createPathsMatcher(tsconfig);
exports.satisfies = (version, range) => require('semver/functions/satisfies')(version, range);
exports.parseYaml = text => require('yaml').parse(text, {logLevel: 'error'});
exports.processExportsField = field => require('enhanced-resolve/lib/util/entrypoints').processExportsField(field);
